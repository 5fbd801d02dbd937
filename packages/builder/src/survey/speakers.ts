// Who speaks in a corpus: by what its lists and folders say, and then by the sound.

import { type Decibels, type Seconds, type Semitones, SyntagmError, toSemitones } from "@syntagm/utterance";
import { inSpreadOrder } from "../analysis/spread.ts";
import type { Take } from "../analysis/take.ts";
import type { DroppedTake } from "../annotated-take.ts";
import { type CorpusEntry, characters } from "../corpus/entry.ts";
import { groupsOf, shortName } from "../corpus/named-speakers.ts";
import { groupBy, quantileBy, sumBy } from "../statistics.ts";
import { cluster, clusterOf } from "./clusters.ts";
import type { Survey } from "./measure.ts";
import { splitSittings } from "./sittings.ts";
import { areOtherVoices } from "./sphericity.ts";

/** A take, a hash of its sound, and its measurements. */
export type SurveyedTake = Take & { readonly digest: string; readonly survey: Survey };

/** One of several people in a corpus. */
export interface FoundSpeaker {
  /** What `--speaker` takes. */
  readonly name: string;
  /** How a person can tell who is meant, as in "near 180 Hz, as in 0041". Empty if the corpus names them. */
  readonly hint: string;
  /** Of the corpus, from 0 to 1. */
  readonly share: number;
  readonly used: boolean;
}

/** The `speaker` that keeps every take, whoever speaks. */
const ALL_SPEAKERS = "all";
/** One person's sittings differ in median pitch by less than this. */
const OTHER_SPEAKER: Semitones = 3;
/** Groups that differ by this much above 4 kHz have not come through the same band. */
const OTHER_BAND: Decibels = 25;
/** The timbre of a shorter take depends more on its words than on its speaker. */
const LEAST_SPEECH: Seconds = 1;
/** A group of takes is a folder's if each holds this share of the other. */
const SAME_AS_FOLDER = 0.9;
/** Folders that are named for a time, a part or a number, and not for a person. */
const NOT_A_NAME =
  /\d|session|sitting|take|day|morning|evening|chapter|part|batch|old|new|extra|more|train|dev|test|wav|audio|clip|record|mic|phone/i;

/** A name, whatever its letter case, its Unicode form and the full stop after it. */
const keyOf = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\.$/, "");
const sameName = (a: string, b: string): boolean => keyOf(a) === keyOf(b);

const otherSpeaker = ({ id }: CorpusEntry, who: string): DroppedTake => ({
  id,
  kind: "other-speaker",
  reason: `another speaker, ${who}`,
});

/**
 * Keeps the entries of the wanted speaker, or else of the one with the most text, where the corpus says who speaks.
 * `wanted` comes back if it is still to be looked for in the sound.
 */
export function chooseByName(entries: readonly CorpusEntry[], wanted: string | undefined) {
  // Kaldi's lists give each take its own id for a speaker that is not known.
  const named = entries.filter(({ id, speaker }) => speaker !== undefined && speaker !== id);
  const groups = new Map(
    [...groupBy(named, ({ speaker }) => keyOf(speaker!)).values()].map((own) => [own[0]!.speaker!, own]),
  );
  const names = [...groups.keys()].sort((a, b) => characters(groups.get(b)!) - characters(groups.get(a)!));
  const asked =
    wanted === undefined
      ? undefined
      : names.find((name) => sameName(name, wanted) || sameName(shortName(name), wanted));
  const unchanged = { entries, dropped: [] as DroppedTake[], speakers: [] as FoundSpeaker[], wanted };
  if (asked === undefined && wanted !== undefined) {
    if (wanted === ALL_SPEAKERS) return unchanged;
    const isInside = (entry: CorpusEntry): boolean => groupsOf(entry).some((folder) => sameName(folder, wanted));
    if (entries.some(isInside)) {
      const dropped = entries
        .filter((entry) => !isInside(entry))
        .map((entry) => otherSpeaker(entry, `outside "${wanted}"`));
      return { ...unchanged, entries: entries.filter(isInside), dropped, wanted: undefined };
    }
    if (names.length > 1) throw noSuchSpeaker(wanted, names.map(shortName));
    return unchanged;
  }
  if (names.length < 2) return { ...unchanged, wanted: undefined };
  const chosen = asked ?? names[0]!;
  const isOther = ({ speaker }: CorpusEntry): boolean => speaker !== undefined && !sameName(speaker, chosen);
  const whole = characters(entries);
  return {
    entries: entries.filter((entry) => !isOther(entry)),
    dropped: entries.filter(isOther).map((entry) => otherSpeaker(entry, `"${shortName(entry.speaker!)}"`)),
    speakers: names.map((name) => ({
      name: shortName(name),
      hint: "",
      share: characters(groups.get(name)!) / whole,
      used: name === chosen,
    })),
    wanted: undefined,
  };
}

function noSuchSpeaker(wanted: string, names: readonly string[]): SyntagmError {
  const found =
    names.length < 2
      ? "the recordings seem to have just one"
      : `give one of ${names.slice(0, 10).join(", ")}${names.length > 10 ? ", …" : ""}`;
  return new SyntagmError(`there is no speaker named "${wanted}": ${found}`);
}

