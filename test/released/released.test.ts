import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { ROOT } from "../../scripts/build/entries.ts";
import { unlisted } from "./changelog.ts";
import { type CommandReport, commandBreaks, factsOf, reportCommands } from "./command-report.ts";
import { typeBreaks } from "./type-breaks.ts";
import { reportTypes, type TypeReport } from "./type-report.ts";

const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));

const changelog = readFileSync(join(ROOT, "CHANGELOG.md"), "utf8");

const surfaceIn = (file: string): { commands: CommandReport; types: TypeReport } =>
  JSON.parse(readFileSync(join(FIXTURES, file), "utf8"));

describe.each(readdirSync(FIXTURES).filter((file) => file.endsWith(".json")))(
  "the built package, against %s",
  (file) => {
    const { commands, types } = surfaceIn(file);

    it("keeps every entry's types", () => {
      expect(unlisted(typeBreaks(types, reportTypes(ROOT)), changelog)).toEqual([]);
    });

    it("keeps every command, flag and choice", () => {
      expect(unlisted(commandBreaks(commands, reportCommands(ROOT, Object.keys(commands))), changelog)).toEqual([]);
    });
  },
);

describe.each(["431fb07", "7030816"])("a program written against %s", (release) => {
  // Inside the repository, "syntagm" resolves through package.json's `exports`, as it does for a user.
  const program = join(FIXTURES, `${release}.ts`);
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });

  it("compiles", () => {
    const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node";
    expect(node("node_modules/typescript/bin/tsc", ...flags.split(" "), program)).toMatchObject({
      stdout: "",
      status: 0,
    });
  });

  it("runs", () => {
    expect(node("--import", "tsx", program)).toMatchObject({ stderr: "", stdout: "done\n" });
  });
});

describe("the comparison", () => {
  const { types } = surfaceIn("431fb07.json");
  const breaksAfter = (row: string, member: string, type: string | undefined): string[] => {
    const { [member]: _, ...others } = types[row]!;
    return typeBreaks(types, { ...types, [row]: type ? { ...others, [member]: type } : others });
  };

  it.each([
    ["syntagm", "encode", "string"],
    ["LoadOptions", "language", "undefined | string"],
    ["PlanOptions", "tempo", 'undefined | "fast" | "normal" | "slow" | "brisk"'],
    ["Synthesizer.plan", "(2)", "undefined | number"],
    ["Speech", "peak", "number"],
  ])("lets %s gain %s: %s", (row, member, type) => {
    expect(breaksAfter(row, member, type)).toEqual([]);
  });

  it.each([
    ["syntagm", "formatTimings", undefined, "is gone"],
    ["syntagm/web", "type SpeakOptions", undefined, "is gone"],
    ["LoadOptions", "lexicon", undefined, "is gone"],
    ["PlanOptions", "tempo", 'undefined | "normal" | "slow"', 'can no longer be "fast"'],
    ["PlanOptions", "rate", "number", "can no longer be undefined"],
    ["BuildOptions", "speaker", "string", "is new and required"],
    ["Synthesizer.plan", "(2)", "number", "is new and required"],
    ["VoiceInfo", "name", "undefined | string", "may now be undefined"],
  ])("refuses %s with %s as %s", (row, member, type, fault) => {
    expect(breaksAfter(row, member, type)).toEqual([`${row}: ${member} ${fault}`]);
  });

  it("lets a break through only where an upgrade step lists it", () => {
    const breaks = ["say: -q", "say: --quiet", "plan", "LoadOptions: lexicon is gone"];
    const text = [
      "### Upgrading",
      "- Leave out `-q`, as in `plan`.\n  <!-- breaks: say: -q -->",
      "- <!-- breaks: plan -->",
      "### New",
      "- Less noise. <!-- breaks: say: --quiet -->",
    ].join("\n");
    expect(unlisted(breaks, text)).toEqual(breaks.slice(1));
  });

  it("refuses a lost flag, choice or command, and lets new ones pass", () => {
    const say = (...flags: string[]) => ({ say: factsOf(`Usage: say [options]\n\nOptions:\n  ${flags.join("\n  ")}`) });
    const few = say('--as <form>  what (choices: "words")');
    const many = say('--as <form>  what (choices: "words",\n     "phones")', "-q, --quiet  less");
    expect(commandBreaks(few, many)).toEqual([]);
    expect(commandBreaks(many, few)).toEqual(["say: --as phones", "say: -q", "say: --quiet"]);
    expect(commandBreaks(few, {})).toEqual(["say"]);
  });
});
