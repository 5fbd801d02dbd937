import { open } from "node:fs/promises";
import { infoFrame } from "@syntagm/encoders/mp3-info";
import { ID3Writer } from "browser-id3-writer";
import { bytesOf, type Track } from "./parts.ts";
import { GENRE, marksOf, type Tags, threeLetterCode } from "./tags.ts";

const FRONT_COVER = 3;
/** A table of contents counts its entries in one byte, so a longer book gets a table of tables. */
const MAX_ENTRIES = 255;

/** Writes an MP3 file with an ID3v2.3 tag. */
export async function bindMp3(path: string, track: Track, tags: Tags): Promise<void> {
  const { sampleRate } = track.decoderConfig;
  const tag = id3Of(tags, track);
  const file = await open(path, "w");
  try {
    let first: Uint8Array | undefined;
    let bytes = 0;
    for await (const frames of bytesOf(track)) {
      if (!first) await file.writeFile(Buffer.concat([tag, infoFrame(frames, sampleRate)]));
      first ??= frames;
      bytes += frames.length;
      await file.writeFile(frames);
    }
    const info = infoFrame(first!, sampleRate, { bytes, samples: Math.round(track.seconds * sampleRate) });
    await file.write(info, 0, info.length, tag.length);
  } finally {
    await file.close();
  }
}

function id3Of(tags: Tags, { seconds }: Track): Uint8Array {
  const { title, album, author, language, track, cover } = tags;
  const writer = new ID3Writer(new ArrayBuffer(0));
  writer.setFrame("TCON", [GENRE]);
  writer.setFrame("TLAN", threeLetterCode(language));
  if (title) writer.setFrame("TIT2", title);
  if (album) writer.setFrame("TALB", album);
  if (author) writer.setFrame("TPE1", [author]);
  if (author) writer.setFrame("TPE2", author);
  if (track) writer.setFrame("TRCK", track.join("/"));
  if (cover) writer.setFrame("APIC", { type: FRONT_COVER, data: new Uint8Array(cover.data).buffer, description: "" });

  let ids = marksOf(tags, seconds).map(({ title, start, end }, index) => {
    const id = `chapter${index + 1}`;
    writer.setFrame("CHAP", { id, startTime: start, endTime: end, subFrames: { TIT2: title } });
    return id;
  });
  if (ids.length > MAX_ENTRIES) {
    const all = ids;
    ids = Array.from({ length: Math.ceil(all.length / MAX_ENTRIES) }, (_, index) => `contents${index + 1}`);
    for (const [index, id] of ids.entries()) {
      const childElementIds = all.slice(index * MAX_ENTRIES, (index + 1) * MAX_ENTRIES);
      writer.setFrame("CTOC", { id, ordered: true, topLevel: false, childElementIds });
    }
  }
  if (ids.length > 0) writer.setFrame("CTOC", { id: "contents", ordered: true, topLevel: true, childElementIds: ids });
  return new Uint8Array(writer.addTag());
}
