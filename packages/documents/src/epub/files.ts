// The files of a book, and the addresses between them.
import { decodeText } from "@syntagm/text-files/encoding";
import type { Element } from "../elements/tree.ts";
import { parseXml } from "../markup/xml.ts";
import type { Archive } from "./archive.ts";

/** A place in a book. */
export interface Target {
  readonly path: string;
  /** The `id` of an element, or "" for the start of the file. */
  readonly fragment: string;
}

/** The text of a file in the book. */
export async function textOf(archive: Archive, path: string): Promise<string> {
  return decodeText(await archive.read(path), { name: `${path} in ${archive.name}` });
}

/** The tree of an XML file in the book. */
export async function treeOf(archive: Archive, path: string): Promise<Element> {
  return parseXml(await textOf(archive, path), `${path} in ${archive.name}`).root;
}

/** Where an address leads from a file of the book. One that leaves the book leads to no file of it. */
export function resolve(address: string, from: string): Target {
  const [target = "", fragment = ""] = address
    .trim()
    .replace(/\?[^#]*/, "")
    .split("#")
    .map((part) => {
      try {
        return decodeURIComponent(part);
      } catch {
        return part;
      }
    });
  if (target === "") return { path: from, fragment };
  const steps = target.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return { path: steps.join("/"), fragment };
}
