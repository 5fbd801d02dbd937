/** The code page that Windows uses for each language. */
const CODE_PAGES: Readonly<Record<string, string>> = { en: "windows-1252", fr: "windows-1252", uk: "windows-1251" };

/** How much of a file's start is looked at. */
export const SAMPLE_BYTES = 4096;

const XML_DECLARATION = /^<\?xml[^>]{0,80}encoding\s*=\s*["']([\w.:-]+)["']/;

const EAST_ASIAN_ENCODINGS = ["shift_jis", "euc-jp", "euc-kr", "gb18030", "big5"];
/** Bytes that are rare signs in both Windows pages, and halves of common characters in the East Asian encodings. */
const RARE_SIGN = /[\x81-\x84\x86-\x90\x98-\x9b\x9d-\x9f\xa1-\xa4\xa6\xa7\xac\xad\xb0\xb1\xb5-\xb7\xb9\xbc-\xbe]/g;

/** One character for each byte, so that patterns can run over bytes. */
function asCharacters(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** The encoding that a byte-order mark names. */
export function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? "utf-32" : "utf-16le";
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return "utf-32";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** UTF-16 with no mark. In Latin and Cyrillic text, every second byte is nearly always 0 or 4. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length, SAMPLE_BYTES) >> 1;
  const high = [0, 0];
  for (let i = 0; i < 2 * pairs; i++) if (bytes[i] === 0 || bytes[i] === 4) high[i & 1]!++;
  const [even = 0, odd = 0] = high;
  if (odd > pairs / 2 && even < odd / 4) return "utf-16le";
  return even > pairs / 2 && odd < even / 4 ? "utf-16be" : undefined;
}

/** The code page that an XML declaration names. One that claims Unicode is often wrong, and is not needed. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const sample = asCharacters(bytes);
  // This one is all ASCII, and declares itself by the escape that starts its Japanese.
  if (sample.includes("\x1b$B")) return "iso-2022-jp";
  const label = XML_DECLARATION.exec(sample)?.[1];
  return label && !/^utf|ascii/i.test(label) ? label : undefined;
}

/** Whether bytes that are not valid UTF-8 are more so than not, as after a cut or a paste from another file. */
export function isDamagedUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes.subarray(0, SAMPLE_BYTES));
  return count(text, /[^\p{ASCII}\ufffd]/gu) >= count(text, /\ufffd/g);
}

/** Whether bytes make runs of Chinese, Japanese or Korean characters, and would be full of odd signs in a Windows page. */
export function isEastAsian(bytes: Uint8Array): boolean {
  const sample = asCharacters(bytes);
  if (count(sample, RARE_SIGN) <= count(sample, /[\x80-\xff]/g) / 12) return false;
  return EAST_ASIAN_ENCODINGS.some((label) => {
    try {
      const text = new TextDecoder(label, { fatal: true }).decode(bytes.subarray(0, SAMPLE_BYTES), { stream: true });
      return /[\u3000-\u9fff\uac00-\ud7a3]{2}/.test(text);
    } catch {
      return false;
    }
  });
}

/**
 * Tells the two Windows code pages apart, or gives up. Western letters above ASCII stand among ASCII letters, and
 * Cyrillic ones make whole words. Where there are neither, the language decides.
 */
export function guessCodePage(bytes: Uint8Array, language: string | undefined): string | undefined {
  const sample = asCharacters(bytes);
  const western = count(sample, /[A-Za-z][\xc0-\xff]|[\xc0-\xff][A-Za-z]/g);
  const cyrillic = count(sample, /[\xc0-\xff\xb3\xba\xbf]{3}/g);
  const ofLanguage = CODE_PAGES[language ?? ""];
  if (cyrillic > 2 * western) {
    // KOI8 and the Asian encodings, read as Windows-1251, have capitals inside their words.
    return count(sample, /[\xe0-\xff][\xc0-\xdf]/g) > cyrillic / 8 ? undefined : "windows-1251";
  }
  // Mac Roman and the DOS pages keep their letters where Windows has signs, or nothing.
  if (/[\x81\x8d\x8f\x90\x9d]|[a-z][\x82\x86-\x89\x8b\x8e][a-z]?/.test(sample)) return undefined;
  if (western > 2 * cyrillic) return "windows-1252";
  if (cyrillic > 0) return undefined;
  // The two pages agree on punctuation and on most signs.
  return ofLanguage ?? (/[\xc0-\xff]/.test(sample) ? undefined : "windows-1252");
}
