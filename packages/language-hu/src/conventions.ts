import type { Conventions } from "@syntagm/linguistic";

/** How Hungarian writers head a chapter and word a stage direction. */
export const CONVENTIONS: Conventions = {
  chapter: /^(?:[\dIVXLC]+\.|első|\p{L}+[aeoö]dik) fejezet(?:$|[.:]| [—–-] )/iu,
  direction: /(?:nevet(?:és)?|sóhajt|mosolyog|köhög|suttog|kacsint|bólint|taps)(?![a-záéíóöőúüű])/iy,
};
