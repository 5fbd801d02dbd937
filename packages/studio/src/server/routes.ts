import { readFile } from "node:fs/promises";
import { SyntagmError } from "@syntagm/utterance";
import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import * as v from "valibot";
import { MAX_LINE, MAX_SPOKEN, MAX_TAKE } from "../protocol.ts";
import { hasWords, tidyLine } from "../script.ts";
import { ownFolderOnly, ownPageOnly, pageHeaders } from "./access.ts";
import type { Studio } from "./studio.ts";

/** The files that the build makes of ../page, by their addresses. */
const PAGE = {
  "/": ["index.html", "text/html"],
  "/main.js": ["main.js", "text/javascript"],
  "/capture.js": ["capture.js", "text/javascript"],
  "/styles.css": ["styles.css", "text/css"],
} as const;

const [LOWEST_RATE, HIGHEST_RATE] = [8000, 384_000];
/** The longest take at the highest rate, and as much again for one that ran over. */
const MAX_BODY_BYTES = 2 * (2 * MAX_TAKE * HIGHEST_RATE);
const WAV = { "Content-Type": "audio/wav" };

const atMost = (length: number) =>
  v.maxLength<string, number, string>(length, `This is too long: the limit is ${length} characters.`);
const words = v.check(hasWords, "Type some words first.");
const line = v.pipe(v.string(), atMost(MAX_LINE), v.transform(tidyLine), words);
const flag = v.pipe(
  v.picklist(["true", "false"]),
  v.transform((text) => text === "true"),
);
const NEW_TAKE = v.object({
  text: line,
  message: flag,
  interrupted: flag,
  sampleRate: v.pipe(v.string(), v.transform(Number), v.integer(), v.minValue(LOWEST_RATE), v.maxValue(HIGHEST_RATE)),
});
const TAKE_CHANGE = v.object({ kept: v.exactOptional(v.boolean()), deleted: v.exactOptional(v.boolean()) });

async function bodyOf<T>({ req }: Context, schema: v.GenericSchema<unknown, T>): Promise<T> {
  return v.parse(v.pipe(v.string(), v.parseJson(), schema), await req.text());
}

function answerFault(error: Error, c: Context): Response {
  if (error instanceof HTTPException) return error.getResponse();
  if (error instanceof SyntagmError || v.isValiError(error)) return c.text(error.message, 400);
  return c.text(`Something went wrong: ${error.message}`, 500);
}

/** The page, and the calls that it makes. A change is answered with the studio's state, and a fault with a sentence. */
export function routesOf(studio: Studio): Hono {
  const app = new Hono().onError(answerFault).use(ownPageOnly, pageHeaders, (c, next) => {
    c.header("Cache-Control", "no-store");
    return next();
  });
  for (const [address, [file, type]] of Object.entries(PAGE)) {
    app.get(address, async (c) => {
      const text = await readFile(new URL(file, new URL("../../../../dist/studio/", import.meta.url)), "utf8");
      return c.body(text.replace("FOLDER-ID", studio.id), 200, { "Content-Type": `${type}; charset=utf-8` });
    });
  }

  const change = (method: string, path: string, work: (c: Context) => unknown): void =>
    void app.on(method, `/api/${path}`, async (c) => {
      await work(c);
      return c.json(await studio.state());
    });
  app.use("/api/*", ownFolderOnly(studio.id), bodyLimit({ maxSize: MAX_BODY_BYTES }));
  app.get("/api/state", async (c) => c.json(await studio.state()));
  change("PUT", "language", async (c) => studio.setLanguage(await bodyOf(c, v.string())));
  change("PUT", "script", async (c) => studio.setScript(new Uint8Array(await c.req.arrayBuffer())));
  change("DELETE", "script", () => studio.setScript(undefined));
  for (const list of ["messages", "phrases"] as const) {
    change("POST", list, async (c) => studio.setListed(list, await bodyOf(c, line), true));
    change("DELETE", list, async (c) => studio.setListed(list, await bodyOf(c, v.string()), false));
  }
  change("POST", "takes", async (c) => {
    const { sampleRate, interrupted, ...line } = v.parse(NEW_TAKE, c.req.query());
    const bytes = await c.req.arrayBuffer();
    await studio.addTake(line, { samples: new Int16Array(bytes, 0, bytes.byteLength >> 1), sampleRate }, interrupted);
  });
  change("PATCH", "takes/:name", async (c) => studio.changeTake(c.req.param("name")!, await bodyOf(c, TAKE_CHANGE)));
  change("POST", "build", async (c) => {
    await studio.startBuild((await bodyOf(c, v.object({ oneSpeaker: v.boolean() }))).oneSpeaker);
  });
  change("DELETE", "build", () => studio.stopBuild());

  app.get("/api/takes/:name", async (c) => c.body(await studio.takeFile(c.req.param("name")), 200, WAV));
  app.get("/api/voice", async (c) => c.body(await studio.voiceFile()));
  app.post("/api/speech", async (c) => {
    return c.body(await studio.speak(await bodyOf(c, v.pipe(v.string(), atMost(MAX_SPOKEN), words))), 200, WAV);
  });
  return app;
}
