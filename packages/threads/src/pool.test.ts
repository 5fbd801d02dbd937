import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { SyntagmError } from "@syntagm/utterance";
import { buildSync } from "esbuild";
import { expect, it, onTestFinished, vi } from "vitest";
import { ThreadPool, type ThreadPoolOptions } from "./pool.ts";

const entryPoints = [fileURLToPath(new URL("fixtures/worker.ts", import.meta.url))];
const program = buildSync({ entryPoints, bundle: true, platform: "node", write: false }).outputFiles[0]!.text;

function poolWith(options: Partial<ThreadPoolOptions> = {}) {
  const start = () => new Worker(program, { eval: true, execArgv: [] });
  const pool = new ThreadPool<string, { request: string; threadId: number }>({ start, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

it("gives each request its own answer, on no more threads than the limit", async () => {
  const pool = poolWith({ backlog: 2 });
  const requests = ["slow", "a", "b", "slow", "c", "d", "e"];
  const answers = await Promise.all(requests.map((request) => pool.run(request, 2)));
  expect(answers.map(({ request }) => request)).toEqual(requests);
  expect(new Set(answers.map(({ threadId }) => threadId)).size).toBe(2);
});

it("answers a request while an earlier one on its thread waits", async () => {
  const pool = poolWith({ backlog: 2 });
  void pool.run("never", 1);
  expect((await pool.run("a", 1)).request).toBe("a");
});

it("keeps the class of a user's fault", async () => {
  await expect(poolWith().run("fault", 1)).rejects.toStrictEqual(new SyntagmError("the take is empty"));
});

it("fails the request of a thread that dies, and goes on with the next", async () => {
  const onCrash = vi.fn();
  const pool = poolWith({ onCrash });
  const [dying, next] = [pool.run("exit", 1), pool.run("a", 1)];
  await expect(dying).rejects.toThrow("stopped with code 3");
  expect((await next).request).toBe("a");
  expect(onCrash).toHaveBeenCalledOnce();
});

it("takes an offer only when a thread is ready and has room", async () => {
  const pool = poolWith();
  pool.grow(1);
  expect(pool.offer("a", 1)).toBeUndefined();
  await pool.run("a", 1);
  const taken = pool.offer("b", 1);
  expect(pool.offer("c", 1)).toBeUndefined();
  expect((await taken)?.request).toBe("b");
});
