// A book as an EPUB that plays its own speech. Its chapters wait in a folder beside it until all are there.
import { openAsBlob, readFileSync } from "node:fs";
import { type ReadAlongChapter, writeReadAlong } from "@syntagm/documents";
import type { Timings } from "@syntagm/engine";
import { writeAudio } from "../audio-output.ts";
import { writeOutput } from "../output.ts";
import type { Narration } from "./narration.ts";
import { FolderRecord } from "./record.ts";
import { storeChapters } from "./resume.ts";

/** Speaks the chosen chapters into a copy of the book. The other chapters stay in it, without speech. */
export async function bookToReadAlong(narration: Narration, path: string): Promise<void> {
  const { flags, voiceSet, report } = narration;
  // Read now, since the file may be changed during the hours of speech.
  const book = readFileSync(flags.file!);
  const record = new FolderRecord(`${path}.parts`);
  const { stored } = await storeChapters(narration, record, {
    namesOf: ({ number }) => [`${number}.mp3`, `${number}.json`],
    write: (part, chunks) => writeAudio(part, chunks, flags),
    paused: true,
  });

  report({ stage: "writing the book", done: 0, total: 1 });
  const chapters: ReadAlongChapter[] = [];
  for (const { path: audio, timings, seconds } of stored) {
    const { sentences, words }: Timings = JSON.parse(readFileSync(timings[0]!, "utf8"));
    chapters.push({ mp3: await openAsBlob(audio), duration: seconds, sentences, words });
  }
  const narrator = `Syntagm, with the voice ${voiceSet.get(undefined)!.voice.description.name}`;
  await writeOutput(path, (sink) => {
    const output = new WritableStream<Uint8Array>({ write: (bytes) => sink.write(bytes) });
    return writeReadAlong(book, chapters, output, { name: flags.file, narrator });
  });
  record.clear();
  report({ stage: "writing the book", done: 1, total: 1 });
}
