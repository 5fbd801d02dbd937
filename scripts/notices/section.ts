import { NOTICE_RULE } from "../build/licences.ts";

const SECTION = /(?<=^## Libraries compiled into the package\n).*?(?=^## )/ms;

const INTRODUCTION = `
\`npm run notices\` writes this section from what the build bundles. The package has the full licence text of every
library in \`dist/LICENSES.txt\`. Those of the libraries that are compiled to WebAssembly also follow the table.
`;

/** The third-party notices, with their first section made from the text of `dist/LICENSES.txt`. */
export function withBundledLibraries(notices: string, licences: string): string {
  const libraries = licences
    .split(NOTICE_RULE)
    .slice(1)
    .flatMap((notice) => {
      const [, title, licence = "", text = ""] = /^([^\n]*?) \(([^\n]*)\)\n\n(.*)$/s.exec(notice) ?? [];
      // Without its version, a row stays true after an update.
      return title ? [{ name: title.replace(/ \d\S*$/, ""), licence, text: text.trim() }] : [];
    });
  const texts = libraries
    .filter(({ name }) => name.includes(", inside "))
    .map(({ name, text }) => `### ${name.split(",")[0]}\n\n\`\`\`\n${text}\n\`\`\`\n\n`);
  const table = tableOf(new Map(libraries.map(({ name, licence }) => [name, licence])));
  return notices.replace(SECTION, () => `${INTRODUCTION}\n${table}\n${texts.join("")}`);
}

/** Its columns are padded as the formatter would pad them. */
function tableOf(licences: ReadonlyMap<string, string>): string {
  const rows = [["Library", "Licence"], ...licences];
  const widths = [0, 1].map((column) => Math.max(...rows.map((row) => row[column]!.length)));
  const rule = widths.map((width) => "-".repeat(width));
  return [rows[0]!, rule, ...rows.slice(1)]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |\n`)
    .join("");
}
