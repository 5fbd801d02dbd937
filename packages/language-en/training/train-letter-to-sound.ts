import { viewOf } from "@syntagm/linguistic";
import {
  CHILD_COUNT_SHIFT,
  EDGE,
  GRAPHONE_SHIFT,
  HAS_CHILDREN,
  MAX_COST,
  NO_PHONE,
  STEPS_PER_NAT,
} from "../src/letter-to-sound.ts";
import { primaryCount } from "../src/stress.ts";
import { learnAlignments, type Pair } from "./align-letters.ts";
import { type Entries, isSpeltOut } from "./cmudict.ts";
import { type Ngram, trainNgrams } from "./ngram.ts";

const ORDER = 7;
/** In nats. It sets the size of the model, at about 400 kB. */
const MIN_GAIN = 2.5;
/** As many as a node can number, less the edge. Words with rarer ones are mostly misaligned abbreviations. */
const MAX_GRAPHONES = 2 ** (16 - GRAPHONE_SHIFT) - 1;

/** Trains a `LetterToSound` model and returns its bytes. */
export function trainLetterToSound(entries: Entries, symbols: readonly string[]): Uint8Array {
  const pairs = [...entries]
    .flatMap(([word, variants]) => variants.map((phones): Pair => [word, phones]))
    .filter(([word, phones]) => /^[a-z']+$/.test(word) && primaryCount(phones) === 1 && !isSpeltOut(word, phones));
  // A graphone is named by its three bytes in the model's table.
  const words = learnAlignments(pairs).flatMap((alignment, index) => {
    const graphones = alignment?.map((phones, at) => {
      const [first = NO_PHONE, second = NO_PHONE] = phones.map((phone) => symbols.indexOf(phone));
      return (pairs[index]![0].charCodeAt(at) << 16) | (first << 8) | second;
    });
    return graphones ? [graphones] : [];
  });
  const counts = new Map<number, number>();
  for (const word of words) for (const graphone of word) counts.set(graphone, (counts.get(graphone) ?? 0) + 1);
  const common = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!).slice(0, MAX_GRAPHONES);
  const table = [(NO_PHONE << 8) | NO_PHONE, ...common.sort((a, b) => a - b)];
  const ids = new Map(table.map((graphone, id) => [graphone, id]));
  const sequences = words
    .filter((word) => word.every((graphone) => ids.has(graphone)))
    .map((word) => [EDGE, ...word.map((graphone) => ids.get(graphone)!).reverse(), EDGE]);
  return pack(table, trainNgrams(sequences, ORDER, MIN_GAIN));
}

function pack(table: readonly number[], root: Ngram): Uint8Array {
  const toCost = (probability: number) => Math.min(MAX_COST, Math.round(-Math.log(probability) * STEPS_PER_NAT));
  const nodes: number[] = [];
  const families: number[] = [];
  const queue = [root];
  for (const ngram of queue) {
    const children = [...(ngram.children?.values() ?? [])].sort((a, b) => a.symbol - b.symbol);
    nodes.push((ngram.symbol << GRAPHONE_SHIFT) | (children.length > 0 ? HAS_CHILDREN : 0) | toCost(ngram.probability));
    if (children.length > 0) families.push((children.length << CHILD_COUNT_SHIFT) | toCost(ngram.spare / ngram.total));
    queue.push(...children);
  }
  const start = 8 + 3 * table.length;
  const bytes = new Uint8Array(start + 2 * (nodes.length + families.length));
  const view = viewOf(bytes);
  view.setUint32(0, table.length, true);
  view.setUint32(4, nodes.length, true);
  for (const [id, graphone] of table.entries()) bytes.set([graphone >> 16, graphone >> 8, graphone], 8 + 3 * id);
  for (const [index, bits] of [...nodes, ...families].entries()) view.setUint16(start + 2 * index, bits, true);
  return bytes;
}
