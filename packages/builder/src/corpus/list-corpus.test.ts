import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { wavHeader } from "@syntagm/engine/internal";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../../test/scratch-folder.ts";
import { book } from "../../../documents/src/fixtures/book.ts";
import { listCorpus } from "./list-corpus.ts";

function write(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const list = (files, options) => listCorpus(write(files), { language: "en", ...options });
const textsOf = ({ entries }) => Object.fromEntries(entries.map(({ id, text }) => [id, text]));
const reasonsOf = ({ dropped }) => dropped.map(({ id, reason }) => `${id}: ${reason}`);

const AUDIO = { "wavs/01.wav": "", "wavs/02.WAV": "", "wavs/Été.flac": "" };
const [A, B, C] = ["Well, two cafés; no more.", '"Stop," he said (twice).', "Yes."];
const csv = (text) => `"${text.replaceAll('"', '""')}"`;
const rows = (row) => [row("01", A), row("02", B), row("Été", C), ""].join("\n");
const PLAIN = rows((id, text) => `${id}|${text}`);
const grid = (text, tier = "words") =>
  `File type = "ooTextFile"\n"TextGrid"\n0 3 <exists> 1 "IntervalTier" "${tier}" 0 3 2 0 1 "" 1 3 ${csv(text)}`;

function workbook(table) {
  const cell = (value, at) =>
    typeof value === "number"
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const body = table.map(
    (row, i) => `<row r="${i + 1}">${row.map((one, k) => cell(one, "AB"[k] + (i + 1))).join("")}</row>`,
  );
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  return zipSync({
    "xl/workbook.xml": Buffer.from(
      `<workbook xmlns:r="${relation}"><sheets><sheet name="A" sheetId="1" r:id="r1"/></sheets></workbook>`,
    ),
    "xl/_rels/workbook.xml.rels": Buffer.from(
      `<Relationships><Relationship Id="r1" Type="${relation}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
    ),
    "xl/worksheets/sheet1.xml": Buffer.from(`<worksheet><sheetData>${body.join("")}</sheetData></worksheet>`),
  });
}

const speakersOf = ({ entries }) => entries.map(({ speaker }) => speaker);

describe("listCorpus", () => {
  it.each(
    Object.entries({
      "two columns": { "metadata.csv": PLAIN },
      "a spelt-out column": { "metadata.csv": `01|Well, 2 cafés; no more.|${A}\n02|${B}|\nÉté|${C}|${C}` },
      "a speaker before the text": { "metadata.csv": rows((id, text) => `${id}|the narrator of it all|${text}`) },
      "a speaker after the text": { "train.txt": rows((id, text) => `wavs/${id}.wav|${text}|ann`) },
      "wordier notes after the text": {
        "a.csv": rows((id, text) => `${id}|${text}|Take ${id} is a little too quiet, and a door slams at its end.`),
      },
      "wordier notes before the text": {
        "a.csv": rows((id, text) => `${id}|take ${id} is a little too quiet, and a door slams at its end|${text}`),
      },
      "one long note": { "a.csv": `01|${A}|a little too quiet, and a door slams at its end\n02|${B}|\nÉté|${C}|` },
      "tabs and a header": { "a.tsv": `sentence\tpath\n${rows((id, text) => `${text}\t${id}.mp3`)}` },
      "quoted commas": { "metadata.csv": `file_name,text\n${rows((id, text) => `${id},${csv(text)}`)}` },
      "unquoted commas": { "metadata.csv": rows((id, text) => `${id},${text}`) },
      "a spreadsheet's semicolons": {
        "metadata.csv": `My voice;;\n;;\nID;Text;Notes\n${rows((id, text) => `${Number(id) || id};${csv(text)};ok\n;;`)}`,
      },
      "another case and Unicode form": { "metadata.csv": PLAIN.replace("Été", "ÉTÉ.FLAC".normalize("NFD")) },
      "UTF-16 and CR": { "metadata.csv": Buffer.from(`\ufeff${PLAIN.replaceAll("\n", "\r")}`, "utf16le") },
      "Windows-1252": { "metadata.csv": Buffer.from(PLAIN, "latin1") },
      Festvox: { "etc/txt.done.data": rows((id, text) => `( ${id} ${JSON.stringify(text)} )\r`) },
      "JSON Lines from another computer": {
        "all.json": rows((id, text) => JSON.stringify({ audio_filepath: `C:\\x\\${id}.wav`, duration: 1, text })),
      },
      "lists that overlap": { "train.csv": PLAIN.replace(/Été.*/, ""), "val.csv": `01|${A}\nÉté|${C}` },
      "Kaldi, beside lists that are not transcripts": {
        text: rows((id, text) => `${id} ${text}`),
        "a.txt": rows((id) => `${id} /data/${id}.wav`),
        "b.csv": rows((id) => `${id},1.5`),
      },
      "IPA after the text": { "metadata.csv": rows((id, text) => `${id}|${text}|wˈɛl tˈuː kæfˈeɪz nˈoʊ mˈɔːɹ ${id}`) },
      "two equals signs": { "list.txt": rows((id, text) => `${id}==${text}`) },
      "rows that a spreadsheet quoted whole": {
        "metadata.csv": rows((id, text) => (/[,"]/.test(text) ? csv(`${id}|${text}`) : `${id}|${text}`)),
      },
      "rows that a spreadsheet parted at their commas": {
        "metadata.csv": `01|Well, two cafés; no more.,\n"02|""Stop",""" he said (twice).",\nÉté|Yes.,,`,
      },
      "JSON as people and Python write it": {
        "all.json": `// takes\n[${rows((id, text) => `{"audio": "${id}", "snr": NaN, "text": ${JSON.stringify(text)}},`)}]`,
      },
      "a headed column under a title": {
        "lines.csv": ["My script", "Done,Text", `x,${csv(A)}`, `,${csv(B)}`, `x,${C}`].join("\n"),
      },
      "a workbook": {
        "Script.xlsx": workbook([
          ["File", "Text"],
          [1, A],
          [2, B],
          ["Été", C],
        ]),
        "~$Script.xlsx": "x",
      },
      "one column": { "script.txt": `${A}\n\n${B}\n${C}\n` },
      "one column of a spreadsheet": { "lines.csv": ["Sentence", csv(A), csv(B), C].join("\r\n") },
      "one column of a workbook": { "lines.xlsx": workbook([[A], [B], [C]]) },
      subtitles: {
        "01.srt": `1\n00:00:01,000 --> 00:00:02,000\n- <i>Well, two cafés;</i>\n\n2\n00:00:02,000 --> 00:00:03,000\n[sighs] no more.`,
        "02.en.vtt": `WEBVTT\n\nNOTE draft\n\n00:01.000 --> 00:02.000\n<v Ann>&quot;Stop,&quot;\n\n00:02.000 --> 00:03.000\n"Stop,"\nhe said (twice).`,
        "Été.srt": `1\r\n00:00:01,000 --> 00:00:02,000\r\nANN: ${C}\r\n`,
      },
      "text files": { "wavs/01.txt": `${A}\r\n`, "txt/02.TXT": B, "wavs/Été.lab": C, "._01.txt": "\0" },
      TextGrids: { "01.TextGrid": grid(A), "02.TextGrid": grid(B), "Été.TextGrid": grid(C, "Ann") },
      "headings that only speak of the text": {
        "a.csv": `file,text_id,context,spoken by,utterance\n${rows((id, text) => `${id},t${id},scene ${id},ann,${csv(text)}`)}`,
      },
      "a header in French": { "a.csv": `fichier;locuteur;texte\n${rows((id, text) => `${id};ann;${csv(text)}`)}` },
      "IPA under a heading that could mean the text": {
        "a.csv": `id|transcription|sentence\n${rows((id, text) => `${id}|wɛl tuː kæfeɪz ${id}|${text}`)}`,
      },
      "phones with no stress marks": {
        "a.csv": rows((id, text) => `${id}|${text}|${"w eh l t uw k ae f ey z ".repeat(4)}${id === "01" ? "n" : "m"}`),
      },
      "names with more zeros than their files": { "metadata.csv": PLAIN.replace(/^0/gm, "000") },
      "a dash or one equals sign": { "list.txt": `01.wav - ${A}\n02 = ${B}\nÉté=${C}` },
      "a JSON object of names": { "a.json": JSON.stringify({ "01.wav": A, "02.wav": B, Été: C }, null, 1) },
      "a JSON object of records": {
        "a.json": JSON.stringify({ "01": { text: A }, "02": { text: B }, Été: { text: C } }),
      },
      "a JSON list inside an object": {
        "a.json": `{"version": 1, "data": [${rows((id, text) => `${JSON.stringify({ audio: { path: id }, text })},`)}]}`,
      },
      "LibriTTS's and TIMIT's text files": {
        "01.normalized.txt": A,
        "01.original.txt": "Well, 2 cafés; no more.",
        "02.txt": `0 46797 ${B}`,
        "Été.txt": `[00:00.000 --> 00:01.000]  ${C}`,
      },
      "subtitles that were edited by hand, or written by a recogniser": {
        "01.srt": `1\n00:00:01,000 --> 00:00:01,000\nAnn Lee: Well, two cafés;\n2\n\n00:00:02,000 --> 00:00:03,000\n\nAnn Lee: no more.`,
        "02.srt": `1\n0:01.5 --> 0:02\n[SPEAKER_00]: &#x22;Stop,&#34;\n \n2\n0:02 --> 0:03\nSpeaker 1: he said (twice).`,
        "Été.vtt": `WEBVTT\n\nintro\n00:01.000 --> 00:02.000 align:start\n \n${C}\n\nNOTE check this`,
      },
    }),
  )("reads %s", async (_, files) => {
    const listing = await list({ ...AUDIO, README: "01 is the first take.", ...files });
    expect(textsOf(listing)).toEqual({ "01": A, "02": B, Été: C });
    expect(listing.dropped).toEqual([]);
  });

  it.each([",", ";"])(
    "reads | rows whose only quotes follow a %s, after a spreadsheet has saved them",
    async (sign) => {
      const listing = await list({ "a.wav": "", "b.wav": "", "metadata.csv": `a|He said${sign}" ""Stop."""\nb|Yes.` });
      expect(textsOf(listing)).toEqual({ a: `He said${sign} "Stop."`, b: "Yes." });
    },
  );

  it("keeps a note out of a quoted sentence, in a list with a space after each comma", async () => {
    const corpus = await list({
      ...AUDIO,
      "a.csv": `01, ${csv(A)}, keep it\n02, No more., too quiet\nÉté, ${C}, again`,
    });
    expect(Object.values(textsOf(corpus)).sort()).toEqual(["No more.", A, C]);
  });

  it("finds Asterisk's list where Debian puts it, and takes the widest band of each prompt", async () => {
    const sounds = "asterisk/sounds/en_US_f_Voice";
    const root = write({
      "doc/asterisk-core-sounds-en/core-sounds-en.txt.gz": gzipSync(
        "; Sounds\nat: At, at: [@]\ndigits/1: one\nsilence/1: (1 second)\nbeep: <beep>\nletters/at: at",
      ),
      [`${sounds}/at.wav`]: wavHeader(8000, 0),
      [`${sounds}/at.g722`]: "",
      [`${sounds}/at.gsm`]: "",
      [`${sounds}/digits/1.wav`]: wavHeader(16000, 0),
      [`${sounds}/digits/1.g722`]: "",
      [`${sounds}/silence/1.gsm`]: "",
    });
    symlinkSync(join(root, sounds), join(root, sounds, "loop"));
    const listing = await listCorpus(join(root, sounds));
    expect(listing.entries.map(({ path, text }) => [relative(join(root, sounds), path), text])).toEqual([
      ["at.g722", "At, at:"],
      [join("digits", "1.wav"), "one"],
    ]);
    expect(reasonsOf(listing)).toEqual([
      'letters/at: core-sounds-en.txt.gz, line 6: there is no recording named "letters/at"',
      "silence/1: core-sounds-en.txt.gz, line 4: no words to be spoken",
    ]);
  });

  it("uses every take of a prompt, and keeps sessions apart", async () => {
    const takes = { "a.wav": "", "a_take2.wav": "", "a (3).wav": "", "a_4.wav": "", "b.1.wav": "" };
    expect(textsOf(await list({ ...takes, "metadata.csv": "a|A.\na_4|Four.\nb|B." }))).toEqual({
      a: "A.",
      a_take2: "A.",
      "a (3)": "A.",
      a_4: "Four.",
      "b.1": "B.",
    });
    const sessions = { "x/metadata.csv": "1|X.", "x/wavs/1.wav": "", "y/metadata.csv": "1|Y.", "y/wavs/1.wav": "" };
    expect(textsOf(await list(sessions))).toEqual({ "x/wavs/1": "X.", "y/wavs/1": "Y." });
  });

  it("follows a numbered list by number, and else in the order of a file manager", async () => {
    const script = { "script.txt": "My script\n1. One.\n2) Two.\n10. Ten." };
    for (const names of [
      ["001", "002", "010"],
      ["Recording (1)", "Recording (2)", "Recording (10)"],
      ["t8", "t9", "t10"],
    ]) {
      const listing = await list({ ...script, ...Object.fromEntries(names.map((name) => [`${name}.m4a`, ""])) });
      expect(textsOf(listing)).toEqual({ [names[0]]: "One.", [names[1]]: "Two.", [names[2]]: "Ten." });
    }
    expect((await list({ ...script, "take1.wav": "", "take10.wav": "" })).unrecorded).toEqual(["Two."]);
  });

  it.each([
    ["1: One.\n2: Two.\n3: Three more.", ["Take 1", "Take 2", "Take 3"]],
    ["1\tOne.\n2\tTwo.\n3\tThree more.", ["Take 1", "Take 2", "Take 3"]],
    ["1.One.\n2.Two.\n3.Three\nmore.", ["1", "2", "3"]],
    ["1. One.\n2. Two.\n3. Three\n   more.", ["Take 1", "Take 2", "Take 3"]],
    ["1. One.\n2. Two.\n3. Three more.", ["0", "1", "2"]],
    ["My script\n\nOne.\nTwo.\nThree more.", ["a", "b", "c"]],
  ])("pairs %j with %j", async (script, names) => {
    const listing = await list({
      "script.txt": script,
      ...Object.fromEntries(names.map((name) => [`${name}.m4a`, ""])),
    });
    expect(textsOf(listing)).toEqual({ [names[0]]: "One.", [names[1]]: "Two.", [names[2]]: "Three more." });
  });

  const FIRST = `Chapter 1: Night\n${"It was a dark night.\n".repeat(40)}`.trim();
  const SECOND = `Chapter 2: Day\n${"Then the sun rose.\n".repeat(40)}`.trim();
  const BOOK = `${FIRST}\n\n${SECOND}`;

  it.each([
    [{ "book.txt": BOOK, "LICENSE.txt": "No warranty. ".repeat(200), "about.txt": "A novel\nRead by Ann" }],
    [{ "Notes on a night.txt": BOOK }],
    [{ "part9.txt": FIRST, "part10.txt": SECOND }],
    [{ "book.txt": BOOK, "part9.txt": FIRST, "part10.txt": SECOND }],
  ])("gives a book to all of its chapters, case %#", async (texts) => {
    const { entries } = await list({ ...texts, "Chapter 1.mp3": "", "Chapter 2.mp3": "" });
    expect(entries).toMatchObject(["Chapter 1", "Chapter 2"].map((id) => ({ id, text: BOOK, sharesText: true })));
  });

  it("takes a book's text from an EPUB, and names one that is damaged", async () => {
    const chapters = { "Chapter 1.mp3": "", "Chapter 2.mp3": "" };
    const night = "It was a dark night. ".repeat(40).trim();
    const { entries } = await list({ ...chapters, "a.epub": book(3, { "OPS/text/more.xhtml": `<p>${night}</p>` }) });
    const text = `First\n\n${night}\n\nMiddle\n\nLast`;
    expect(entries).toMatchObject(Array(2).fill({ text, sharesText: true }));
    await expect(list({ ...chapters, "a.epub": "text" })).rejects.toThrow("a.epub is not an EPUB book");
  });

  it.each(
    Object.entries({
      "talk.txt": "1.000000\t2.500000\tOne.\n62.000000\t63.000000\tTwo.",
      "talk.transcript.txt": "[00:01.000 --> 00:02.500]  One.\n[01:02.000 --> 01:03.000]  Two.",
      "pasted.txt": "0:01\nOne.\n1:02\nTwo.",
      "other name.srt": "1\n00:00:01,000 --> 00:00:02,500\nOne.\n\n2\n00:01:02,000 --> 00:01:03,000\nTwo.",
      "metadata.csv": "file,start,end,text\ntalk.wav,1:02,1:03,Two.\ntalk.wav,0:01,0:02.5,One.",
      "manifest.json": `{"audio_filepath": "talk.wav", "offset": 1, "text": "One."}\n{"audio_filepath": "talk.wav", "offset": 62, "text": "Two."}`,
    }),
  )("takes the times in %s for the order, and not for words", async (name, content) => {
    const { entries, dropped } = await list({ "talk.wav": "", [name]: content });
    expect([entries.map(({ text }) => text.split(/\s/)), dropped]).toEqual([[["One.", "Two."]], []]);
  });

  it("takes no list of speakers or of files for the transcripts", async () => {
    const names = ["a1", "a2", "a3", "a4"];
    const texts = ["One.", "Two.", "Three.", "Four."];
    const listing = await list({
      ...Object.fromEntries(names.map((name) => [`${name}.wav`, ""])),
      "files.txt": names.join("\n"),
      "moods.csv": "a1,calm\na2,calm\na3,glad\na4,calm",
      "people.csv": "file,speaker\na1,Ann Lee\na2,Bob Ray",
      "script.txt": texts.join("\n"),
    });
    expect(listing.entries.map(({ text }) => text)).toEqual(texts);
  });

  it("gives the counts when a script has a line too many, and does not take it for a book", async () => {
    const audio = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`take ${i}.wav`, ""]));
    const script = "It was a dark night.\n".repeat(31);
    await expect(list({ ...audio, "script.txt": script })).rejects.toThrow("script.txt has 31 lines for 30 recordings");
  });

  it("leaves a time that is spoken", async () => {
    expect(textsOf(await list({ "a.wav": "", "a.txt": "10:30 is too late." }))).toEqual({ a: "10:30 is too late." });
  });

  it("reads VCTK 0.92, with one microphone of each take", async () => {
    const files = { "txt/p225/p225_001.txt": A, "txt/p226/p226_001.txt": B, "speaker-info.txt": "ID AGE\np225 23" };
    for (const name of ["p225/p225_001_mic1", "p225/p225_001_mic2", "p226/p226_001_mic2"])
      files[`wav48_silence_trimmed/${name}.flac`] = "";
    const listing = await list(files);
    expect(textsOf(listing)).toEqual({ "p225/p225_001_mic1": A, "p226/p226_001_mic2": B });
    expect([speakersOf(listing), listing.dropped]).toEqual([["p225", "p226"], []]);
  });

  it("reads Kaldi's segments, and runs no command", async () => {
    const root = write({
      "audio/long.wav": "",
      "audio/other.flac": "",
      "data/train/text": "u1 one <unk>\nu2 two\nu3 three\nu4 four",
      "data/train/segments": "u1 r1 0.5 2\nu2 r2 3 -1\nu3 r3 0 1\nu4 r1 5 4",
      "data/train/utt2spk": "u1 ann\nu2 bob",
    });
    const sources = `r1 audio/long.wav\nr2 flac -c -d audio/other.flac |\nr3 touch ${join(root, "ran")} |`;
    writeFileSync(join(root, "data/train/wav.scp"), sources);
    const listing = await listCorpus(join(root, "data/train"));
    expect(listing.entries).toEqual([
      { id: "u1", text: "one", path: join(root, "audio/long.wav"), span: { start: 0.5, end: 2 }, speaker: "ann" },
      {
        id: "u2",
        text: "two",
        path: join(root, "audio/other.flac"),
        span: { start: 3, end: Infinity },
        speaker: "bob",
      },
    ]);
    expect(reasonsOf(listing).join("\n")).toMatch(
      /u3: wav.scp, line 3: a command is never run.*\nu4: segments, line 4/,
    );
    expect(existsSync(join(root, "ran"))).toBe(false);
  });

  it("names Kaldi's recordings that have no text, or that a command would alter", async () => {
    const listing = await list({
      "my takes/a 1.wav": "",
      "wav.scp": `a sox "my takes/a 1.wav" -t wav - |\nslow sox "my takes/a 1.wav" -t wav - speed 0.9 |\nb b.wav`,
      "text.txt": "a One.\nslow One.",
    });
    expect(textsOf(listing)).toEqual({ a: "One." });
    expect(reasonsOf(listing).join("\n")).toMatch(/^b: no transcript.*\nslow: wav.scp, line 2: a command is never run/);
  });

  it("leaves out Common Voice's invalidated clips, and knows its speakers", async () => {
    const table = (...lines) => ["client_id\tpath\tsentence_id\tsentence\tup_votes", ...lines].join("\n");
    const listing = await list({
      ...Object.fromEntries([1, 2, 3].map((number) => [`clips/cv_${number}.mp3`, ""])),
      "validated.tsv": table(`ann\tcv_1.mp3\tf00\t${A}\t2`, `bob\tcv_2.mp3\tf01\t${C}\t2`),
      "invalidated.tsv": table(`ann\tcv_3.mp3\tf02\t${C}\t0`),
    });
    expect([textsOf(listing), speakersOf(listing)]).toEqual([{ cv_1: A, cv_2: C }, ["ann", "bob"]]);
    expect(reasonsOf(listing)).toEqual(["cv_3: the corpus marks this recording as rejected"]);
  });

  it("takes no column of counts or row numbers for the names", async () => {
    const listing = await list({ "01.wav": "", "02.wav": "", "a.tsv": `2\t1\t02.wav\t${A}\n2\t2\t01.wav\t${C}` });
    expect(textsOf(listing)).toEqual({ "02": A, "01": C });
  });

  it.each([
    ["ID|X|TEXT", "ann", "bob", "speaker"],
    ["ID|X|EN|TEXT", "0", "1", "speaker"],
    ["ID\tX\tTEXT", "Ann Lee", "Bob Ray", "speaker"],
    ["ID|X|TEXT", "neutral", "cheerful", "tag"],
    ["ID|TEXT|X", "fine", "again", "tag"],
  ])("takes X in %j, with %s and %s, for a %s", async (layout, usual, other, field) => {
    const values = [usual, other, usual, usual];
    const row = (text, i) => layout.replace("ID", `t${i}`).replace("TEXT", text).replace(/\bX\b/, values[i]);
    const audio = Object.fromEntries(values.map((_, i) => [`t${i}.wav`, ""]));
    const { entries } = await list({ ...audio, "metadata.csv": [A, B, C, "No more now."].map(row).join("\n") });
    expect(entries.map(({ speaker, tag }) => ({ speaker, tag }))).toEqual(values.map((value) => ({ [field]: value })));
  });

  it("reads Lada's accepted takes, with their stress marks", async () => {
    const row = (file) => JSON.stringify({ file, orig_text_wo_stress: "Це замок.", orig_text: "Це за́мок." });
    const listing = await list({
      "metadata.jsonl": `${row("1.ogg")}\n${row("2.ogg")}`,
      "accept/1.ogg": "",
      "accept/metadata.jsonl": row("1.ogg"),
      "reject/2.ogg": "",
      "reject/metadata.jsonl": row("2.ogg"),
    });
    expect(textsOf(listing)).toEqual({ "accept/1": "Це за́мок." });
    expect(reasonsOf(listing)).toEqual(["reject/2: the corpus marks this recording as rejected"]);
  });

  it("names each row and recording that it cannot use", async () => {
    const metadata = "gone|Zero.\na|One.\nb|Two.\na|one\nc";
    const listing = await list({ "metadata.csv": metadata, "a.wav": "", "c.wav": "", "d.wav": "" });
    expect(textsOf(listing)).toEqual({ a: "One." });
    expect(reasonsOf(listing)).toEqual([
      'gone: metadata.csv, line 1: there is no recording named "gone"',
      'b: metadata.csv, line 3: there is no recording named "b"',
      "c: metadata.csv, line 5: no words to be spoken",
      "d: no transcript names this recording",
    ]);
  });

  it.each([
    ["metadata.csv, line 1 and metadata.csv, line 3", { "metadata.csv": "a|One.\nb|Two.\nA.wav|Again." }],
    [
      "metadata.csv, line 1 and lists/more.csv, line 1",
      { "metadata.csv": "a|One.\nb|Two.", "lists/more.csv": "a|Again." },
    ],
    ["metadata.csv, line 1 and a.txt", { "metadata.csv": "a|One.\nb|Two.", "a.txt": "Again.", "b.txt": "two" }],
    ["a.txt and a.lab", { "a.txt": "One.", "a.lab": "Again.", "b.txt": "Two." }],
    ["all.json, line 1 and all.json, line 3", { "all.json": '{"a": "One.", "b": "Two.", "a": "Again."}' }],
    ["text, line 1 and text, line 3", { "wav.scp": "a a.wav\nb b.wav", text: "a One.\nb Two.\na Again." }],
  ])("uses neither of two transcripts, in %s", async (places, files) => {
    const listing = await list({ "a.wav": "", "b.wav": "", ...files });
    expect(textsOf(listing)).toEqual({ b: "Two." });
    expect(listing.dropped).toEqual([
      { id: "a", kind: "conflict", reason: expect.stringContaining(`${places} give this recording different texts`) },
    ]);
  });

  it("sees no conflict in texts that are said alike, or in another sitting's row", async () => {
    const pronounce = (text) => text.replace("5", "five");
    const files = { "a.wav": "", "metadata.csv": "a|It is 5.", "a.txt": "It is five." };
    expect(textsOf(await list(files, { pronounce }))).toEqual({ a: "It is 5." });
    const sittings = { "x/a.csv": "1|X.\n2|Lost.", "x/1.wav": "", "y/a.csv": "2|Y.", "y/2.wav": "" };
    expect(textsOf(await list(sittings))).toEqual({ "x/1": "X.", "y/2": "Y." });
  });

  it("goes on with a chapter whose subtitles differ from its text, and says so", async () => {
    const { entries, notes } = await list({ "a.wav": "", "a.txt": FIRST, "a.srt": "1\n0:01.0 --> 0:02.0\nNight" });
    expect([entries[0].text, notes[1]]).toEqual([FIRST, "a.txt and a.srt give a different texts. The first is used."]);
  });

  it("says which layout it chose, and when another would give other words", async () => {
    const notes = async (content) => (await list({ "a.wav": "", "b.wav": "", "list.txt": content })).notes;
    expect(await notes("a|One.\nb|Two.")).toEqual([
      "The transcripts in list.txt are read as a table with | between its cells.",
    ]);
    expect(await notes("a: One [cough].\nb: Two.")).toEqual([
      "The transcripts in list.txt are read as rows like NAME: TEXT.",
    ]);
    expect(await notes("a - Ann says hello.|a\nb - Bob does not.|b")).toEqual([
      expect.stringMatching(
        /with \| between its cells. It also fits rows like NAME - TEXT.*line 1 would then say "Ann/,
      ),
    ]);
  });

  it("says what it expected when a folder has no transcripts or no recordings", async () => {
    await expect(list({ ...AUDIO, "metadata.csv": "x|One." })).rejects.toThrow(/no row of metadata.csv.*"01\|What/);
    await expect(list({ ...AUDIO, "script.txt": "One.\nTwo." })).rejects.toThrow("has 2 lines for 3 recordings");
    await expect(list({ ...AUDIO, "script.docx": "PK" })).rejects.toThrow(
      "script.docx cannot be read: save it as .txt",
    );
    await expect(list({ "takes.zip": "" })).rejects.toThrow("unpack the zip");
    await expect(list(AUDIO, { transcripts: "nowhere.txt" })).rejects.toThrow("no such file");
  });
});
