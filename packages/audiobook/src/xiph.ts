// Opus and FLAC share their tags, which are Vorbis comments.
import { clockTime } from "@syntagm/utterance";
import { EncodedAudioPacketSource, FilePathTarget, FlacOutputFormat, OggOutputFormat, Output } from "mediabunny";
import type { Track } from "./parts.ts";
import { GENRE, marksOf, type Tags } from "./tags.ts";

/** Writes an Ogg Opus or FLAC file. */
export async function bindXiph(path: string, track: Track, tags: Tags): Promise<void> {
  const { codec, decoderConfig, seconds } = track;
  const { title, album, author, language, track: number, cover } = tags;
  const format = codec === "flac" ? new FlacOutputFormat() : new OggOutputFormat();
  const output = new Output({ format, target: new FilePathTarget(path, { chunkSize: 1 << 20 }) });
  const source = new EncodedAudioPacketSource(codec);
  output.addAudioTrack(source);
  const chapters = marksOf(tags, seconds).flatMap(({ title, start }, index) => {
    const key = `CHAPTER${String(index).padStart(3, "0")}`;
    return [
      [key, clockTime(start / 1000)],
      [`${key}NAME`, title],
    ];
  });
  output.setMetadataTags({
    ...(title && { title }),
    ...(album && { album }),
    ...(author && { artist: author, albumArtist: author }),
    ...(number && { trackNumber: number[0], tracksTotal: number[1] }),
    ...(cover && { images: [{ data: cover.data, mimeType: cover.type, kind: "coverFront" }] }),
    genre: GENRE,
    raw: { vendor: "Syntagm", LANGUAGE: language, ...Object.fromEntries(chapters) },
  });
  try {
    await output.start();
    let timestamp: number | undefined;
    for await (const packet of track.packets()) {
      timestamp ??= packet.timestamp;
      await source.add(packet.clone({ timestamp }), { decoderConfig });
      timestamp += packet.duration;
    }
    await output.finalize();
  } catch (error) {
    await output.cancel().catch(() => {});
    throw error;
  }
}
