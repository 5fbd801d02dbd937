import { linkSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { book, bookOf } from "../../packages/documents/src/fixtures/book.ts";
import { measureWav, workplace } from "./command.ts";

it("reads a file by its extension, unless --input-format says otherwise", () => {
  const { path, syntagm } = workplace();
  writeFileSync(path("page.HTM"), "<title>Secret</title><p>Hello");
  expect(syntagm(["plan", "-f", "page.HTM"]).stdout.match(/"text": "\w+"/g)).toEqual(['"text": "hello"']);
  expect(syntagm(["plan", "-f", "page.HTM", "--input-format", "text"]).stdout).toContain('"secret"');
  writeFileSync(path("a.ssml"), '<?xml version="1.0"?><speak><sub alias="hello">hi</sub></speak>');
  expect(syntagm(["plan", "-f", "a.ssml"]).stdout.match(/"text": "\w+"/g)).toEqual(['"text": "hello"']);
});

it("names a warning's chapter by the number that --list-chapters gives it", () => {
  const { path, run } = workplace();
  const files = {
    "a.xhtml": '<section epub:type="imprint"><h1>Imprint</h1><p>Printed in 東京.</p></section>',
    "b.xhtml": "<h1>One</h1><p>They left 京都.</p>",
  };
  writeFileSync(path("book.epub"), bookOf({ files }));
  expect(run(["pronounce", "-f", "book.epub"]).stderr).toMatch(/^warning: imprint: .*\nwarning: chapter 1: .*京都/);
});

it("keeps the times of subtitles from a pipe", () => {
  const args = ["say", "--input-format", "srt", "--keep-times", "-o", "film.wav"];
  const { syntagm, read } = workplace();
  syntagm(args, "1\n00:00:03,000 --> 00:00:05,000\nHello.\n");
  expect(measureWav(read("film.wav")).seconds).toBe(5);
});

it("writes a book's chapters inside the folder, resumes, and spares the book", () => {
  const { cwd, path, syntagm, run } = workplace();
  writeFileSync(path("book.epub"), book(3));
  const args = ["say", "-f", "book.epub", "-o", "out"];
  const names = ["01 The Start.wav", "02 Up a b.wav", "03 The End.wav"];
  const first = () => statSync(path(`out/${names[0]}`)).mtimeMs;
  syntagm(args);
  const madeAt = first();
  rmSync(path(`out/${names[2]}`));
  expect(syntagm(args).stderr).toContain("kept 2 of 3 chapters");
  expect(readdirSync(path("out")).sort()).toEqual([".syntagm-chapters.json", ...names]);
  expect(readdirSync(cwd).sort()).toEqual(["book.epub", "out"]);
  expect(first()).toBe(madeAt);
  syntagm([...args, "--rate", "2"]);
  expect(first()).toBeGreaterThan(madeAt);

  rmSync(path(`out/${names[1]}`));
  linkSync(path("book.epub"), path(`out/${names[1]}`));
  expect(run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining("is also an input") });
});
