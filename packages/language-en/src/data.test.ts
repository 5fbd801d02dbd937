import { readFileSync } from "node:fs";
import { joinPhones, readText } from "@syntagm/linguistic";
import { expect, it } from "vitest";
import { readEntries } from "../training/entries.ts";
import { readEnglishData } from "./data.ts";
import { Dictionary } from "./dictionary.ts";
import { english } from "./english.ts";
import { data, language } from "./fixtures/load.ts";

const tiny = readFileSync(new URL("fixtures/format-1.bin", import.meta.url));

it("reads a file of format 1, made from four words", () => {
  const [{ words }] = readText("cat sat pam", english.create(tiny));
  expect(words.map((word) => joinPhones(word.syllables))).toEqual(["K AE1 T", "S AE1 T", "P AE1 M"]);
  expect(words.slice(0, 2).map((word) => word.pos)).toEqual(["NOUN", "VERB"]);
});

it("names what is wrong with a file", () => {
  const bytes = Uint8Array.from(tiny);
  expect(() => english.create(new TextEncoder().encode("<!doctype html><title>404"))).toThrow("not a Syntagm");
  expect(() => english.create(bytes.with(4, 2))).toThrow("format 2");
  expect(() => english.create(bytes.subarray(0, -1))).toThrow("damaged");
  expect(() => english.create(bytes.with(100, bytes[100] ^ 1))).toThrow("damaged");
});

it("holds the whole dictionary, and no near miss of its words", { timeout: 60_000 }, () => {
  const dictionary = new Dictionary(readEnglishData(data)[0], [...language.phones.keys()]);
  const entries = readEntries();
  const probes = [...entries.keys()].flatMap((word, index) =>
    index % 7 ? word : [word, `${word}q`, word.slice(0, -1)],
  );
  expect(probes.filter((word) => dictionary.lookUp(word).join(";") !== (entries.get(word) ?? []).join(";"))).toEqual(
    [],
  );
});
