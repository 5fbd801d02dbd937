import { CHECKED_AT, malformed, textOf, viewOf } from "../container.ts";
import { checkHeader, parseHeader } from "../header.ts";
import { readNetwork } from "../network-section.ts";
import { readSteps } from "../varints.ts";
import type { Voice } from "../voice.ts";
import { readInventory } from "./inventory.ts";

/** A section starts with a four-letter name and its length. */
const SECTION_HEADER = 8;

/** Reads a file of version 1 whose checksum is right. */
export function readVersion1(bytes: Uint8Array): Voice {
  const sections = sectionsOf(bytes);
  const section = (name: string): Uint8Array => {
    const content = sections.get(name);
    if (!content) throw malformed(`it has no ${name} section`);
    return content;
  };
  const header = checkHeader(parseHeader(section("HEAD")));
  const packets = section("OPUS");
  const packetOffsets = readSteps(section("PLEN"));
  if (packetOffsets[0] !== 0 || packetOffsets.at(-1) !== packets.length)
    throw malformed("the packets do not match the audio");
  return {
    ...header,
    network: readNetwork(header.network, section("NETW")),
    inventory: readInventory(header.inventory, section, (packetOffsets.length - 1) * header.recordings.packetSamples),
    recordings: { ...header.recordings, codec: "opus", packets, packetOffsets },
  };
}

function sectionsOf(bytes: Uint8Array): Map<string, Uint8Array> {
  const view = viewOf(bytes);
  const sections = new Map<string, Uint8Array>();
  for (let at = CHECKED_AT; at < bytes.length; ) {
    const start = at + SECTION_HEADER;
    const end = start > bytes.length ? start : start + view.getUint32(at + 4, true);
    if (end > bytes.length) throw malformed("a section runs past the end");
    sections.set(textOf(bytes, at, at + 4), bytes.subarray(start, end));
    at = end;
  }
  return sections;
}
