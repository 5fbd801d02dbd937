import { listVoices } from "@syntagm/engine";
import type { Command } from "commander";
import { writeLines } from "../output.ts";

/** Adds `syntagm voices`. */
export function addVoices(program: Command): void {
  program.command("voices").description("list the built-in voices").option("--json", "print JSON").action(voices);
}

function voices({ json }: { readonly json?: boolean }): Promise<void> {
  if (json) return writeLines([JSON.stringify(listVoices(), undefined, 2)]);
  const rows = listVoices().map(({ name, language, gender, description, default: usual }) => [
    name,
    language,
    gender,
    usual ? `${description} (default for ${language})` : description,
  ]);
  const table = [["NAME", "LANGUAGE", "GENDER", "DESCRIPTION"], ...rows];
  const width = (column: number): number => Math.max(...table.map((row) => row[column]!.length));
  return writeLines(
    table.map((row) =>
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join("  ")
        .trimEnd(),
    ),
  );
}
