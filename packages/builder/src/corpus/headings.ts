// What the columns of a table, or the keys of a manifest, are called.

/** The words of a heading, in lower case and parted by spaces: `audioFile_path` is "audio file path". */
export function wordsOfHeading(heading: string): string {
  return heading
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** The patterns that those words match. */
export const HEADINGS = {
  recording: /^(?:id|name|nom|take|record|запис)$|^(?:utt|recording|clip)|audio|wav|file|path|fichier|файл/,
  /** The transcript with its numbers spelt out. */
  spelt: /normali[sz]ed|spoken/,
  text: /^(?:(?:orig )?texte?|transcript(?:ion)?|sentence|prompt|phrase|текст|речення|фраза)s?$/,
  /** What may be a transcript, or may only be about one, as `text_id` is. */
  aboutText: /\b(?:text|transcript|sentence|utterance|script|lines?$|words$)/,
  speaker: /^(?:speaker|spk|client|reader|narrator|voice|actor|locuteur|voix|диктор|мовець|голос) ?(?:id|name)?$/,
  phones: /phonem|phonet|\bipa\b|\bphones\b/,
  start: /^(?:start|begin|offset)(?: time)?$/,
  end: /^(?:end|stop)(?: time)?$/,
} as const;
