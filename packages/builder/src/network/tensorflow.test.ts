import { expect, it } from "vitest";
import { borrowingTensorFlow, loadTensorFlow } from "./tensorflow.ts";

it("leaves the process's listeners and the caller's back end as they were", async () => {
  const tf = await import("@tensorflow/tfjs");
  await tf.setBackend("cpu");
  const listeners = () => [process.listeners("uncaughtException"), process.listeners("unhandledRejection")];
  const before = listeners();
  await borrowingTensorFlow(async () => expect((await loadTensorFlow()).getBackend()).toBe("wasm"));
  expect([listeners(), tf.getBackend()]).toEqual([before, "cpu"]);
});
