import type { Conventions } from "@syntagm/linguistic";

/** How French writers head a chapter and word a stage direction. */
export const CONVENTIONS: Conventions = {
  chapter: /^chapitre [\p{L}\d-]+(?:$| ?[.:]| [—–-] )/iu,
  direction:
    /(?<!\b(?:il|elle|on|qui|un|le|les|des) )(?:rires?|rit|soupire?|sourit|sourire|tousse|chuchote|applaudissements|clin d.œil|hausse les épaules)(?![a-zé])/iy,
};
