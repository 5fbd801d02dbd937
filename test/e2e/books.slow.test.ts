import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { decode, noFfmpeg } from "../../packages/encoders/src/fixtures/ffmpeg.ts";
import { CLI, workplace } from "./command.ts";

const TITLE = "Тіні; a=b #1 \\ [CHAPTER]";
const CHAPTERS = [
  ["One = 1; #a", "The ferry left the harbour before the storm came in."],
  ["Two \\", "“Where are we going?” asked the boy. “Home,” she said."],
  ["Три", "They came to the island at dawn."],
];
const COVER = noFfmpeg
  ? new Uint8Array()
  : execFileSync("ffmpeg", "-v error -f lavfi -i color=red:s=64x96 -frames 1 -f mjpeg -".split(" "));

/** A book whose first page is its imprint. */
function epub({ chapters = CHAPTERS, language = "en", cover = COVER } = {}) {
  const page = (body) =>
    `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops"><head><title/></head><body>${body}</body></html>`;
  const pages = [
    page('<section epub:type="imprint"><h2>Imprint</h2><p>Printed by volunteers.</p></section>'),
    ...chapters.map(([, text]) => page(`<p>${text}</p>`)),
  ];
  const links = ["Imprint", ...chapters.map(([title]) => title)].map(
    (t, i) => `<li><a href="${i}.xhtml">${t}</a></li>`,
  );
  const files = {
    mimetype: "application/epub+zip",
    "META-INF/container.xml": '<container><rootfiles><rootfile full-path="book.opf"/></rootfiles></container>',
    "book.opf": `<package version="3.0"><metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>${TITLE}</dc:title>
      <dc:creator>Anonymous</dc:creator><dc:language>${language}</dc:language></metadata><manifest>
      <item id="nav" href="nav.xhtml" properties="nav" media-type="application/xhtml+xml"/>
      <item id="cover" href="cover.jpg" properties="cover-image" media-type="image/jpeg"/>
      ${pages.map((_, i) => `<item id="p${i}" href="${i}.xhtml" media-type="application/xhtml+xml"/>`).join("")}
      </manifest><spine>${pages.map((_, i) => `<itemref idref="p${i}"/>`).join("")}</spine></package>`,
    "nav.xhtml": page(`<nav epub:type="toc"><ol>${links.join("")}</ol></nav>`),
    ...Object.fromEntries(pages.map((text, i) => [`${i}.xhtml`, text])),
  };
  return zipSync({
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
    "cover.jpg": cover,
  });
}

function withBook(options?) {
  const place = workplace();
  writeFileSync(place.path("book.epub"), epub(options));
  return { ...place, say: (...args) => place.syntagm(["say", "-f", "book.epub", ...args]) };
}

/** What ffprobe finds. Ogg keeps its tags with the stream, and the others with the file. */
function inspect(path) {
  const options = "-v error -show_format -show_streams -show_chapters -of json".split(" ");
  const { format, streams, chapters } = JSON.parse(String(execFileSync("ffprobe", [...options, path])));
  const audio = streams.find(({ codec_type }) => codec_type === "audio");
  const tags = Object.entries({ ...audio.tags, ...format.tags }).map(([key, value]) => [key.toLowerCase(), value]);
  return {
    codec: audio.codec_name,
    seconds: Number(format.duration),
    tags: Object.fromEntries(tags),
    cover: streams.find(({ disposition }) => disposition.attached_pic)?.height,
    titles: chapters.map(({ tags }) => tags.title.trim()),
    starts: chapters.map(({ start_time }) => Number(start_time)),
  };
}

function ebur128(path) {
  const report = String(spawnSync("ffmpeg", ["-i", path, "-af", "ebur128=peak=true", "-f", "null", "-"]).stderr);
  const [, loudness, peak] = /Summary:.*?I: +(\S+) LUFS.*Peak: +(\S+) dBFS/s.exec(report);
  return { loudness: Number(loudness), peak: Number(peak) };
}

/** When the sound first rises, from a time on. */
const onset = (samples, from) => samples.findIndex((sample, at) => at >= from * 8000 && Math.abs(sample) > 0.05) / 8000;

