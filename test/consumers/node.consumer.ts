import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, inject, it } from "vitest";
import { ROOT } from "../../scripts/build/entries.ts";
import { run } from "../package/run.ts";
import { app, tool } from "./app.ts";

const node = process.execPath;

/** Valid as JavaScript and as TypeScript. It prints the words, and whether there was sound. */
const PROGRAM = `
  import { Synthesizer } from "syntagm";
  import john from "syntagm/voices/john";
  (async () => {
    await Synthesizer.load();
    const speech = await (await Synthesizer.load({ voice: john })).synthesize("Pay $3.");
    console.log(speech.words.map(({ text }) => text).join(" "), speech.samples.some((sample) => sample > 0.1));
  })();`;
const SPOKEN = "pay three dollars true\n";

it.concurrent("passes publint, with no warning", () =>
  run(inject("home"), tool("publint"), "--strict", inject("tarball")));

it.concurrent("passes arethetypeswrong", () =>
  run(
    inject("home"),
    tool("attw"),
    inject("tarball"),
    "--no-definitely-typed",
    "--include-entrypoints",
    "voices/john",
  ));

it.concurrent("speaks under Jest's defaults", async () => {
  const folder = app("jest", {
    "speech.test.js": `
      const { Synthesizer, SyntagmError } = require("syntagm");
      test("speaks", async () => {
        const tts = await Synthesizer.load({ voice: require("syntagm/voices/john").default, lexicon: { Zork: "Z AO1 R K" } });
        const speech = await tts.render(tts.plan("<speak>Hello, Zork.</speak>", { ssml: true }));
        expect(speech.words.map(({ text }) => text)).toEqual(["hello", "zork"]);
        expect(speech.toWav().length).toBeGreaterThan(10000);
        await expect(Synthesizer.load({ voice: "no/such.voice" })).rejects.toThrow(SyntagmError);
        await expect(require("syntagm/builder").buildVoice("no/such", { language: "en" })).rejects.toThrow(SyntagmError);
        await expect(require("syntagm/web").Speaker.load()).rejects.toThrow("needs a web page");
      }, 600000);`,
  });
  await run(folder, tool("jest"));
});

it.concurrent.each([
  ["commonjs", "node10"],
  ["node16", "node16"],
])("runs when TypeScript 5 compiles it with module %s", async (module, moduleResolution) => {
  const compilerOptions = {
    module,
    moduleResolution,
    target: "es2022",
    strict: true,
    types: [],
    skipDefaultLibCheck: true,
  };
  const folder = app("typescript", {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "main.ts": `${PROGRAM}
      export const copy = (speech: import("syntagm").Speech, to: AudioBuffer) => to.copyToChannel(speech.samples, 0);`,
  });
  await run(folder, tool("tsc"));
  expect(await run(folder, node, "main.js")).toBe(SPOKEN);
});

describe.concurrent.each([
  ["esbuild, as CommonJS", () => [join(ROOT, "node_modules/.bin/esbuild"), "--bundle", "--platform=node"], "cjs"],
  [
    "esbuild, as a module",
    () => [join(ROOT, "node_modules/.bin/esbuild"), "--bundle", "--platform=node", "--format=esm"],
    "mjs",
  ],
  ["Bun", () => [tool("bun"), "build", "--target=bun"], "js"],
])("a server bundled by %s", (name, command, extension) => {
  it.concurrent("speaks beside node_modules, and elsewhere says what to do", async ({ onTestFinished }) => {
    const folder = app("server", { "main.js": PROGRAM });
    const [bundler, ...flags] = command();
    const runtime = name === "Bun" ? tool("bun") : node;
    const bundle = `out/server.${extension}`;
    await run(folder, bundler, ...flags, "main.js", `--outfile=${bundle}`);
    expect(await run(folder, runtime, bundle)).toBe(SPOKEN);

    const elsewhere = mkdtempSync(join(tmpdir(), "syntagm-deployed-"));
    onTestFinished(() => rmSync(elsewhere, { recursive: true }));
    cpSync(join(folder, bundle), join(elsewhere, bundle));
    await expect(run(elsewhere, runtime, bundle)).rejects.toThrow(/SyntagmError: Syntagm cannot find .* --external/);
  });
});
