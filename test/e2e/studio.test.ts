import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished, vi } from "vitest";
import { startStudio } from "../browser/studio-page.ts";
import { CLI, workplace } from "./command.ts";

const file = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

it("prints a language's built-in script when there is no text, and as much of it as is asked for", () => {
  const { syntagm } = workplace();
  const lines = (...args) =>
    syntagm(["script", "--language", "fr", ...args])
      .stdout.trimEnd()
      .split("\n");
  const [all, start] = [lines(), lines("--minutes", "2")];
  expect(all.toSorted()).toEqual(
    readFileSync(file("packages/language-fr/data/script.txt"), "utf8").trimEnd().split("\n").sort(),
  );
  expect(start.length).toBeLessThan(60);
  expect(start).toEqual(all.slice(0, start.length));
});

it("is what `npm run recorder` starts, on a folder where the user stands", async () => {
  const { cwd, path } = workplace();
  // npm runs a script in the clone, and names the user's folder so.
  vi.stubEnv("INIT_CWD", cwd);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { url } = await startStudio([
    file("node_modules/tsx/dist/cli.mjs"),
    file("scripts/recorder.ts"),
    "--port",
    "0",
  ]);
  expect(await (await fetch(url)).text()).toContain("<title>Syntagm studio</title>");
  expect(existsSync(path("my-voice/wavs"))).toBe(true);
});

it("saves takes during a build, lets it be stopped, and says why one fails", async () => {
  const { path } = workplace();
  const { url } = await startStudio([CLI, "studio", path("me"), "--language", "en", "--port", "0"]);
  const headers = { "x-studio-folder": JSON.parse(readFileSync(path("me/.studio/studio.json"), "utf8")).id };
  const send = async (method, address, body?) =>
    (await fetch(`${url}api/${address}`, { method, body, headers })).json();
  const record = (hertz) => {
    const tone = Int16Array.from({ length: 16000 }, (_, i) => (i > 8000 ? 9000 : 20) * Math.sin((i * hertz) / 2546));
    return send("POST", "takes?text=Hello.&message=false&interrupted=false&sampleRate=16000", tone);
  };
  const corpus = () => readdirSync(join(path("me"), "wavs"));
  const build = () => send("POST", "build", '{"oneSpeaker":false}');

  await record(200);
  await build();
  const during = await record(210);
  expect(during.building).toBeDefined();
  expect([during.takes.length, corpus()]).toEqual([2, ["0001.wav"]]);
  const { building, buildFault } = await send("DELETE", "build");
  expect([building, buildFault, corpus()]).toEqual([undefined, undefined, ["0002.wav"]]);

  await build();
  await expect.poll(async () => (await send("GET", "state")).buildFault, { timeout: 100_000 }).toMatch(/recording/);
  expect(existsSync(path("me/me.voice"))).toBe(false);
});
