import { expect, it } from "vitest";
import { spansOf, textOf } from "../fixtures/read.ts";
import { readDocument } from "../index.ts";

const srt = (...cues) =>
  cues.map((cue, at) => `${at + 1}\n00:00:0${at},000 --> 00:00:0${at + 1},000\n${cue}\n`).join("\n");

it.each([
  ["Press [Enter] to call the agency (NASA) now.", "Press [Enter] to call the agency (NASA) now."],
  ["[Enter] opens it, so press [Enter]", "[Enter] opens it, so press [Enter]"],
  ["Call the agency\n(NASA)", "Call the agency (NASA)"],
  ["(I think so.)", "(I think so.)"],
  ["Press <Enter> if a <b", "Press <Enter> if a <b"],
  ["[door\nslams] Who is it? (KNOCKING)", "Who is it?"],
  ["<i>[Ann]:</i> I was [laughs] so (sighs) glad", "I was so glad"],
  ["- [gun fires]\n- Run!", "Run!"],
])("takes brackets for a note only when they are one: %j", async (cue, expected) => {
  expect(await textOf(srt(cue), "a.srt")).toBe(expected);
});

it.each([
  [
    "1\n-00:00:00,200 --> 00:00:02,000\nCome in.\n\n2\n00:00:03,000 --> 00:00:04,000\nSit down.\n",
    "Come in. Sit down.",
  ],
  ["1 00:00:01,000 --> 00:00:02,000\nCome in.", "Come in."],
  ["WEBVTT\nKind: captions\n\n00:01.000 --> 00:03.000\n<v A>Hi</v><v B>there</v>\n", "Hi | there"],
  [
    "WEBVTT\n\n00:01.000 --> 00:03.000\nOne\n\ntwo\n\nNOTE x\ny\n\nname\n00:03.000 --> 00:04.000\nthree",
    "One two three",
  ],
])("loses no cue of %j", async (source, expected) => {
  const { text, warnings } = await readDocument(source, { format: "srt" });
  expect([text.replace("\n\n", " | "), warnings]).toEqual([expected, []]);
});

it("warns of what it does not read", async () => {
  const source = `1\n00:00:00,000\nNo end time\n\n${srt("[thunder]", "Hello.", "[rain]")}`;
  const { warnings } = await readDocument(source, { format: "srt" });
  expect(warnings).toMatchObject([
    { message: expect.stringMatching(/before the first subtitle/), start: 0 },
    { message: 'the subtitle "[thunder]" is only a note, and is not read, nor is 1 other', start: source.indexOf("[") },
  ]);
});

it("follows WebVTT's languages", async () => {
  const document = await readDocument("WEBVTT\n\n00:01.000 --> 00:03.000\nSay <lang fr>oui</lang> now");
  expect(spansOf(document)).toEqual([["oui", { language: "fr" }]]);
});
