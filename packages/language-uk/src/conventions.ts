import type { Conventions } from "@syntagm/linguistic";

/** How Ukrainian writers head a chapter and word a stage direction. */
export const CONVENTIONS: Conventions = {
  chapter: /^(?:розділ|глава) [\p{L}\d’'-]+(?:$|[.:]| [—–-] )/iu,
  direction:
    /(?<!(?:він|вона|хто) )(?:сміється|сміх|зітхає|усміхається|посміхається|кашляє|шепоче|підморгує|киває|оплески)(?![а-яіїє])/iy,
};
