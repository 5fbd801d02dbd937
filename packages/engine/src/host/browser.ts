import { SyntagmError } from "@syntagm/utterance";
import { builtInNamed, packagedVoiceUrl } from "../load/built-in-voices.ts";
import { download } from "./download.ts";
import { openServedVoice } from "./served-voice.ts";
import type { FetchedVoice, Transfer } from "./transfer.ts";

export { fileTools, toolsFor } from "./browser-tools.ts";
export { loadLanguageData } from "./served-language.ts";

/** A worker sets `syntagmBase` to its page's address, since that is what the user's relative addresses start from. */
function located(source: URL | string): string {
  const { syntagmBase } = globalThis as { syntagmBase?: string };
  try {
    return String(syntagmBase ? new URL(source, syntagmBase) : source);
  } catch {
    // `fetch` will refuse it too, and that error names it.
    return String(source);
  }
}

/** Fetches an address. */
export function readBytes(source: URL | string, signal: AbortSignal | undefined): Promise<Uint8Array> {
  return download(located(source), { signal });
}

/** Where a voice is. Anything but a built-in voice's name is an address. */
export function locateVoice(source: URL | string): URL | string {
  const builtIn = builtInNamed(source);
  return builtIn ? packagedVoiceUrl(builtIn) : source;
}

/** Fetches and opens a voice, and keeps it for the next visit. */
export async function openVoiceAt(address: URL | string, transfer: Transfer): Promise<FetchedVoice> {
  try {
    return await openServedVoice(located(address), transfer);
  } catch (error) {
    if (!(error instanceof SyntagmError)) throw error;
    // A bundler renames the voices that it copies, so one that still has its own name may have been left behind.
    const name = address instanceof URL && /\/(\w+)\/\1\.voice$/.exec(address.href)?.[1];
    if (!builtInNamed(name) || !/answered 40[34]|HTML/.test(error.message)) throw error;
    const advice = `In a bundled app, give the voice as: import ${name} from "syntagm/voices/${name}"`;
    throw new SyntagmError(`${error.message}. ${advice}`, { cause: error });
  }
}

/** Lets waiting events run. A message arrives at once, where a timer would wait 4 ms, or a second in a hidden tab. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

/** A page cannot tell which built-in voices its site has without fetching them. */
export function isPackaged(_name: string): boolean {
  return true;
}
