import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { CLI, measureWav, workplace } from "./e2e/command.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [...readdirSync(ROOT), ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((at) => `docs/${at}`)]
  .filter((name) => name.endsWith(".md"))
  .sort();

const proseOf = (path) => readFileSync(path, "utf8").replace(/^ *```.*?^ *```/gms, "");

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path) {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(page, link) {
  const [file, anchor] = link.split("#");
  const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
  return existsSync(path) && (anchor === undefined || anchorsOf(path).includes(anchor));
}

it("has a file and a heading for every relative link in the Markdown", () => {
  const links = PAGES.flatMap((page) => {
    const prose = proseOf(join(ROOT, page)).replace(/(`+).+?\1/g, "code");
    return Array.from(prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g), ([, link]) => [page, link]);
  });
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(([page, link]) => !resolves(page, link))).toEqual([]);
});

it("tells a broken link from a good one", () => {
  expect(resolves("README.md", "CHANGELOG.md#upgrading")).toBe(true);
  expect(resolves("README.md", "CHANGELOG.md#downgrading")).toBe(false);
  expect(resolves("README.md", "docs/nothing.md")).toBe(false);
});

function blocksOf(guide, language) {
  const text = readFileSync(join(ROOT, "docs/guides", guide), "utf8");
  return Array.from(text.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs")), ([, code]) => code);
}

/** Runs a guide's commands, with the built command as `npx syntagm`. */
function shell(commands, cwd) {
  const script = `npx() { shift; "$NODE" "$CLI" "$@"; }\n${commands}`;
  const env = { ...process.env, NODE: process.execPath, CLI };
  return execFileSync("sh", ["-ec", script], { cwd, env, input: "", encoding: "utf8" });
}

it("runs the commands and the program of the guide to getting started", () => {
  const { cwd, path, read } = workplace();
  expect(shell(blocksOf("getting-started.md", "sh")[0], cwd)).toMatch(/heart.*john/s);
  expect(measureWav(read("pluie.wav")).decibels).toBeGreaterThan(-35);

  mkdirSync(path("node_modules"));
  symlinkSync(ROOT, path("node_modules/syntagm"));
  const [input] = blocksOf("getting-started.md", "js");
  const printed = execFileSync(process.execPath, ["--input-type=module"], { cwd, input, encoding: "utf8" });
  expect(printed).toMatch(/^0\.\d\d tickets\n\S+ cost\n\S+ four\n\S+ dollars\n$/);
  expect(read("tickets.vtt").toString()).toMatch(/^WEBVTT.*Tickets/s);
  for (const name of ["hello.mp3", "tickets.mp3"]) expect(read(name).length).toBeGreaterThan(4000);
});

it("mends a word by the commands of the guide to what is wrong", () => {
  const { cwd, read } = workplace();
  const [before, after] = shell(blocksOf("troubleshooting.md", "sh")[0], cwd).split("\n");
  expect(before).toMatch(/^doctor nguyen knows (?!structured)/);
  expect(after).toMatch(/\[W IH1 N\] knows\[.*\] structured\[/);
  expect(measureWav(read("mended.wav")).decibels).toBeGreaterThan(-35);
});

it("speaks with the studio's voice file by the command of the guide to your own voice", () => {
  const { cwd, path, read } = workplace();
  cpSync(join(ROOT, "voices/heart/heart.voice"), path("my-voice/me.voice"));
  shell(
    blocksOf("own-voice.md", "sh").find((commands) => commands.includes("--voice")),
    cwd,
  );
  expect(measureWav(read("me.wav")).seconds).toBeGreaterThan(2);
});
