import type { PlannedSentence } from "@syntagm/utterance";

/** A take's sentences, which are unpacked on demand. Ask for them when they are wanted, and do not keep them. */
export type AnnotationSource = () => readonly PlannedSentence[];

/**
 * Holds the annotation of a corpus as bytes. As objects it would take 35 MB an hour, and V8 lets garbage grow to
 * several times the objects that are in use before it collects any.
 */
export class AnnotationStore {
  /** The later stages work through one take at a time. */
  #recent: { readonly bytes: Buffer; readonly sentences: readonly PlannedSentence[] } | undefined;

  keep(sentences: readonly PlannedSentence[]): AnnotationSource {
    return this.#reader(Buffer.from(JSON.stringify(sentences)));
  }

  #reader(bytes: Buffer): AnnotationSource {
    return () => {
      if (this.#recent?.bytes !== bytes) this.#recent = { bytes, sentences: JSON.parse(bytes.toString()) };
      return this.#recent.sentences;
    };
  }
}
