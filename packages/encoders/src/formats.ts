/** Each format's media type, and the extensions of its files, the usual one first. */
export const FORMATS = {
  wav: { mediaType: "audio/wav", extensions: ["wav"] },
  mp3: { mediaType: "audio/mpeg", extensions: ["mp3"] },
  opus: { mediaType: "audio/ogg", extensions: ["opus", "ogg", "oga"] },
  flac: { mediaType: "audio/flac", extensions: ["flac"] },
  pcm: { mediaType: "audio/pcm", extensions: ["pcm", "raw"] },
  ulaw: { mediaType: "audio/PCMU", extensions: ["ulaw", "mulaw", "ul"] },
  alaw: { mediaType: "audio/PCMA", extensions: ["alaw", "al"] },
} as const;

/** A kind of audio file. `opus` is in Ogg. `pcm` (16-bit little-endian), `ulaw` and `alaw` have no header. */
export type AudioFormat = keyof typeof FORMATS;

/** The names of the formats. */
export const FORMAT_NAMES = Object.keys(FORMATS) as readonly AudioFormat[];

/** The bits a second that can be asked of MP3 and Opus. */
export const BITRATE_RANGE = [8000, 320_000] as const;

/** The loudness that speech can be given with its true peaks under −3 dB, in LUFS. */
export const LOUDNESS_RANGE = [-40, -14] as const;
