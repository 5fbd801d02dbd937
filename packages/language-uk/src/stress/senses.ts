import type { Token } from "@syntagm/linguistic";

/** A word with two senses: its forms, its usual stress, and its other one with the starts of words that speak for it. */
type Senses = readonly [forms: RegExp, usual: number, other: number, cues: RegExp];

/** Stresses are counted in syllables from 0. Model-labelled. */
const SENSES: readonly Senses[] = [
  // За́мок is a castle, and замо́к a lock.
  [
    /^зам(?:ок|к(?:[аиу]|ом|ів|ам|ах))$/,
    0,
    1,
    /^(?:ключ(?!ов)|двер|(?:за|віді|зі)мкн|(?:за|від)мик|відмич|навісн|висяч|кодов|електронн|врізн|блискавк|клац|злам|сейф|валіз|куртк|шпарин)/,
  ],
  // О́рган is of a body or a state, and орга́н makes music.
  [/^орган(?:[аиі]|ом)?$/, 0, 1, /^(?:гра(?:[вє]|л[аи]|ти|ють)$|музик|звуч|концерт|собор|костел|фуг|клавіш|органіст)/],
  // А́тлас has maps, and атла́с is satin.
  [/^атлас(?:[ауі]|ом)?$/, 0, 1, /^(?:тканин|сукн|шовк|оксамит|мережив|стрічк|поши)/],
  // Му́ка is torment, and мука́ flour.
  [
    /^мук(?:[аиу]|ою)$/,
    0,
    1,
    /^(?:тіст[оа]$|пшеничн|житн|просі[юяй]|мішо?к|склянк|ложк|грам|кілограм|цукр|цукор|млин)/,
  ],
  // Пла́чу is "I weep", and плачу́ "I pay".
  [/^плачу$/, 0, 1, /^(?:грош|грив|долар|євро|подат|рахун|карт|готівк|оренд|квартир|кредит|комунал|щомісяц)/],
];
/** How many words on each side are searched for a cue. */
const REACH = 8;

/** The stressed syllable of a word whose sense decides it, by the words around. */
export function stressBySense(tokens: readonly Token[], index: number): number | undefined {
  const { text } = tokens[index]!;
  const senses = SENSES.find(([forms]) => forms.test(text));
  if (!senses) return undefined;
  const [, usual, other, cues] = senses;
  const around = tokens.slice(Math.max(0, index - REACH), index + REACH + 1);
  return around.some((token) => cues.test(token.text)) ? other : usual;
}
