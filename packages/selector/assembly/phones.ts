// A voice's phones by their indices, from the `PhoneTable` of ../src/phone-table.ts. Index 0 is the pause.
import { Records, unset, Values } from "../../simd/assembly/arrays";

export const PAUSE = 0;

/** What the costs need to know of a kind of sound. A flag is 0 or 1. */
@unmanaged
export class Sound {
  vowel: f32;
  sonorant: f32;
  voiced: f32;
  /** How plainly a jump in the spectrum is heard inside it. */
  audibility: f32;
}

export let phoneCount = 0;
export let sounds = unset<Records<Sound>>();
/** For each phone, the first phone with the same base. */
export let bases = unset<Values<u8>>();
let distances = unset<Values<f32>>();

export function setPhones(count: i32, allSounds: Records<Sound>, allBases: Values<u8>, rows: Values<f32>): void {
  phoneCount = count;
  sounds = allSounds;
  bases = allBases;
  distances = rows;
}

/** The phonetic distance from a phone to each. */
export function distancesFrom(phone: i32): Values<f32> {
  return distances.from(phone * phoneCount);
}
