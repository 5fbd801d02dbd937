import { expect, it } from "vitest";
import { parseScript, readScript } from "./script.ts";

it("takes each distinct line, whatever ends it", () => {
  expect(parseScript("One.\r\n\r\n  Two\t too. \rOne.\n* * *\n3\n")).toEqual(["One.", "Two too.", "3"]);
});

it("refuses an empty script, and a text that is not one", () => {
  expect(() => parseScript(" \n")).toThrow("no sentences");
  expect(() => parseScript(`Title\n${"A whole paragraph. ".repeat(60)}`)).toThrow("Line 2 is too long");
});

it.each([
  ["UTF-16", Buffer.from("\ufeffA café.\r\n", "utf16le")],
  ["Windows-1252", Buffer.from("A café.\r\n", "latin1")],
])("reads a file in %s", async (_, bytes) => {
  expect(await readScript(new File([bytes], "script.txt"))).toEqual(["A café."]);
});

it("reads Ukrainian in KOI8-U", async () => {
  const file = new File([Buffer.from("e4cfc2d2c9ca20c4c5ced82c20d1cb20d3d0d2c1d7c93f", "hex")], "script.txt");
  expect(await readScript(file)).toEqual(["Добрий день, як справи?"]);
});
