// A build has a process of its own, so the studio goes on saving takes meanwhile, and outlives a build that crashes.
import { type BuildOptions, type BuildProgress, type BuildResult, buildVoice } from "@syntagm/builder";

/** What the process is asked, once. */
export interface BuildOrder {
  readonly folder: string;
  readonly options: BuildOptions;
}

/** What it answers. The last is a result or a fault. */
export type BuildNews =
  | { readonly progress: BuildProgress }
  | { readonly result: Pick<BuildResult, "verdict" | "dropped"> }
  | { readonly fault: string };

const tell = (news: BuildNews): void => void process.send!(news);

process.once("disconnect", () => process.exit());
process.once("message", async ({ folder, options }: BuildOrder) => {
  try {
    const { verdict, dropped } = await buildVoice(folder, { ...options, onProgress: (progress) => tell({ progress }) });
    tell({ result: { verdict, dropped } });
  } catch (error) {
    tell({ fault: (error as Error).message });
  }
});
