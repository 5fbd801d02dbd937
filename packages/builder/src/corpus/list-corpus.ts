import { basename, posix } from "node:path";
import type { DecodeOptions } from "@syntagm/text-files/encoding";
import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { audioFormat } from "../audio/formats.ts";
import { LABEL_EXTENSIONS } from "../labels/label-file.ts";
import { type AreAlike, type Claim, Claims, comparing, conflictOf, originOf } from "./claims.ts";
import { type CorpusEntry, type CorpusListing, LONG_TEXT, untranscribed } from "./entry.ts";
import { type CorpusFile, corpusFile, listFiles } from "./files.ts";
import { listKaldi } from "./kaldi.ts";
import { NameIndex } from "./name-index.ts";
import { speakerInPath } from "./named-speakers.ts";
import { claimList, claimSidecars, type Finder, finderOf } from "./named-text.ts";
import { distinctTakes } from "./recordings.ts";
import { SUBTITLE_EXTENSIONS } from "./subtitles.ts";
import { findLists, readList } from "./transcript-lists.ts";
import { claimUnnamed } from "./unnamed-text.ts";

/** How to read a corpus's folder. */
export interface ListOptions extends Omit<DecodeOptions, "name"> {
  /** The file of transcripts. By default it is looked for. */
  readonly transcripts?: string | undefined;
  /** The voice's rate. A copy at a higher one is no better. */
  readonly sampleRate?: Hertz | undefined;
  readonly include?: ((id: string) => boolean) | undefined;
  /** How a text is said. Two transcripts that are said alike, such as "5" and "five", are no conflict. */
  readonly pronounce?: ((text: string) => string) | undefined;
}

/** Where a corpus's makers put the takes that failed their check: Common Voice's list, and Lada's folder. */
const REJECTED = /(?:^|\/)(?:invalidated\.tsv$|reject(?:ed|s)?\/)/i;
const REJECTION = { kind: "rejected", reason: "the corpus marks this recording as rejected" } as const;
const SHOWN_SOURCES = 3;
/** What may stand between a recording's name and its text's extension: `talk.en.srt`, or LibriTTS's `.normalized.txt`. */
const QUALIFIER = /\.(?:[a-z]{2,3}(?:[-_]\w+)?|normali[sz]ed|original|transcript)$/i;
const NOT_READ_ALOUD = /(?:^|\/)(?:(?:read[ _-]?me|licen[cs]e|copying|credits|changelog)[^/]*|notes?\.\w+)$/i;
/** Documents that may well hold the text, but are not read. */
const UNREAD_EXTENSIONS = ["doc", "docx", "odt", "rtf", "pdf", "md", "pages", "xls", "ods", "numbers"];

/** How many characters of folders all these files share. */
function sharedFolders(files: readonly CorpusFile[]): number {
  let shared = files[0]?.stem.replace(/[^/]*$/, "") ?? "";
  for (const { stem } of files) while (!stem.startsWith(shared)) shared = shared.replace(/[^/]*\/$/, "");
  return shared.length;
}

/** The files that have the name of a recording and may hold its text, the more trusted kinds first. */
function sidecarsAmong(files: readonly CorpusFile[], find: Finder): CorpusFile[] {
  const hasRecording = ({ stem }: CorpusFile): boolean => find.moved(stem).length + find.takes(stem).length > 0;
  return ["txt", ...SUBTITLE_EXTENSIONS, ...LABEL_EXTENSIONS]
    .flatMap((kind) => files.filter(({ extension }) => extension === kind))
    .map((file) => (hasRecording(file) ? file : { ...file, stem: file.stem.replace(QUALIFIER, "") }))
    .filter(hasRecording);
}

/** The recordings and what the folder says of them. */
interface Contents {
  readonly folder: string;
  readonly files: readonly CorpusFile[];
  readonly recordings: readonly CorpusFile[];
  readonly index: NameIndex<CorpusFile>;
}

async function claimGiven(path: string, { folder, recordings, index }: Contents, options: ListOptions) {
  const [claims, file] = [new Claims(), corpusFile(path, basename(path))];
  const find = finderOf(recordings, index);
  if (SUBTITLE_EXTENSIONS.includes(file.extension)) await claimSidecars([file], find, claims, options);
  else claimList(await readList(file, index, options), find, claims);
  const [fault] = claims.all.length === 0 ? await claimUnnamed([file], recordings, claims, options) : [];
  if (claims.all.length > 0) return claims;
  const why = fault ? ` (${fault})` : "";
  throw new SyntagmError(`no row of ${path} has the name of a recording in ${folder} and a text${why}`);
}

