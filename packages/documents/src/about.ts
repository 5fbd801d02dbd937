/** A picture, as its file has it. */
export interface Cover {
  readonly data: Uint8Array;
  /** Its media type, such as `image/jpeg`. */
  readonly type: string;
}

/** What a document says about itself. Each text is "" where it says nothing. */
export interface About {
  readonly title: string;
  /** Several are joined by commas. */
  readonly author: string;
  /** A BCP 47 tag, such as `en-GB`. */
  readonly language: string;
  readonly cover?: Cover;
}

/** A part that a book marks as being about the edition, and no part of the work. */
export type Matter = "imprint" | "colophon" | "licence";
