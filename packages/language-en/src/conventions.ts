import type { Conventions } from "@syntagm/linguistic";

/** How English writers head a chapter and word a stage direction. */
export const CONVENTIONS: Conventions = {
  chapter: /^chapter (?:the )?[\w-]+(?:$|[.:]| [—–-] )/i,
  direction:
    /(?<!\b(?:he|she|it|who|that|always|never|just|a|the|long) )(?:(?:laugh|chuckl|giggl|sigh|smil|grin|smirk|nod|shrug|wink|cough|gasp|groan|sniff|yawn|whisper|paus|blush|frown|snort|sob|scoff|hum)(?:e?s|[a-z]?ing)|laughter|applause|sigh|clears throat|rolls eyes|(?:takes a )?deep breath)\b(?! (?:is|are|was|were)\b)/iy,
};
