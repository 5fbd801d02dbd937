import { open } from "node:fs/promises";
import type { Hertz } from "@syntagm/utterance";
import { hasFfmpeg } from "../audio/ffmpeg.ts";
import { audioFormat, declaredRate } from "../audio/formats.ts";
import { groupBy } from "../statistics.ts";
import type { CorpusFile } from "./files.ts";
import { withoutMicrophone } from "./name-index.ts";

/** Enough to reach the format of a WAV file past a recorder's own chunks. */
const HEAD_BYTES = 4096;
/** What ends the name of a further take: `_2`, `-take2`, `.2`, ` (2)`. */
const TAKE_SUFFIX = /(?:[ _.-]+(?:take|t|v|r)?[ _-]?\d{1,2}| ?\(\d{1,2}\))$/i;
/** A folder that holds one reading of the prompts, and not a copy in another format. */
const TAKE_FOLDER = /(?:^|\/)(?:re)?(?:take|session|day)[ _-]?\d+(?=\/)/i;

/** The name of the prompt that a file is a further take of, if its name has that form. */
export function promptOfTake({ stem }: CorpusFile): string | undefined {
  return TAKE_SUFFIX.test(stem) ? stem.replace(TAKE_SUFFIX, "") : undefined;
}

async function rateOf({ path, extension }: CorpusFile): Promise<Hertz> {
  const { bare, loss, needsFfmpeg } = audioFormat(extension)!;
  if (bare) return needsFfmpeg && !hasFfmpeg() ? 0 : bare.sampleRate;
  if (loss > 0) return Number.isFinite(loss) ? Infinity : 0;
  try {
    const file = await open(path);
    const { buffer } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES).finally(() => file.close());
    return declaredRate(buffer) ?? 0;
  } catch {
    return 0;
  }
}

/** Of the copies of one take: the widest band up to the voice's own, then the least loss, then the shortest name. */
async function bestCopy(copies: readonly CorpusFile[], sampleRate: Hertz): Promise<CorpusFile> {
  if (copies.length === 1) return copies[0]!;
  const rates = await Promise.all(copies.map(rateOf));
  return copies
    .map((file, i) => ({ file, rate: Math.min(sampleRate, rates[i]!), loss: audioFormat(file.extension)!.loss }))
    .sort((a, b) => b.rate - a.rate || a.loss - b.loss || a.file.stem.length - b.file.stem.length)[0]!.file;
}

/** The distinct takes among the files of one prompt, each in its best format. */
export function distinctTakes(files: readonly CorpusFile[], sampleRate: Hertz): Promise<CorpusFile[]> {
  const takes = groupBy(
    files,
    ({ stem }) =>
      `${TAKE_FOLDER.exec(stem)?.[0]} ${withoutMicrophone(stem).split("/").at(-1)!.normalize().toLowerCase()}`,
  );
  return Promise.all([...takes.values()].map((copies) => bestCopy(copies, sampleRate)));
}