async function claimFound({ folder, files, recordings, index }: Contents, options: ListOptions): Promise<Claims> {
  const find = finderOf(recordings, index);
  const sidecars = sidecarsAmong(files, find);
  const sidecarPaths = new Set(sidecars.map(({ path }) => path));
  const rest = files.filter(({ path }) => !sidecarPaths.has(path));
  const { lists, faults } = await findLists(folder, rest, index, options);

  const claims = new Claims();
  const rejections = lists.filter(({ file }) => REJECTED.test(file.name));
  const rejected = new Set([
    ...recordings.filter(({ name }) => REJECTED.test(name)),
    ...rejections.flatMap(({ file, prompts }) => prompts.flatMap(({ id }) => find.exact(id, posix.dirname(file.name)))),
  ]);
  if (rejected.size > 0) claims.add({ text: "", source: ".", fault: REJECTION, files: [...rejected] });
  const before = claims.all.length;
  for (const list of lists) if (!rejections.includes(list)) claimList(list, find, claims);
  await claimSidecars(sidecars, find, claims, options);
  if (lists.length === 0 && claims.all.length > before) {
    const folders = new Set(sidecars.map(({ name }) => posix.dirname(name)));
    for (const { stem, name, extension } of rest) {
      if (extension === "txt" && folders.has(posix.dirname(name)) && /\d/.test(basename(stem)))
        claims.miss(stem, `there is no recording for ${name}`);
    }
  }
  const texts = rest.filter(({ name }) => !NOT_READ_ALOUD.test(name));
  if (claims.all.length === 0) faults.push(...(await claimUnnamed(texts, recordings, claims, options)));
  if (claims.all.length > 0) return claims;
  const unread = texts.find(({ extension }) => UNREAD_EXTENSIONS.includes(extension));
  if (unread) faults.push(`${unread.name} cannot be read: save it as .txt, .csv or .xlsx`);
  const row = `${basename(recordings[0]!.stem)}|What is said.`;
  throw new SyntagmError(
    `${folder} has no transcripts${faults[0] ? ` (${faults[0]})` : ""}: expected a list such as metadata.csv with rows like "${row}", a text with one line for each of the ${recordings.length} recordings, or a .txt beside each recording`,
  );
}

function noteOn([layout, sources]: [string, string[]]): string {
  const names = sources.slice(0, SHOWN_SOURCES).join(", ") + (sources.length > SHOWN_SOURCES ? ", …" : "");
  return `The transcripts in ${names} are read as ${layout}.`;
}

async function listClaims(
  claims: Claims,
  recordings: readonly CorpusFile[],
  sampleRate: Hertz,
  areAlike: AreAlike,
): Promise<CorpusListing> {
  const takes: { file: CorpusFile; claim: Claim }[] = [];
  for (const claim of claims.all) {
    const own = claim.files.filter((file) => claims.on(file)[0] === claim);
    for (const file of await distinctTakes(own, sampleRate)) takes.push({ file, claim });
  }
  const shared = sharedFolders(takes.map(({ file }) => file));
  const entries: CorpusEntry[] = [];
  const dropped = [...claims.missing];
  const notes = Array.from(claims.layouts, noteOn);
  for (const { file, claim } of takes) {
    const { text, fault, speaker = speakerInPath(file), tag, sharesText } = claim;
    const id = file.stem.slice(shared).normalize();
    if (text === "") {
      dropped.push({ id, kind: "no-transcript", reason: `${originOf(claim)}: no words to be spoken`, ...fault });
      continue;
    }
    const rival = claims.on(file).find((other) => other !== claim && !areAlike(text, other.text));
    // A chapter and its subtitles always differ somewhere, and only what is heard in the recording is used of either.
    if (rival && (text.length <= LONG_TEXT || rival.source === claim.source)) {
      dropped.push({ id, ...conflictOf(claim, rival) });
      continue;
    }
    if (rival) notes.push(`${originOf(claim)} and ${originOf(rival)} give ${id} different texts. The first is used.`);
    entries.push({ id, text, path: file.path, speaker, tag, sharesText });
  }
  for (const stem of new Set(claims.free(recordings).map(({ stem }) => stem))) dropped.push(untranscribed(stem));
  return { entries, dropped, unrecorded: claims.unrecorded, notes };
}

async function listEverything(folder: string, options: ListOptions): Promise<CorpusListing> {
  const { transcripts, sampleRate = Infinity } = options;
  const areAlike = comparing(options.pronounce);
  const files = await listFiles(folder);
  const recordings = files.filter(({ extension }) => audioFormat(extension));
  const contents = { folder, files, recordings, index: new NameIndex(recordings) };
  const kaldi = transcripts === undefined ? await listKaldi(files, contents.index, options, areAlike) : undefined;
  if (kaldi && (kaldi.entries.length > 0 || kaldi.dropped.some(({ id }) => contents.index.find(id).length === 0)))
    return kaldi;
  if (recordings.length === 0) {
    const hint = files.some(({ extension }) => extension === "zip") ? "; unpack the zip file first" : "";
    throw new SyntagmError(`${folder} has no recordings: expected WAV, FLAC, MP3 or Ogg files and transcripts${hint}`);
  }
  const claims = await (transcripts === undefined
    ? claimFound(contents, options)
    : claimGiven(transcripts, contents, options));
  return listClaims(claims, recordings, sampleRate, areAlike);
}

/** Pairs the recordings under a folder with their transcripts, whatever the layout. */
export async function listCorpus(folder: string, options: ListOptions = {}): Promise<CorpusListing> {
  const { include = () => true } = options;
  const { entries, dropped, ...rest } = await listEverything(folder, options);
  return {
    entries: entries.filter(({ id }) => include(id)),
    dropped: dropped.filter(({ id }) => include(id)),
    ...rest,
  };
}
