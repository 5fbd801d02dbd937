// What the measurements of the builder share: building a voice, and having the recogniser score it.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, type BuildResult, buildVoice } from "@syntagm/builder";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Where the voices, reports and scores are left. */
export const RESULTS = fromRoot(".cache/measure");

/** Builds an English voice without the network, on one thread, with a cache for its label. */
export function build(label: string, corpus: string, options: Partial<BuildOptions> = {}): Promise<BuildResult> {
  mkdirSync(RESULTS, { recursive: true });
  const files = { output: join(RESULTS, `${label}.voice`), report: join(RESULTS, `${label}.html`) };
  return buildVoice(corpus, {
    language: "en",
    network: false,
    jobs: 1,
    cache: join(RESULTS, `${label}.cache`),
    ...files,
    ...options,
  });
}

/** Prints the word errors and the opinion scores of voices that `build` made, and their differences from the first. */
export function judge(
  labels: readonly string[],
  sentences: number,
  only: "words" | "opinion" | "both" = "words",
  text = "tuning",
): void {
  const systems = labels.map((label) => `${label}=--voice "${join(RESULTS, `${label}.voice`)}"`);
  const flags = [
    "--text",
    text,
    "--measure",
    "quality",
    ...(only === "both" ? [] : ["--only", only]),
    "--limit",
    `${sentences}`,
    "--out",
    RESULTS,
  ];
  const paired = labels.length > 1 ? ["--paired"] : [];
  execFileSync(fromRoot("bench/judge/run"), ["benchmark", ...systems, ...flags, ...paired], { stdio: "inherit" });
}
