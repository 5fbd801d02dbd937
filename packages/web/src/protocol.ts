// What passes between the page and its worker. All work is a job that yields values, each only when the page asks.
import { type Hertz, type Seconds, SyntagmError, type WordProsody } from "@syntagm/utterance";
import type { Cues } from "./events.ts";

/** A place in an utterance: an offset into its text, or a sentence, or a word of one. */
export type Place = { readonly offset: number } | { readonly sentence: number; readonly word?: number };

/** How an utterance is to go on. */
export interface Course {
  /** A factor of its own rate. */
  readonly rate: number;
  readonly from?: Place;
  /** The time that its events give to that place. */
  readonly time?: Seconds;
}

/** A rate and a pitch that SSML's `prosody` replaces, where the options of those names multiply it. */
export type Baseline = Pick<WordProsody, "rate" | "pitch">;

/** An option that only the stand-in for `speechSynthesis` gives. */
export interface WithBaseline {
  readonly baseline?: Baseline;
}

/** An event, and its position in a slice in samples. */
export type SliceCue = {
  [Type in keyof Cues]: { readonly frame: number; readonly type: Type; readonly detail: Cues[Type] };
}[keyof Cues] & {
  /** Where a word is. */
  readonly place?: Place;
};

/** A piece of an utterance, at the rate of the page's context. */
export interface Slice {
  readonly samples: Float32Array<ArrayBuffer>;
  readonly cues: readonly SliceCue[];
}

/** What the worker cannot find out for itself. */
export interface Setting {
  /** The page's base address. */
  readonly base: string;
  /** See `workerFiles`. */
  readonly files: Readonly<Record<string, string>>;
  readonly contextRate: Hertz;
}

/** The kinds of job. */
export type Task = "load" | "play" | "synthesize" | "plan" | "replan" | "render";

/** A request for a value. */
export interface Ask {
  /** The answer repeats this number, since a change of course leaves an earlier request open. */
  readonly ask: number;
  /** Present if the job is to start again. */
  readonly course: Course | undefined;
}

/** The start of a job, which also asks for its first value. */
export interface JobStart {
  readonly type: "start";
  /** Whose voice it uses. */
  readonly speaker: number;
  readonly task: Task;
  readonly input: unknown;
  /** Whether the input is text that the worker must ask for, piece by piece. */
  readonly streamed: boolean;
  readonly options: unknown;
  /** The names of the options that are functions, and so stay in the page. */
  readonly callbacks: readonly string[];
}

/** A message to the worker. */
export type Request = JobRequest | { readonly type: "unload"; readonly speaker: number };

type JobRequest = { readonly job: number } & (
  | ((JobStart | { readonly type: "next" }) & Ask)
  | { readonly type: "cancel" }
  | { readonly type: "text"; readonly piece: string | undefined }
);

/** A message to the page about one job. A job is over after an error, or a value of `undefined`. */
export type Reply = { readonly job: number } & (
  | { readonly type: "value"; readonly ask: number; readonly value: unknown }
  | { readonly type: "error"; readonly error: unknown; readonly ours: Pick<SyntagmError, "start" | "end"> | undefined }
  | { readonly type: "callback"; readonly name: string; readonly value: unknown }
  | { readonly type: "text" }
);

/** A copy of plain data in which `swap` has replaced whatever it returns something for. */
function swapped(value: unknown, swap: (value: object) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const replacement = swap(value);
  if (replacement !== undefined) return replacement;
  if (Array.isArray(value)) return Array.from(value, (item) => swapped(item, swap));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, swapped(item, swap)]));
}

/** A whole address. In place of a URL, Next.js gives a look-alike that has only a path. */
export const absolute = ({ href }: URL): string => new URL(href, document.baseURI).href;

/** Makes plain data fit for `postMessage`, which refuses URLs and the proxies that UI frameworks wrap state in. */
export const packed = (value: unknown): unknown =>
  swapped(value, (item) => (item instanceof URL ? { $url: absolute(item) } : undefined));

/** The reverse of `packed`. */
export const unpacked = (value: unknown): unknown =>
  swapped(value, (item) => ("$url" in item ? new URL(String(item.$url)) : undefined));

/** The error that a reply carries. Cloning has lost its class, and its place in the text, which travels as `ours`. */
export function errorOf({ error, ours }: Reply & { type: "error" }): unknown {
  return ours ? Object.assign(new SyntagmError((error as Error).message), ours) : error;
}
