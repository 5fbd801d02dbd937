import { parentPort } from "node:worker_threads";
import { SyntagmError } from "@syntagm/utterance";

/** A thread's answer to one request. A `SyntagmError` would lose its class on the way, so it travels as `fault`. */
export type Answer<Result> = { readonly result: Result } | { readonly fault: string } | { readonly error: unknown };

/** A thread says once that it is ready. Each answer has its request's number, since one that waits holds up no other. */
export type Message<Result> = "ready" | readonly [number, Answer<Result>];

/** The program of a pool's thread. `buffersOf` names the parts of a result to hand over without a copy. */
export function serve<Request, Result>(
  handle: (request: Request) => Result | Promise<Result>,
  buffersOf: (result: Result) => ArrayBuffer[] = () => [],
): void {
  const port = parentPort!;
  const post = (message: Message<Result>, buffers?: ArrayBuffer[]): void => port.postMessage(message, buffers);
  port.on("message", async ([number, request]: [number, Request]) => {
    try {
      const result = await handle(request);
      post([number, { result }], buffersOf(result));
    } catch (error) {
      post([number, error instanceof SyntagmError ? { fault: error.message } : { error }]);
    }
  });
  post("ready");
}
