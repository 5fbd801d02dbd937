import { SyntagmError } from "@syntagm/utterance";
import { FOLDER_HEADER } from "../protocol.ts";

/** The id of the folder that this page was opened for. */
export const FOLDER = document.querySelector<HTMLMetaElement>("meta[name=folder]")!.content;

/** The command has stopped, or was never reached. */
export class NoAnswer extends SyntagmError {
  constructor() {
    super("The studio is not answering. Start “syntagm studio” again, and this page will go on from here.");
  }
}

/** Calls the studio. A blob is sent as it is, and anything else as JSON. */
export async function call(method: string, path: string, content?: unknown): Promise<Response> {
  const body = content instanceof Blob ? content : JSON.stringify(content);
  const response = await fetch(`/api/${path}`, { method, body, headers: { [FOLDER_HEADER]: FOLDER } }).catch(() => {
    throw new NoAnswer();
  });
  if (!response.ok) throw new SyntagmError(await response.text());
  return response;
}

/** The file that a call gives. */
export async function fetchFile(method: string, path: string, content?: unknown): Promise<Blob> {
  return (await call(method, path, content)).blob();
}
