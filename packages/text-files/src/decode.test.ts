import { expect, it } from "vitest";
import { english } from "../../language-en/src/index.ts";
import { french } from "../../language-fr/src/index.ts";
import { ukrainian } from "../../language-uk/src/index.ts";
import { decodeStream, decodeText } from "./decode.ts";

const ENGLISH = "A naïve café — “don’t” pay €5.\r\n";
const UKRAINIAN = "Ні, її ґанок є тут.";
const HUNGARIAN = "Az őrült idő múlása gyönyörű.";
const bytes = (characters) => Buffer.from(characters, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

/** A text in a code page of one byte a character. */
function inCodePage(label, text) {
  const characters = new TextDecoder(label).decode(Uint8Array.from(Array(256).keys()), { stream: true });
  return Buffer.from([...text].map((character) => characters.indexOf(character)));
}

it.each([
  ["UTF-8", Buffer.from(ENGLISH), ENGLISH, english],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${ENGLISH}`), ENGLISH, english],
  ["UTF-16LE with a mark", utf16(`\ufeff${ENGLISH}`), ENGLISH, english],
  ["UTF-16BE with a mark", utf16(`\ufeff${ENGLISH}`).swap16(), ENGLISH, english],
  ["UTF-16LE", utf16(UKRAINIAN), UKRAINIAN, ukrainian],
  ["UTF-16BE", utf16(ENGLISH).swap16(), ENGLISH, english],
  ["Windows-1252", bytes("A na\xefve caf\xe9 \x97 \x93don\x92t\x94 pay \x805.\r\n"), ENGLISH, english],
  ["one letter of Windows-1252", bytes("A caf\xe9."), "A café.", english],
  ["one word of KOI8-U", inCodePage("koi8-u", "Так"), "Так", ukrainian],
  ["Windows-1251", bytes("\xcd\xb3, \xbf\xbf \xb4\xe0\xed\xee\xea \xba \xf2\xf3\xf2."), UKRAINIAN, ukrainian],
  ["KOI8-U", inCodePage("koi8-u", UKRAINIAN), UKRAINIAN, ukrainian],
  ["KOI8-U with no language", inCodePage("koi8-u", UKRAINIAN), UKRAINIAN, {}],
  ["Windows-1250 with no language", inCodePage("windows-1250", HUNGARIAN), HUNGARIAN, {}],
])("reads %s, whole and in pieces", async (_, file, text, { codePages }) => {
  expect(await decodeText(file, { codePages })).toBe(text);
  const pieces = file.toString("hex").match(/.{1,10}/g);
  let streamed = "";
  for await (const piece of decodeStream(
    pieces.map((hex) => Buffer.from(hex, "hex")),
    { codePages },
  ))
    streamed += piece;
  expect(streamed).toBe(text);
});

it("finds the code page of a long file whose start is all ASCII", async () => {
  const text = `${"Plain words. ".repeat(30_000)}“Don’t,” said the señor.`;
  expect((await decodeText(inCodePage("windows-1252", text), english)) === text).toBe(true);
});

it("lets the language, a declaration or the user settle a doubt", async () => {
  const { codePages } = english;
  expect(await decodeText(bytes("\xe0 5"), { codePages })).toBe("à 5");
  expect(await decodeText(bytes("\xe0 5"), { codePages, encoding: "cp1251" })).toBe("а 5");
  expect(await decodeText(bytes('<?xml version="1.0" encoding="koi8-r"?>\xc1'))).toMatch(/>а$/);
});

it.each(
  `windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258
  windows-874 iso-8859-1 iso-8859-2 iso-8859-4 iso-8859-5 iso-8859-7 iso-8859-9 iso-8859-10 iso-8859-13 iso-8859-15 koi8-r
  koi8-u ibm866 macintosh x-mac-cyrillic shift_jis euc-jp euc-kr gbk gb2312 gb18030 big5`.split(/\s+/),
)("follows a declaration of %s, however far the first accent is from it", async (label) => {
  for (const head of [`<?xml version="1.0" encoding="${label}"?>`, `<html><meta charset="${label}">`]) {
    const file = bytes(`${head}${"<p>Plain words.</p>".repeat(500)}\xe4\xe9.`);
    const text = await decodeText(file, english);
    expect(text.slice(-5)).toBe(new TextDecoder(label).decode(file, { stream: true }).slice(-5));
  }
});

it("follows a declaration of ISO-2022, whose bytes are all ASCII", async () => {
  expect(await decodeText(bytes('<meta charset="iso-2022-jp">\x1b$B:#F|\x1b(B'), english)).toMatch(/>今日$/);
});

it("reads a file that was saved again as UTF-8 and kept its old declaration", async () => {
  expect(await decodeText(Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>café</a>'))).toContain("café");
});

it.each([
  [bytes("\x89PNG\r\n\x1a\n\0\0\0\rIHDR"), /x.txt is a binary file/],
  [Buffer.from("Le café est prêt.\0\nÇa coûte 5 €, dit Noël.\n"), /binary/],
  [bytes("%PDF-1.7\n"), /PDF/],
  [bytes("\xff\xfe\0\0A\0\0\0"), /UTF-32/],
  [Buffer.concat([Buffer.from("“One”\n“two”\n"), bytes("caf\xe9 ")]), /line 3: this is not valid UTF-8/],
])("refuses what it cannot read (%#)", (file, message) =>
  expect(decodeText(file, { name: "x.txt", codePages: english.codePages })).rejects.toThrow(message),
);

it.each([
  ["shift_jis", "Hello. 今日は良い天気ですね。", "48656c6c6f2e208da193fa82cd97c782a293568b4382c582b782cb8142"],
  ["euc-jp", "今日は良い天気ですね。", "baa3c6fca4cfcec9a4a4c5b7b5a4a4c7a4b9a4cda1a3"],
  ["gbk", "Hello 今天天气很好，我们去公园。", "48656c6c6f20bdf1ccecccecc6f8badcbac3a3acced2c3c7c8a5b9abd4b0a1a3"],
  ["big5", "今天天氣很好，我們去公園。", "a4b5a4d1a4d1aef0abdca66ea141a7daadcca568a4bdb6e9a143"],
  ["euc-kr", "안녕하세요. 오늘 날씨가 좋습니다.", "bec8b3e7c7cfbcbcbfe42e20bfc0b4c320b3afbebeb0a120c1c1bdc0b4cfb4d92e"],
])("does not take %s for a Western code page", async (_, text, hex) => {
  expect(await decodeText(Buffer.from(hex, "hex"), english)).toBe(text);
});

it("takes no Western text for East Asian", async () => {
  for (const text of ["Les éléments à 25°C", "£5 ±½", "¡Hola, señor!"])
    expect(await decodeText(bytes(text), french)).toBe(text);
});
