// The library's models take 700 kB and 70 ms, so this file is built apart, and loaded only for bytes that are not UTF-8.
import { chardet } from "jschardet";

const UNICODE = ["utf-8", "utf-16le", "utf-16be"];
/** Their structure gives them away. Taken for a language's own code page, they would be spoken as gibberish. */
const MULTI_BYTE = ["cp932", "euc-jp", "cp949", "gb18030", "big5"];
/** In so few bytes, a Cyrillic word has that structure too. */
const SHORT = 16;
/** The Encoding Standard's labels, where the library has other names. */
const LABELS: Readonly<Record<string, string>> = {
  "utf-16-le": "utf-16le",
  "utf-16-be": "utf-16be",
  CP932: "shift_jis",
  CP949: "euc-kr",
};

/** The likeliest encoding of some bytes, or undefined if they are not text. Without code pages, any of the web's may win. */
export function detectEncoding(bytes: Uint8Array, codePages: readonly string[] | undefined): string | undefined {
  const { encoding } = chardet.detect(
    bytes,
    codePages
      ? { includeEncodings: [...UNICODE, ...(bytes.length > SHORT ? MULTI_BYTE : []), ...codePages] }
      : { encodingEra: chardet.EncodingEra.MODERN_WEB },
  );
  return encoding === null ? undefined : (LABELS[encoding] ?? encoding);
}
