import type { Milliseconds } from "@syntagm/utterance";
import type { CutPhone } from "../align/cut-points.ts";
import { FRAME } from "../align/features.ts";
import { GOP_WINDOW, type TakeAnalysis } from "./analyze-take.ts";

/** A take this long holds several sentences, which are too much to lose for one slip. A shorter one is easily mended. */
const LONG_TAKE: Milliseconds = 15_000;
/** The phones that are kept must fill this share of the take. With less, the transcript is partial or another's. */
const LEAST_SOUND_SHARE = 0.5;

/**
 * The phones of a long take that lie in or beside a stretch whose GOP is over `limit`. Undefined if the take is
 * short, or if too little would be left of it.
 */
export function findSlips(
  { phones, worstFrame }: TakeAnalysis,
  frames: number,
  limit: number,
): Set<CutPhone> | undefined {
  if (frames * FRAME < LONG_TAKE) return undefined;
  const width = GOP_WINDOW / FRAME;
  const overlap = ({ start, end }: CutPhone, centre: number, reach: number): number =>
    Math.max(0, Math.min(end, centre + reach) - Math.max(start, centre - reach));
  const gopAround = (centre: number): number =>
    phones.reduce((sum, phone) => sum + phone.gop * overlap(phone, centre, width / 2), 0) / width;
  // Words that the transcript lacks may lie in a pause, where no phone shows their GOP.
  const centres = [worstFrame, ...phones.map(({ middle }) => middle).filter((middle) => gopAround(middle) > limit)];
  const slips = new Set(phones.filter((phone) => centres.some((centre) => overlap(phone, centre, width) > 0)));
  const sound = phones.reduce((sum, phone) => sum + (slips.has(phone) ? 0 : phone.end - phone.start), 0);
  return sound >= LEAST_SOUND_SHARE * frames ? slips : undefined;
}
