import { inMicroseconds, type TimingsWriter } from "./writer.ts";

/** The version of the JSON that is written. */
const TIMINGS_VERSION = 1;
const LISTS = ["sentences", "words", "phones", "marks"] as const;

/** Timings as JSON, with one entry to a line. */
export function jsonWriter(): TimingsWriter {
  const counts = LISTS.map(() => 0);
  // With `<` escaped, the file can stand inside a page's script element.
  const entry = (item: object): string =>
    JSON.stringify(item, (_, value) => (typeof value === "number" ? inMicroseconds(value) : value)).replaceAll(
      "<",
      "\\u003c",
    );
  return {
    add: (timings) =>
      LISTS.map((list, i) => timings[list].map((item) => `${counts[i]!++ ? "," : ""}\n    ${entry(item)}`).join("")),
    frame(duration) {
      const head = `{\n  "format": "syntagm-timings",\n  "version": ${TIMINGS_VERSION},\n  "duration": ${inMicroseconds(duration)}`;
      return [...LISTS.map((list, i) => `${i ? "\n  ]" : head},\n  "${list}": [`), "\n  ]\n}\n"];
    },
  };
}