describe.skipIf(noFfmpeg)("a book", () => {
  it.each([
    ["m4b", "aac", "eng"],
    ["mp3", "mp3", "eng"],
    ["opus", "opus", "en"],
    ["flac", "flac", "en"],
  ])("in one %s file has its tags, its cover, and marks and timings that fit its sound", (format, codec, language) => {
    const { say, path, read, cwd } = withBook();
    const { stderr } = say("-o", `a.${format}`, "--timings", "a.json");
    expect(stderr).toMatch(/leaving out the book's imprint.*chapter 1 of 3.*chapter 3 of 3/s);
    expect(readdirSync(cwd).sort()).toEqual(["a.json", `a.${format}`, "book.epub"].sort());
    const found = inspect(path(`a.${format}`));
    expect(found).toMatchObject({ codec, cover: 96, titles: CHAPTERS.map(([title]) => title) });
    expect(found.tags).toMatchObject({ title: TITLE, album: TITLE, artist: "Anonymous", language });

    const { words, duration } = JSON.parse(String(read("a.json")));
    expect(found.seconds).toBeCloseTo(duration, 0);
    const [samples, alone] = [decode(8000, read(`a.${format}`)), decode(8000, say("--chapters", "3", "-o", "-").bytes)];
    expect(Math.abs(samples.length / 8000 - duration)).toBeLessThan(0.1);
    expect(Math.abs(onset(samples, found.starts[2] - 1) - found.starts[2] - onset(alone, 0))).toBeLessThan(0.005);
    expect(words.find(({ text }) => text === "they").startTime).toBeCloseTo(found.starts[2], 2);
  });

  it.each(["mp3", "opus", "flac", "m4b"])("in a folder of %s files has tags and track numbers", (format) => {
    const { say, path } = withBook();
    say("-o", "out/", "--format", format, "--chapters", "2-");
    expect(readdirSync(path("out")).sort()).toEqual([".syntagm-chapters.json", `02 Two.${format}`, `03 Три.${format}`]);
    expect(inspect(path(`out/03 Три.${format}`))).toMatchObject({
      cover: 96,
      tags: { title: "Три", album: TITLE, artist: "Anonymous", track: expect.stringMatching(/^3(\/3)?$/) },
    });
  });

  it("resumes after it was killed, and gives the same file", async () => {
    const chapters = [CHAPTERS[0], ["Long", `${CHAPTERS[2][1]} `.repeat(60)]];
    const { say, path, read, cwd } = withBook({ chapters });
    const child = spawn(process.execPath, [CLI, "say", "-f", "book.epub", "-o", "a.mp3"], { cwd });
    onTestFinished(() => void child.kill());
    await vi.waitUntil(() => existsSync(path("a.mp3.parts/.syntagm-chapters.json")), { timeout: 60_000, interval: 5 });
    child.kill("SIGKILL");
    await once(child, "close");
    expect(say("-o", "a.mp3").stderr).toContain("kept 1 of 2 chapters");
    say("-o", "b.mp3");
    expect(read("a.mp3").equals(read("b.mp3"))).toBe(true);
    expect(readdirSync(cwd).sort()).toEqual(["a.mp3", "b.mp3", "book.epub"]);
  });

  it("is made by the commands of the guide", () => {
    const { cwd, path } = withBook({ chapters: [...CHAPTERS, ["Four", "Zorblat waved."]] });
    const guide = readFileSync(new URL("../../docs/guides/book.md", import.meta.url), "utf8");
    const [, commands] = [...guide.matchAll(/```sh\n(.*?)```/gs)].at(-1);
    const script = `syntagm() { "$NODE" "$CLI" "$@"; }\n${commands}`;
    execFileSync("sh", ["-ec", script], { cwd, env: { ...process.env, NODE: process.execPath, CLI }, stdio: "pipe" });
    expect(inspect(path("book.m4b")).titles).toHaveLength(4);
    expect(ebur128(path("book.m4b")).loudness).toBeCloseTo(-19, 0);
  });

  it("is finished though its cover is damaged", () => {
    const { say, path } = withBook({ cover: COVER.subarray(0, 20) });
    expect(say("-o", "a.m4b").stderr).toContain("the cover is damaged");
    expect(inspect(path("a.m4b")).titles).toHaveLength(3);
  });

  it.each([
    ["a.m4b", -16],
    ["a.mp3", -23],
    ["a.opus", -16],
    ["a.wav", -14],
  ])("in %s meets %i LUFS, with true peaks under -3 dB", (name, target) => {
    const text = CHAPTERS.map(([, each]) => each).join(" ");
    const { say, path } = withBook({ chapters: [CHAPTERS[0], ["Long", `${text} `.repeat(7)]] });
    say("-o", name, "--loudness", String(target));
    const { loudness, peak } = ebur128(path(name));
    expect(Math.abs(loudness - target)).toBeLessThan(0.3);
    expect(peak).toBeLessThan(-3);
  });
});

it("keeps only the files that were recorded, and names those that no longer belong", () => {
  const { say, path, read } = withBook();
  const [one, two, three] = ["01 One 1 a", "02 Two", "03 Три"].map((stem) => path(`out/${stem}`));
  const withSubtitles = ["-o", "out", "--timings", "srt"];
  say(...withSubtitles);
  const slow = read("out/02 Two.srt");
  expect(say("-o", "out", "--rate", "2").stderr).toMatch(/02 Two\.srt in out .* no longer belongs/);
  expect(say(...withSubtitles, "--rate", "2").stderr).not.toMatch(/kept|belongs/);
  expect(read("out/02 Two.srt")).not.toEqual(slow);

  const right = ["01 One 1 a", "02 Two"].map((stem) => read(`out/${stem}.wav`));
  const madeAt = statSync(`${three}.wav`).mtimeMs;
  writeFileSync(`${one}.wav`, "");
  copyFileSync(`${three}.wav`, `${two}.wav`);
  writeFileSync(path("out/.syntagm-99999999-x-1.part"), "half");
  writeFileSync(path("out/notes.txt"), "mine");
  expect(say(...withSubtitles, "--rate", "2").stderr).toContain("kept 1 of 3");
  expect(["01 One 1 a", "02 Two"].map((stem, i) => read(`out/${stem}.wav`).equals(right[i]))).toEqual([true, true]);
  expect(statSync(`${three}.wav`).mtimeMs).toBe(madeAt);
  expect(readdirSync(path("out")).filter((name) => !/^0/.test(name))).toEqual([".syntagm-chapters.json", "notes.txt"]);

  // As the last release wrote it.
  writeFileSync(path("out/.syntagm-chapters.json"), JSON.stringify({ "03 Три.wav": "0".repeat(64) }));
  expect(say("-o", "out", "--rate", "2").stderr).not.toContain("kept");
});

it("lists the chapters with the lengths that they will have", () => {
  const chapters = [CHAPTERS[0], ["Long", `${CHAPTERS.map(([, text]) => text).join(" ")} `.repeat(80)]];
  const { say, read } = withBook({ chapters });
  const [, minutes, seconds] = /^1 +0:00:0[34] +One = 1; #a\n2 +0:(\d\d):(\d\d) +Long\n.*in all\n$/.exec(
    say("--list-chapters").stdout,
  );
  say("--chapters", "2", "--sample-rate", "8000", "-o", "a.ulaw");
  expect((60 * minutes + Number(seconds)) / (read("a.ulaw").length / 8000)).toBeCloseTo(1, 1);
  expect(say("--list-chapters", "--chapters", "all").stdout).toMatch(/^1 .* Imprint\n2 /);
});

