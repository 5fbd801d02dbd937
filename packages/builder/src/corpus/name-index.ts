import { posix } from "node:path";
import { audioFormat } from "../audio/formats.ts";

/** A name as people mean it: letter case, Unicode form, the kind of slash and an audio extension make no difference. */
export function keyOf(name: string): string {
  const path = posix.normalize(name.trim().normalize().toLowerCase().replaceAll("\\", "/"));
  const dotted = posix.extname(path);
  return audioFormat(dotted.slice(1)) ? path.slice(0, -dotted.length) : path;
}

/** `a/b/c`, `b/c` and `c`. */
function endingsOf(key: string): string[] {
  return key.split("/").map((_, index, parts) => parts.slice(index).join("/"));
}

/** VCTK has each take from two microphones, as `p225_001_mic1` and `p225_001_mic2`. */
export const withoutMicrophone = (stem: string): string => stem.replace(/_mic\d$/i, "");

/** A spreadsheet turns `0007` into `7`. */
const withoutZeros = (key: string): string => key.replace(/(^|\/)0+(?=\d+$)/, "$1");

/** Finds things by their paths, or by the ends of them. */
export class NameIndex<T extends { readonly stem: string }> {
  readonly #byEnding = new Map<string, T[]>();
  readonly #byAlias = new Map<string, T[]>();

  constructor(items: readonly T[]) {
    const add = (map: Map<string, T[]>, key: string, item: T) => map.get(key)?.push(item) ?? map.set(key, [item]);
    for (const item of items) {
      for (const ending of endingsOf(keyOf(item.stem))) {
        add(this.#byEnding, ending, item);
        const alias = withoutZeros(withoutMicrophone(ending));
        if (alias !== ending) add(this.#byAlias, alias, item);
      }
    }
  }

  /** What `id` names when it is written in a file in the folder `from`. Things under that folder come first. */
  find(id: string, from = "."): readonly T[] {
    const key = keyOf(id);
    const found =
      this.#byEnding.get(key) ?? this.#byAlias.get(withoutZeros(key)) ?? this.#byEnding.get(withoutZeros(key)) ?? [];
    if (found.length < 2) return found;
    const exact = found.filter(({ stem }) => keyOf(stem) === keyOf(posix.join(from, id)));
    if (exact.length > 0) return exact;
    for (let folder = from; folder !== posix.dirname(folder); folder = posix.dirname(folder)) {
      const near = found.filter(({ stem }) => stem.startsWith(`${folder}/`));
      if (near.length > 0) return near;
    }
    return found;
  }

  /** Like `find`, but the folders in `id` may be wrong, as they are when a list comes from another computer. */
  findMoved(id: string, from = "."): readonly T[] {
    for (const ending of endingsOf(keyOf(id))) {
      const found = this.find(ending, from);
      if (found.length > 0) return found;
    }
    return [];
  }
}
