import type { SpeechOptions } from "@syntagm/engine";

/** How a server is set up. */
export interface ServerSettings extends Pick<SpeechOptions, "skip"> {
  readonly host: string;
  /** With 0 the system picks one. */
  readonly port: number;
  /** The port for Home Assistant's Wyoming protocol, on the same host. */
  readonly wyoming?: number | undefined;
  /** Further names that requests may call the server by. Without any, one that is not on loopback takes all. */
  readonly hosts?: readonly string[] | undefined;
  /** What requests must give as their bearer token. Without it none is asked for. */
  readonly apiKey?: string | undefined;
  /** The origins whose pages may call the server, or `*` for all. */
  readonly origins?: readonly string[] | undefined;
  /** More voices: a file or a built-in voice for each name. They come before all other names. */
  readonly voices?: Readonly<Record<string, string>> | undefined;
  /** The language whose built-in voices answer to OpenAI's names, and perhaps a region for its dates. The default is `en`. */
  readonly language?: string | undefined;
  /** Files of pronunciations. Entries that name no language are for that of the default voice. */
  readonly lexicon?: readonly string[] | undefined;
  /** How many threads speak. The default is one for each core, up to two. */
  readonly jobs?: number | undefined;
  /** The most characters in a request's text. */
  readonly maxInput: number;
  /** The most speech requests that are open at once, whether they are being spoken or wait for their turn. */
  readonly maxRequests: number;
  /** Hears of a failure that is not a client's fault. */
  readonly onFault: (error: unknown) => void;
}

/** The settings of `syntagm serve` with no flags. The limit on a text is OpenAI's. */
export const DEFAULT_SETTINGS = { host: "127.0.0.1", port: 8880, maxInput: 4096, maxRequests: 100 } as const;
