/** One row of a transcript file. */
export interface Prompt {
  /** Empty where the row cannot be read. */
  readonly id: string;
  /** Empty where the row has none. */
  readonly text: string;
  /** Counted from 1. */
  readonly line: number;
  /** Where the list has a column for that. */
  readonly speaker?: string | undefined;
}

/** Whether a cell is the name of a recording that is there. */
export type NamesRecording = (cell: string) => boolean;

/** What manifests and headers call a recording, its text and its speaker, the most telling first. */
export const AUDIO_KEYS = [/audio|wav|file|path/i, /^(?:id|key|name|utt)/i];
export const TEXT_KEYS = [
  /normali[sz]ed|spoken/i,
  /^(?:(?:orig_)?text|transcript(?:ion)?|sentence|prompt)$/i,
  /text|transcript/i,
];
export const SPEAKER_KEY = /^\W*(?:speaker|spk|client|reader|narrator|voice)(?:[ _-]?(?:id|name))?\W*$/i;
/** A heading such as `phonetic_transcription`, whose column holds no words. */
export const PHONES_KEY = /phonem|phonet|ipa\b/i;

/** `7. Text`, `7) Text` or `7 - Text`. */
export const NUMBERED_ROW = /^\(?(\d+)(?:[.)]+|\s+[-–—])\s+(\S.*)$/;
