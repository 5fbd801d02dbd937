// The library's models take 700 kB and 70 ms, so this file is built apart, and loaded only for bytes that are not UTF-8.
import { chardet } from "jschardet";

const UNICODE = ["utf-8", "utf-16le", "utf-16be"];
/** Their structure gives them away. Taken for a language's own code page, they would be spoken as gibberish. */
const MULTI_BYTE = ["cp932", "euc-jp", "cp949", "gb18030", "big5", "iso-2022-jp"];
/** In so few bytes, a Cyrillic word has that structure too. */
const SHORT = 16;
/** The Encoding Standard's labels, where the library has other names. */
const LABELS: Readonly<Record<string, string>> = {
  "utf-16-le": "utf-16le",
  "utf-16-be": "utf-16be",
  CP932: "shift_jis",
  CP949: "euc-kr",
  MacRoman: "macintosh",
  MacCyrillic: "x-mac-cyrillic",
  CP874: "windows-874",
};

/** What the start of an HTML or XML file declares. A claim to be UTF-8 has already proved wrong. */
function declaredIn(head: Uint8Array): string | null {
  if (!head.includes("<".charCodeAt(0))) return null;
  const { encoding, mimeType } = chardet.detect(head);
  return (mimeType === "text/html" || mimeType === "text/xml") && !/^(?:utf|ascii)/i.test(encoding ?? "")
    ? encoding
    : null;
}

/**
 * The encoding that a file's `head` declares, or else the likeliest for a `sample` of it, or undefined if that is not
 * text. Without code pages, any of the web's may win.
 */
export function detectEncoding(
  head: Uint8Array,
  sample: Uint8Array,
  codePages: readonly string[] | undefined,
): string | undefined {
  const candidates = codePages
    ? { includeEncodings: [...UNICODE, ...(sample.length > SHORT ? MULTI_BYTE : []), ...codePages] }
    : { encodingEra: chardet.EncodingEra.MODERN_WEB };
  const encoding = declaredIn(head) ?? chardet.detect(sample, candidates).encoding;
  return encoding === null ? undefined : (LABELS[encoding] ?? encoding);
}
