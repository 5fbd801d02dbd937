// The processor time of cutting plain text into sentences, at a usual size and at ten times that. A ratio near 10 is linear.
// Usage: NODE_OPTIONS=--max-old-space-size=1024 npx tsx bench/text/plain-cost.ts [CHARACTERS]
import { loadLanguage } from "@syntagm/engine/internal";
import { Segmenter, SKIPS } from "@syntagm/linguistic";

const UNITS: Readonly<Record<string, string>> = {
  prose: "The tide went out, and left the boats on the sand. ",
  "a chat answer": "## Steps\n\n1. Open **the file** and [read](https://example.org) it.\n- Run `ls` *now*.\n\n",
  spaces: " ",
  "blank lines": "\n",
  links: "[a link](x.org) ",
  "open brackets": "[a (",
  "open stars": "*a **b ",
  "open comments": "<!-- a ",
  "open tags": '<a b="',
  "open formulas": "\\( a ",
  "one word": "w",
  verse: "The tide has turned\n",
};

const usual = Number(process.argv[2] ?? 20_000);
const language = await loadLanguage("en");

function timeOf(unit: string, length: number): number {
  const text = unit.repeat(length / unit.length);
  const before = process.cpuUsage();
  const segmenter = new Segmenter(language, () => {}, { skip: SKIPS });
  for (const _ of segmenter.push(text));
  segmenter.end();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const rows = Object.entries(UNITS).map(([kind, unit]) => {
  timeOf(unit, usual);
  const [small, large] = [timeOf(unit, usual), timeOf(unit, 10 * usual)];
  return [
    kind,
    { ms: Math.round(small), "ms at ten times": Math.round(large), ratio: Number((large / small).toFixed(1)) },
  ];
});
console.table(Object.fromEntries(rows));
console.log(`${Math.round(process.resourceUsage().maxRSS / 1024)} MB at most`);
