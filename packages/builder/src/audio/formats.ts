import type { Hertz } from "@syntagm/utterance";

/** What a file's extension says of it. */
export interface AudioFormat {
  /** Set where the file has no header, so that only the extension tells how to read it. */
  readonly bare?: { readonly codec: "integer" | "alaw" | "ulaw" | "g722" | "gsm"; readonly sampleRate: Hertz };
  /** 0 for lossless; higher for coarser codecs; infinite where it is not known, so that any other copy is better. */
  readonly loss: number;
  readonly needsFfmpeg?: boolean;
}

const LINEAR_RATES = { sln: 8000, sln12: 12000, sln16: 16000, sln24: 24000, sln32: 32000, sln44: 44100, sln48: 48000 };

/** What only FFmpeg decodes. Without it their files are still found, so that they can be named with the reason. */
const FOREIGN_EXTENSIONS: readonly string[] = [
  ..."m4a m4b m4r qta aac webm weba mka wma aif aiff aifc caf amr awb 3ga mp2 ac3 spx au w64 wv ape sph g729".split(
    " ",
  ),
  ..."mp4 m4v mov mkv avi 3gp 3gpp 3g2 wmv flv mpg mpeg mts m2ts ogv".split(" "),
];

/** The format of an extension in lower case, without its dot. */
export function audioFormat(extension: string): AudioFormat | undefined {
  if (Object.hasOwn(LINEAR_RATES, extension))
    return { bare: { codec: "integer", sampleRate: LINEAR_RATES[extension as keyof typeof LINEAR_RATES] }, loss: 0 };
  if (["wav", "wave", "wav16", "bwf", "rf64", "flac"].includes(extension)) return { loss: 0 };
  if (["ogg", "oga", "opus", "mp3"].includes(extension)) return { loss: 1 };
  if (extension === "g722") return { bare: { codec: "g722", sampleRate: 16000 }, loss: 2, needsFfmpeg: true };
  if (extension === "ulaw") return { bare: { codec: "ulaw", sampleRate: 8000 }, loss: 2 };
  if (extension === "alaw") return { bare: { codec: "alaw", sampleRate: 8000 }, loss: 2 };
  if (extension === "gsm") return { bare: { codec: "gsm", sampleRate: 8000 }, loss: 3, needsFfmpeg: true };
  return FOREIGN_EXTENSIONS.includes(extension) ? { loss: Infinity, needsFfmpeg: true } : undefined;
}

/** The rate that the first bytes of a WAV or FLAC file declare. */
export function declaredRate(head: Buffer): Hertz | undefined {
  if (head.toString("latin1", 0, 4) === "fLaC" && head.length > 21) return head.readUIntBE(18, 3) >> 4;
  const format = head.toString("latin1", 0, 4) === "RIFF" ? head.indexOf("fmt ") : -1;
  return format >= 0 && format + 16 <= head.length ? head.readUInt32LE(format + 12) : undefined;
}
