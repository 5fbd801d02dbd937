import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** Each command's arguments and flags, as the facts that a script may rely on, such as `--tempo slow`. */
export type CommandReport = Readonly<Record<string, readonly string[]>>;

/** Reads the help of the built command in a package's folder: that of the named commands, or else of all. */
export function reportCommands(folder: string, names?: readonly string[]): CommandReport {
  const help = (...args: string[]): string =>
    execFileSync(process.execPath, [join(folder, "dist/cli.js"), ...args, "--help"], { encoding: "utf8" });
  const main = help();
  const listed = itemsOf(main, "Commands").map((item) => item.split(/[ |]/)[0]!);
  const commands = listed.filter((name) => name !== "help" && (!names || names.includes(name)));
  return Object.fromEntries([["syntagm", factsOf(main)], ...commands.map((name) => [name, factsOf(help(name))])]);
}

/** What a script written for the released command would miss. */
export function commandBreaks(released: CommandReport, present: CommandReport): string[] {
  return Object.entries(released).flatMap(([command, facts]) => {
    const now = present[command];
    return now ? facts.filter((fact) => !now.includes(fact)).map((fact) => `${command}: ${fact}`) : [command];
  });
}

/** The facts in one command's help. */
export function factsOf(help: string): string[] {
  const usage = /^Usage: .*\[options\](.*)/.exec(help)![1]!.split(" ").filter(Boolean);
  const required = usage.filter((argument) => argument.startsWith("<")).length;
  // A command that asks for fewer arguments still takes what it took.
  const counts = [0, 1, 2].filter((n) => n >= required && (n <= usage.length || usage.at(-1)?.includes("...")));
  const flags = help.split("\n\n").flatMap((section) => section.split(/\n {2}(?=-)/).slice(1));
  return [...counts.map((count) => `takes ${count} argument(s)`), ...flags.flatMap(factsOfFlag)];
}

function factsOfFlag(item: string): string[] {
  const [, names, value] = /^((?:-[\w-]+(?:, )?)+)( [<[]\S+)?/.exec(item)!;
  const text = item.replace(/\s+/g, " ");
  const flags = names!.split(", ");
  const choices = /choices: ((?:"[^"]+"(?:, )?)+)/.exec(text)?.[1]?.match(/[^", ]+/g) ?? [];
  return [
    ...flags.map((flag) => (value ? `${flag} VALUE` : flag)),
    ...choices.map((choice) => `${flags.at(-1)} ${choice}`),
  ];
}

function itemsOf(help: string, heading: string): string[] {
  const section = help.split("\n\n").find((text) => text.startsWith(`${heading}:`)) ?? "";
  return section.split(/\n {2}(?=\S)/).slice(1);
}
