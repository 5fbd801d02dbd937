// What the columns of a table, or the keys of a manifest, are called.

/** Patterns for the words of a heading, as `headingOf` gives them. */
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
} as const;
