import type { Language } from "@syntagm/linguistic";
import type { Hertz } from "@syntagm/utterance";
import type { Spools } from "../audio/spool.ts";
import type { BuildProgress } from "../progress.ts";
import type { Survey } from "../survey/measure.ts";
import type { Pool } from "../workers/pool.ts";

/** What the stages of an analysis share. */
export interface AnalysisContext {
  readonly language: Language;
  readonly sampleRate: Hertz;
  readonly pool: Pool;
  readonly spools: Spools;
  readonly cache?: string | undefined;
  /** The surveys that are known, by the digests of their takes. */
  readonly surveys: Map<string, Survey>;
  readonly onProgress?: ((progress: BuildProgress) => void) | undefined;
}
