import { lstat, readdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { makeFolder } from "@syntagm/files";
import { SyntagmError } from "@syntagm/utterance";

/** Where the studio keeps things. The builder passes over hidden folders, so what it sees is an ordinary corpus. */
export function layoutOf(folder: string) {
  const root = resolve(folder);
  const own = join(root, ".studio");
  return {
    root,
    metadata: join(root, "metadata.csv"),
    /** The chosen takes. */
    wavs: join(root, "wavs"),
    voice: join(root, "me.voice"),
    own,
    settings: join(own, "studio.json"),
    lock: join(own, "lock"),
    /** A record of every take, and the sound of those that are not chosen. */
    takes: join(own, "takes"),
    cache: join(own, "cache"),
    temporary: join(own, "temporary"),
  } as const;
}

/** The paths of one folder. */
export type Layout = ReturnType<typeof layoutOf>;

/** Makes a studio's folders. It refuses a folder that is in use for something else, and links that lead out of it. */
export async function prepareFolder(layout: Layout): Promise<void> {
  const { root, wavs, takes, temporary } = layout;
  await makeFolder(root);
  const names = await readdir(root);
  if (!names.includes(".studio") && !names.includes("metadata.csv") && names.some((name) => !name.startsWith(".")))
    throw new SyntagmError(
      `${root} already holds other files: give the studio a new or empty folder, or one with metadata.csv and wavs/`,
    );
  for (const path of Object.values(layout)) {
    if (path !== root && (await lstat(path).catch(() => undefined))?.isSymbolicLink())
      throw new SyntagmError(`${path} is a link, and the studio keeps to its own folder: put the real thing there`);
  }
  for (const path of [wavs, takes, temporary]) await makeFolder(path);
}
