import { availableParallelism } from "node:os";
import v8 from "node:v8";
import { type SpeechChunk, SyntagmError } from "@syntagm/engine";
import { loadVoiceSet, OPTION_RANGES, streamSpeech } from "@syntagm/engine/internal";
import type { Command } from "commander";
import { type Delivery, deliver } from "../delivery.ts";
import { documentFormatOf, openDocumentWith, withSsmlByName } from "../document-input.ts";
import { loadOptions } from "../flags.ts";
import { openInput, piecesOfFile, takeText } from "../input.ts";
import { readPlan } from "../plan-input.ts";
import { withProgress } from "../progress.ts";
import { checkDestinations, destinationOf, isBookFolder, isReadAlong, type SayFlags, sayFlags } from "../say-flags.ts";
import { type Advance, sayDocument, sayLines, sayText } from "../speaking.ts";
import { limitHeap } from "../start/v8-settings.ts";

/** A text of fewer characters is spoken in about a second, and needs no report of progress. */
const LONG_TEXT = 5000;
/** With fewer characters to speak than this, a thread costs more to start than it saves. */
const CHARACTERS_A_THREAD = 15_000;

/** Adds `syntagm say`. */
export function addSay(program: Command): void {
  const command = takeText(program.command("say").description("speak a text aloud, or into an audio file"));
  for (const flag of sayFlags()) command.addOption(flag);
  command.action(say);
}

async function say(words: readonly string[], given: SayFlags): Promise<void> {
  const inputFormat = documentFormatOf(given);
  if (!inputFormat) limitHeap(v8);
  const isBook = inputFormat === "epub";
  if (!isBook && (given.chapters || given.listChapters))
    throw new SyntagmError(`--${given.chapters ? "chapters" : "list-chapters"} needs a book: give -f an EPUB file`);
  const toFolder = given.eachLine || (isBook && isBookFolder(given.output));
  const readAlong = isReadAlong(given, isBook);
  const destination = destinationOf(readAlong ? { ...given, format: "mp3" } : given, toFolder);
  // Only a plain WAV is done with each sentence before the next is made.
  const lendSamples = destination.format === "wav" && !!destination.output && given.loudness === undefined && !isBook;
  const flags = { ...withSsmlByName(given), ...destination, shortCuts: { planAhead: true, lendSamples } };
  await checkDestinations(flags, toFolder);
  if (flags.plan !== undefined) {
    if (words.length > 0) throw new SyntagmError("give either a text or --plan, not both");
    return sayPlan(flags.plan, flags);
  }
  const isLong = (length: number): boolean => length >= LONG_TEXT && flags.output !== undefined;
  const load = async (language: string | undefined) => {
    const voiceSet = await loadVoiceSet({ ...loadOptions(flags), language });
    return { voiceSet, language: voiceSet.get(undefined)!.language };
  };
  if (inputFormat) {
    const [document, { voiceSet }] = await openDocumentWith(words, inputFormat, flags, load);
    limitHeap(v8);
    const delivery = withJobs(flags, document.text.length);
    const form = readAlong ? "readAlong" : toFolder ? "folder" : "file";
    if (isBook) return (await import("../book/say-book.ts")).sayBook(voiceSet, document, delivery, form);
    const speak = (advance: Advance) => sayDocument(voiceSet, document, delivery, advance);
    return isLong(document.text.length) ? reporting(document.source.length, speak) : speak(() => {});
  }
  const { voiceSet, language } = await load(flags.language);
  const input = await openInput(words, { ...flags, codePages: language.codePages });
  const { length = 0 } = input;
  const delivery = withJobs(flags, input.length ?? input.atLeast ?? 0);
  const speak = (advance: Advance) => (toFolder ? sayLines : sayText)(voiceSet, input, delivery, advance);
  return isLong(length) ? reporting(length, speak) : speak(() => {});
}

/** Unless `--jobs` is given, a long text gets every core. Speech that is played needs no more than one. */
function withJobs<Flags extends Delivery>(flags: Flags, characters: number): Flags {
  const worthwhile = Math.floor(characters / CHARACTERS_A_THREAD);
  if (flags.jobs !== undefined || flags.output === undefined || worthwhile < 2) return flags;
  const cores = availableParallelism();
  return { ...flags, cores, jobs: Math.min(cores, worthwhile, OPTION_RANGES.jobs[1]) };
}

async function reporting(total: number, speak: (advance: Advance) => Promise<void>): Promise<void> {
  await withProgress(async (report) => {
    const advance = (done: number): void => report({ stage: "speaking", done: Math.min(done, total), total });
    await speak(advance);
    advance(total);
  });
}

async function sayPlan(path: string, flags: SayFlags & Delivery): Promise<void> {
  const { checkedSentences, characters } = await readPlan(piecesOfFile(path, flags), path);
  const voiceSet = await loadVoiceSet(loadOptions(flags));
  const sentences = checkedSentences(voiceSet);
  const delivery = withJobs(flags, characters);
  async function* chunks(): AsyncGenerator<SpeechChunk> {
    for await (const [, chunk] of streamSpeech([{ sentences }], voiceSet, delivery)) yield chunk;
  }
  await deliver(chunks(), delivery);
}
