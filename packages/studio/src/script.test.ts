import { expect, it } from "vitest";
import { parseScript } from "./script.ts";

it("takes each distinct line, whatever ends it", () => {
  expect(parseScript("One.\r\n\r\n  Two\t too. \rOne.\n* * *\n3\n")).toEqual(["One.", "Two too.", "3"]);
});

it("refuses an empty script, and a text that is not one", () => {
  expect(() => parseScript(" \n")).toThrow("no sentences");
  expect(() => parseScript(`Title\n${"A whole paragraph. ".repeat(60)}`)).toThrow("Line 2 is too long");
});
