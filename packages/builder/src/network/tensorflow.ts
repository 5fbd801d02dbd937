import { AsyncLocalStorage } from "node:async_hooks";
import type { EventEmitter } from "node:events";
import type * as TensorFlow from "@tensorflow/tfjs";

/** The TensorFlow.js module. */
export type Tf = typeof TensorFlow;

/** What to tell a user who has no TensorFlow.js. */
export const INSTALL_TENSORFLOW =
  "the voice has the classic costs only; for a network that chooses units better, run `npm install @tensorflow/tfjs @tensorflow/tfjs-backend-wasm` and build again";

/** The WebAssembly back end listens for these as it starts, and would end the process on any that the caller handles. */
const PROCESS_EVENTS: readonly (string | symbol)[] = ["uncaughtException", "unhandledRejection"];

type Listener = (...args: unknown[]) => void;

/** Puts back the back end that the calling program had chosen, if it uses TensorFlow.js itself. */
let restoreBackend: (() => Promise<unknown>) | undefined;
let borrowers = 0;

/** Does some work, and removes the listeners that it adds. Those that the caller adds meanwhile stay. */
async function withoutProcessListeners<T>(work: () => Promise<T>): Promise<T> {
  const events: EventEmitter = process;
  const inside = new AsyncLocalStorage<true>();
  const watch = (event: string | symbol, listener: Listener): void => {
    // This is called just before the listener is added.
    if (inside.getStore() && PROCESS_EVENTS.includes(event)) queueMicrotask(() => events.off(event, listener));
  };
  events.on("newListener", watch);
  try {
    return await inside.run(true, work);
  } finally {
    events.off("newListener", watch);
    inside.disable();
  }
}

/** TensorFlow.js on its WebAssembly back end, or undefined if it is not installed. It is an optional peer. */
export async function loadTensorFlow(): Promise<Tf | undefined> {
  let tf: Tf;
  try {
    tf = await import("@tensorflow/tfjs");
    await import("@tensorflow/tfjs-backend-wasm");
  } catch (error) {
    if (String((error as NodeJS.ErrnoException).code).endsWith("MODULE_NOT_FOUND")) return undefined;
    throw error;
  }
  const chosen = tf.getBackend();
  if (chosen && chosen !== "wasm") restoreBackend = () => tf.setBackend(chosen);
  if (!(await withoutProcessListeners(() => tf.setBackend("wasm"))))
    throw new Error("TensorFlow.js could not start its WebAssembly back end");
  return tf;
}

/** Does work that may call `loadTensorFlow`, and then gives the calling program its own back end again. */
export async function borrowingTensorFlow<T>(work: () => Promise<T>): Promise<T> {
  borrowers++;
  try {
    return await work();
  } finally {
    if (--borrowers === 0) {
      await restoreBackend?.();
      restoreBackend = undefined;
    }
  }
}
