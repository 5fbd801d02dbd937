/** The workspaces from the bottom up. One may depend only on those in the rows above its own. */
export const LAYERS: readonly (readonly string[])[] = [
  ["utterance"],
  ["simd"],
  ["cart", "passages", "signal", "text-files", "threads", "files"],
  ["codec", "duration", "linguistic"],
  ["kit", "ssml", "lexicon"],
  ["intonation", "language-*", "encoders"],
  ["voice", "audiobook", "documents"],
  ["selector", "acoustic"],
  ["engine"],
  ["web", "builder", "server"],
  ["studio"],
  ["cli"],
];

const SCOPE = "@syntagm/";
const TABLE = "LAYERS in scripts/structure/layers.ts";

/** What the check reads of a workspace's package.json. */
export interface Manifest {
  readonly name: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

function layerOf(name: string): number {
  const short = name.slice(SCOPE.length);
  return LAYERS.findIndex((row) => row.includes(short) || row.includes(short.replace(/-.*/, "-*")));
}

/** A line for each dependency that points the wrong way, and for each workspace that has no layer. */
export function layerFaults(manifests: readonly Manifest[]): string[] {
  return manifests.flatMap(({ name, dependencies = {} }) => {
    const layer = layerOf(name);
    if (layer < 0) return `${name} has no layer: add it to ${TABLE}, in a row after all that it depends on`;
    return Object.keys(dependencies)
      .filter((dependency) => dependency.startsWith(SCOPE) && layerOf(dependency) >= layer)
      .map(
        (dependency) =>
          `${name} depends on ${dependency}, which is not in a lower layer: move the shared code down, or reorder ${TABLE}`,
      );
  });
}
