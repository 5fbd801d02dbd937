// Does reading a document cost in proportion to its size? Each kind is read at 1 MB and at 10 MB, under a heap of 1 GB.
// Usage: npx tsx bench/documents/scaling.ts [PATTERN]
import { spawnSync } from "node:child_process";
import { bookOf } from "../../packages/documents/src/fixtures/book.ts";
import { readDocument } from "../../packages/documents/src/index.ts";

const PROSE = "The tide went out and left the boats on the sand, where they lay until evening. ";
const TAGGED = `<p>${PROSE}<em>Then</em> <a href="b">it came</a> back &amp; stayed.</p>\n`;

/** A file's name, what it opens with, and what it repeats. */
const KINDS: Readonly<Record<string, readonly [name: string, opening: string, unit: string]>> = {
  "Markdown prose": ["a.md", "", `## Tides\n\n${PROSE}*Then* [it came](b) \`back\`.\n\n- One\n- Two\n\n`],
  "Markdown table": ["a.md", "| a | b |\n|---|---|\n", "| tide | boats |\n"],
  "Markdown list": ["a.md", "", "- the tide\n"],
  "Markdown spaces": ["a.md", "a", "          "],
  "Markdown paragraph of links": ["a.md", "", "[tide](https://example.org) "],
  "Markdown unmatched marks": ["a.md", "", "a [b *c _d $e <f "],
  "HTML prose": ["a.html", "<nav><a href=a>Up</a></nav>", TAGGED],
  "HTML table": ["a.html", "<style>td+td{display:block}</style><table>", "<tr><td>tide<td>boats"],
  "HTML spaces": ["a.html", "a", "          "],
  EPUB: ["a.epub", "", TAGGED],
  SubRip: ["a.srt", "", `1\n00:00:01,000 --> 00:00:02,000\n<i>${PROSE}</i> [rain]\n\n`],
};

async function measure(kind: string, length: number): Promise<void> {
  const [name, opening, unit] = KINDS[kind]!;
  const text = `${opening}${unit.repeat((length - opening.length - 1) / unit.length)}z`;
  const content = name === "a.epub" ? bookOf({ files: { "a.xhtml": text } }) : text;
  const before = process.cpuUsage();
  await readDocument(content, { name });
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify([(user + system) / 1e6, process.resourceUsage().maxRSS / 1000]));
}

function inProcess(kind: string, length: number): [seconds: number, megabytes: number] {
  const args = ["--max-old-space-size=1024", ...process.execArgv, process.argv[1]!, kind, String(length)];
  const { stdout, status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${kind} failed at ${length} characters: ${stderr.slice(0, 500)}`);
  return JSON.parse(stdout);
}

const [pattern = "", length] = process.argv.slice(2);
if (length) await measure(pattern, Number(length));
else
  for (const kind of Object.keys(KINDS).filter((each) => new RegExp(pattern).test(each))) {
    const [[small], [large, peak]] = [inProcess(kind, 1e6), inProcess(kind, 1e7)];
    const growth = (large / small).toFixed(1);
    console.log(
      `${kind}: ${large.toFixed(1)} s of CPU for 10 MB, ${growth} times that for 1 MB; peak ${peak.toFixed(0)} MB`,
    );
  }