const lengthOf = (takes: readonly SurveyedTake[]): Seconds => sumBy(takes, ({ survey }) => survey.length);
const pitchOf = (takes: readonly SurveyedTake[]): number =>
  quantileBy(
    takes.filter(({ survey }) => survey.f0 > 0),
    ({ survey }) => survey.f0,
  );

const timbreOf = ({ survey }: SurveyedTake): Float32Array | undefined =>
  survey.speech >= LEAST_SPEECH ? survey.timbre : undefined;

/** Whether the spectra of two groups move as two people's do. A narrow codec makes one person's move otherwise too. */
function differInSpectra(first: readonly SurveyedTake[], second: readonly SurveyedTake[]): boolean {
  const bandOf = (takes: readonly SurveyedTake[]): Decibels => quantileBy(takes, ({ survey }) => survey.above4k);
  const scattersOf = (takes: readonly SurveyedTake[]) => takes.filter(timbreOf).map(({ survey }) => survey.scatter);
  return Math.abs(bandOf(first) - bandOf(second)) < OTHER_BAND && areOtherVoices(scattersOf(first), scattersOf(second));
}

/** Groups of takes that sound alike, the longest first: speakers, or one speaker's sittings. */
function groupBySound(takes: readonly SurveyedTake[]): SurveyedTake[][] {
  const surveys = inSpreadOrder(takes.filter(timbreOf).map(({ survey }) => survey));
  const tree = cluster(
    surveys.map(({ timbre }) => timbre),
    surveys.map(({ timbreDrift }) => timbreDrift),
  );
  return [...groupBy(takes, (take) => clusterOf(tree, take.survey.timbre)).values()].sort(
    (a, b) => lengthOf(b) - lengthOf(a),
  );
}

/** The folder or tag that has just these takes, if it could be named after a person. */
function ownFolder(group: readonly SurveyedTake[], all: readonly SurveyedTake[]): string | undefined {
  const count = (takes: readonly SurveyedTake[], folder: string): number =>
    takes.filter((take) => groupsOf(take).includes(folder)).length;
  // Lists number their speakers, but a folder with a number is mostly a sitting's.
  const isName = (folder: string): boolean =>
    !NOT_A_NAME.test(group.some(({ tag }) => tag === folder) ? folder.replace(/\d/g, "") : folder);
  return [...new Set(group.flatMap(groupsOf))].find(
    (folder) => isName(folder) && count(group, folder) >= SAME_AS_FOLDER * Math.max(group.length, count(all, folder)),
  );
}

/**
 * Keeps the takes of the wanted speaker, or else of the one who speaks longest, sorted into sittings with the main one
 * first. Groups that sound unlike are different people if they also differ in pitch or in how their spectra move, or lie
 * in folders with names.
 */
export function chooseBySound(takes: readonly SurveyedTake[], wanted: string | undefined) {
  const people: { sittings: SurveyedTake[][]; pitch: number; folder: string | undefined }[] = [];
  for (const group of groupBySound(takes)) {
    const [pitch, folder] = [pitchOf(group), ownFolder(group, takes)];
    for (const sitting of splitSittings(group, timbreOf).sort((a, b) => lengthOf(b) - lengthOf(a))) {
      const isOther = (person: (typeof people)[number]): boolean =>
        Math.abs(toSemitones(pitch, person.pitch)) >= OTHER_SPEAKER ||
        Boolean(folder && person.folder && folder !== person.folder) ||
        differInSpectra(sitting, person.sittings[0]!);
      const same = people.find((person) => wanted === ALL_SPEAKERS || !isOther(person));
      if (same) same.sittings.push(sitting);
      else
        people.push({
          sittings: [sitting],
          pitch,
          folder: people.some((one) => one.folder === folder) ? undefined : folder,
        });
    }
  }
  // Numbers follow the pitch, so that a check of a sample and a build of the whole give the same ones.
  const byPitch = people.toSorted((a, b) => a.pitch - b.pitch);
  const named = people
    .map((person) => ({
      ...person,
      own: person.sittings.flat(),
      name: person.folder ?? String(byPitch.indexOf(person) + 1),
    }))
    .sort((a, b) => lengthOf(b.own) - lengthOf(a.own));
  const chosen =
    wanted === undefined || wanted === ALL_SPEAKERS ? named[0] : named.find(({ name }) => sameName(name, wanted));
  if (!chosen && takes.length > 0)
    throw noSuchSpeaker(
      wanted!,
      named.map(({ name }) => name),
    );
  const speakers = named.map(
    ({ name, own, pitch }): FoundSpeaker => ({
      name,
      hint: `near ${Math.round(pitch)} Hz, as in ${own[own.length >> 1]!.id}`,
      share: lengthOf(own) / lengthOf(takes),
      used: name === chosen!.name,
    }),
  );
  return {
    sittings: (chosen?.sittings ?? []).toSorted((a, b) => lengthOf(b) - lengthOf(a)),
    dropped: named.flatMap(({ name, own }) =>
      name === chosen!.name ? [] : own.map((take) => otherSpeaker(take, `"${name}"`)),
    ),
    speakers: named.length > 1 ? speakers : [],
  };
}
