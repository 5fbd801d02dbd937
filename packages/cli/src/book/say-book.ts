// A book, in whichever form `-o` asks for.
import type { SpeechDocument } from "@syntagm/documents";
import type { SpeechChunk } from "@syntagm/engine";
import { chunkAt, type VoiceSet } from "@syntagm/engine/internal";
import { type Delivery, deliver, hasListener } from "../delivery.ts";
import type { SpeechFlags } from "../flags.ts";
import { tell } from "../messages.ts";
import { withProgress } from "../progress.ts";
import { isTagged } from "../tagged-output.ts";
import { type BookFlags, chaptersOf } from "./chapters.ts";
import { listChapters } from "./list.ts";
import { type Narration, speakChapter, tagsOf } from "./narration.ts";
import { bookToFile } from "./to-file.ts";
import { bookToFolder } from "./to-folder.ts";
import { bookToReadAlong } from "./to-read-along.ts";

/** The forms that a book is stored in. Each makes its chapters with `storeChapters`, and so resumes. */
const FORMS = { folder: bookToFolder, file: bookToFile, readAlong: bookToReadAlong } as const;

/** Lists, plays or stores a book. */
export async function sayBook(
  voiceSet: VoiceSet,
  book: SpeechDocument,
  flags: Delivery & SpeechFlags & BookFlags,
  form: keyof typeof FORMS,
): Promise<void> {
  const narration = { book, ...chaptersOf(book, flags.chapters), voiceSet, flags, report() {} };
  if (flags.listChapters) return listChapters(narration);
  if (flags.output === undefined) return deliver(inOneStream(narration), flags);
  const isStream = form === "file" && hasListener(flags);
  if (book.cover && !tagsOf(narration).cover && isTagged(flags.format) && !isStream && form !== "readAlong")
    tell("warning: the cover is left out, since players show only JPEG and PNG");
  await withProgress((report) =>
    isStream
      ? deliver(inOneStream({ ...narration, report }), flags)
      : FORMS[form]({ ...narration, report }, flags.output!),
  );
}

async function* inOneStream(narration: Narration): AsyncGenerator<SpeechChunk> {
  let samples = 0;
  for (const chapter of narration.chosen) {
    const before = samples;
    for await (const chunk of speakChapter(narration, chapter, true)) {
      yield { ...chunkAt(chunk, before), startTime: samples / chunk.sampleRate };
      samples += chunk.samples.length;
    }
  }
}