it("gives quoted speech to a second voice, in a book and in plain text", () => {
  const { syntagm } = withBook();
  for (const input of [["-f", "book.epub"], [CHAPTERS[1][1]]]) {
    const { sentences } = JSON.parse(syntagm(["plan", ...input, "--dialogue-voice", "john"]).stdout);
    const words = JSON.stringify(sentences.filter(({ voice }) => voice === "john")).matchAll(/"text":"(\w+)"/g);
    expect(Array.from(words, ([, word]) => word).join(" ")).toBe("where are we going home");
  }
});

it("lists a book's guessed words as a lexicon that it reads back", () => {
  const { syntagm, path } = withBook({ chapters: [["One", "Klorp met Zorblat, and Zorblat ran."]] });
  const { stdout } = syntagm(["pronounce", "--unknown", "-f", "book.epub"]);
  expect(stdout).toMatch(/^\ufeffword,respelling,count\nZorblat,[\w-]+,2\nKlorp,\w+,1\n$/);
  writeFileSync(path("words.csv"), stdout.replace(/Klorp,\w+/, "Klorp,kuh-LOOP"));
  expect(syntagm(["pronounce", "-f", "book.epub", "--lexicon", "words.csv"]).stdout).toContain("klorp[K AH0 L UW1 P]");
});

it("takes its voice from the book's language", () => {
  const { syntagm } = withBook({ language: "uk-UA", chapters: [["Один", "Добрий день."]] });
  expect(JSON.parse(syntagm(["plan", "-f", "book.epub"]).stdout).language).toBe("uk");
});

it.each([
  ["--chapters 4 -o a.wav", /no chapter 4/, {}],
  ["--chapters 3-1 -o a.wav", /such as 2-5/, {}],
  ["--format m4b", /cannot go to a pipe/, {}],
  ["-o a.wav", /in "ja".*--language/, { language: "ja" }],
])("refuses `%s` in one line", (line, message, options) => {
  const { run, cwd } = withBook(options);
  const { status, stderr } = run(["say", "-f", "book.epub", ...line.split(" ")]);
  expect([status, readdirSync(cwd)]).toEqual([1, ["book.epub"]]);
  expect(stderr).toMatch(/^error: [^\n]+\n$/);
  expect(stderr).toMatch(message);
});

it("says that FFmpeg is missing before it makes any speech", () => {
  const { cwd } = withBook();
  const args = [CLI, "say", "-f", "book.epub", "-o", "a.m4b"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env: { PATH: cwd }, encoding: "utf8" });
  expect([status, readdirSync(cwd)]).toEqual([1, ["book.epub"]]);
  expect(stderr).toMatch(/^error: M4B needs FFmpeg.*\n$/);
});
