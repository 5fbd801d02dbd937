import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { measureWav } from "../e2e/command.ts";
import { run } from "./run.ts";
import { describeWebApps } from "./web-apps.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const HELLO = "Hello, how are you today?";
/** These are under the LGPL, so they stay packages of their own. */
const UNDER_LGPL = ["codec-parser", "mpg123-decoder", "wasm-media-encoders"];
/** The others are what they need. */
const INSTALLED = ["syntagm", ...UNDER_LGPL, "@eshaz", "@swc", "@wasm-audio-decoders", "simple-yenc"].sort();
const SPEAK = `
  const { Synthesizer } = await import("syntagm");
  const { writeFileSync } = await import("node:fs");
  const speech = await (await Synthesizer.load()).synthesize("${HELLO}");
  writeFileSync(process.argv[1], speech.toWav());`;

const node = (cwd: string, script: string, ...args: string[]) =>
  run(cwd, process.execPath, "--input-type=module", "--eval", script, ...args);

async function expectSpeech(folder: string): Promise<void> {
  await run(folder, "npx", "--no", "syntagm", "say", HELLO, "-o", "command.wav");
  await node(folder, SPEAK, "library.wav");
  const wav = readFileSync(join(folder, "command.wav"));
  expect(measureWav(wav).seconds).toBeGreaterThan(1);
  expect(measureWav(wav).decibels).toBeGreaterThan(-35);
  expect(readFileSync(join(folder, "library.wav")).equals(wav)).toBe(true);
}

const installed = (app: string) => readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith("."));

/** The working tree as a repository of its own, so that changes are tested before they are committed. */
async function commitWorkingTree(repository: string): Promise<void> {
  const files = await run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0")) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  const settings = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false", "core.compression=0"];
  const git = (...args: string[]) => run(repository, "git", ...settings.flatMap((setting) => ["-c", setting]), ...args);
  await git("init");
  await git("add", "--all");
  await git("commit", "--quiet", "--no-verify", "--message", "Test");
}

it("runs as `npx syntagm` in a clone", async () => {
  expect(await run(ROOT, "npx", "--no", "syntagm", "pronounce", "--as", "words", "$3")).toBe("three dollars\n");
});

// For a git URL, npm makes a fresh clone, runs `npm install` there, packs it and installs that tarball.
describe("the package, installed from a git URL", () => {
  let scratch: string;
  let app: string;

  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), "syntagm-package-"));
    const repository = join(scratch, "repository");
    await commitWorkingTree(repository);
    app = join(scratch, "app");
    mkdirSync(app);
    writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }');
    await run(app, "npm", "install", `git+${pathToFileURL(repository)}`);
  }, 600_000);

  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  it("brings no other package but those under the LGPL, and so no TensorFlow.js", () => {
    expect(installed(app)).toEqual(INSTALLED);
    expect(installed(app).flatMap((name) => readdirSync(join(app, "node_modules", name)))).not.toContain(
      "node_modules",
    );
  });

  it("speaks from the command and from the library", () => expectSpeech(app));

  it("holds every file that its code names, and the libraries' licences", () => {
    const dist = join(app, "node_modules/syntagm/dist");
    const named = readdirSync(dist, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".js"))
      .flatMap((file) =>
        Array.from(
          readFileSync(join(dist, file), "utf8").matchAll(/new URL\("(\.[^"]+)", ?import\.meta\.url\)/g),
          (match) => join(dist, file, "..", match[1]!),
        ),
      );
    expect(named).toContain(join(dist, "../packages/language-en/data/en.bin"));
    expect(named.filter((path) => !existsSync(path))).toEqual([]);
    expect(readFileSync(join(dist, "LICENSES.txt"), "utf8")).toMatch(/^opus-decoder /m);
  });

  describeWebApps(() => app, run);

  it("lets a server import the web entry, and says that speaking needs a page", async () => {
    const script = `const { Speaker } = await import("syntagm/web"); await Speaker.load().catch((e) => console.log(e.message))`;
    expect(await node(app, script)).toMatch(/^Speaker needs a web page/);
  });

  it("can be required by a Node that cannot require a module", async () => {
    const script = `
      require("syntagm").Synthesizer.load({ voice: require("syntagm/voices/john").default })
        .then((tts) => tts.synthesize("Hello."))
        .then(({ words }) => console.log(words[0].text, require.resolve("syntagm").includes("cjs")));`;
    const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
    expect(await run(app, process.execPath, ...flags, "--input-type=commonjs", "--eval", script)).toBe("hello true\n");
  });

  it("runs the Node example", async () => {
    cpSync(join(ROOT, "examples/node/speak.js"), join(app, "speak.js"));
    expect(await run(app, process.execPath, "speak.js", "Good morning.", "example.wav")).toMatch(/good\n.*morning\n/);
    expect(measureWav(readFileSync(join(app, "example.wav"))).decibels).toBeGreaterThan(-35);
  });

  it("runs the README's example", async () => {
    const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, "README.md"), "utf8"))!;
    expect(await node(app, example!)).toMatch(/^is 0\nit 0\.\d+\nraining 0\.\d+\n$/);
    expect(measureWav(readFileSync(join(app, "raining.wav"))).decibels).toBeGreaterThan(-35);
  });

  it("has entries for the builder and for English", async () => {
    const names = async (entry: string) => node(app, `console.log(...Object.keys(await import("${entry}")))`);
    expect(await names("syntagm/en")).toBe("english\n");
    expect(await names("syntagm/builder")).toContain("buildVoice");
  });

  it("gives browsers a build that fetches its data and makes the same speech", async () => {
    const serveFiles = `
      const { readFileSync } = await import("node:fs");
      globalThis.fetch = async (url) => (console.log(String(url)), new Response(readFileSync(new URL(url))));`;
    const fetched = await node(app, serveFiles + SPEAK, "--conditions=browser", "browser.wav");
    expect(fetched).toMatch(/(?:john|heart)\.voice$/m);
    await node(app, SPEAK, "node.wav");
    expect(readFileSync(join(app, "browser.wav")).equals(readFileSync(join(app, "node.wav")))).toBe(true);
  });

  it.each([
    ["Node without the DOM", { module: "NodeNext", lib: ["ES2022"], types: ["node"] }, []],
    ["a page without Node", { module: "Preserve", lib: ["ES2022", "DOM"], types: [] }, ["web-consumer.ts"]],
  ])("has types that resolve in %s", async (_, options, more) => {
    const files = ["consumer.ts", ...more];
    for (const file of files) cpSync(new URL(file, import.meta.url), join(app, file));
    const typeRoots = [join(ROOT, "node_modules/@types")];
    const compilerOptions = { ...options, typeRoots, target: "ES2022", strict: true, noEmit: true };
    writeFileSync(join(app, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    expect(await run(app, process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"))).toBe("");
  });
});
