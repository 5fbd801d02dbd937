import { readdirSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { workplace } from "./command.ts";

const FILES = {
  "a.wav": "old",
  "b.wav": "old",
  "in.txt": "Hello.",
  "list.json": "[]",
  "picture.png": Buffer.of(0x89, 0x50, 0, 0),
};

it.each([
  ["sya hello", /unknown command 'sya'.*say/],
  ["say -o a.wav", /stdin is empty/],
  ["say ... -o a.wav", /nothing to say/],
  ["say hello -f in.txt -o a.wav", /not both/],
  ["say -f gone.txt -o a.wav", /gone\.txt: there is no such file/],
  ["say -f picture.png -o a.wav", /picture\.png.*binary/],
  ["say -f in.txt -o in.txt", /also an input/],
  ["say hello -o gone/a.wav", /folder does not exist/],
  ["say hello -o .", /names a folder/],
  ["say hello -o a.m4a", /end the name with one of \.wav, \.mp3/],
  ["say hello -o a.wav --format mp3", /end it with \.mp3/],
  ["say hello -o a.wav --bitrate 32k", /only for mp3 and opus/],
  ["say hello -o a.mp3 --sample-rate 96000", /MP3 cannot hold 96000 Hz/],
  ["say hello --each-line", /-o must be a folder/],
  ["say hello -o a.wav --each-line", /a folder is needed/],
  ["say hello -o a.wav --rate 9", /--rate.*from 0.25 to 4/],
  ["say hello -o a.wav --pitch high", /--pitch.*from -12 to 12/],
  ["say hello -o a.wav --modify twice", /never, needed, always/],
  ["say hello -o a.wav --voice nobody", /no voice named "nobody"/],
  ["say hello -o a.wav --timings a.txt", /\.json, \.vtt, \.srt or \.TextGrid/],
  ["say <speak>a</b> --ssml -o a.wav", /line 1, column 9/],
  ["say hello -o a.wav --lexicon in.txt", /in\.txt, line 1/],
  ["say -f in.txt -o a.wav --encoding klingon", /no encoding "klingon"/],
  ["say --plan in.txt -o a.wav", /in\.txt is not a plan/],
  ["say --plan list.json -o a.wav", /plan/],
  ["say --plan list.json --rate 2 -o a.wav", /cannot be used with/],
  ["pronounce hello --language xx", /choices are en/],
  ["inspect in.txt", /in\.txt: this is not a voice file/],
  ["build-voice . -o me.voice", /transcripts/],
])("`syntagm %s` gets one line, and changes no file", (line, message) => {
  const { run, cwd, path, read } = workplace();
  for (const [name, content] of Object.entries(FILES)) writeFileSync(path(name), content);
  const { status, stdout, stderr } = run(line.split(" "));
  expect(stderr).toMatch(/^error: [^\n]+\n$/);
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([1, ""]);
  expect(readdirSync(cwd)).toEqual(Object.keys(FILES));
  for (const [name, content] of Object.entries(FILES)) expect(read(name)).toEqual(Buffer.from(content));
});
