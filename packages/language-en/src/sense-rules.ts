// The homographs' classifier learnt from whole sentences. These rules settle the commands and labels that it never saw.
import { oneOf, type Tag, type Token } from "@syntagm/linguistic";

/** At the head of a phrase with no other verb, these give an order. "Project" and "address" name a thing there. */
const isCommand = oneOf(`
  close record insert present use reuse import export resume duplicate convert extract reject compress combine increase
  decrease discard separate invite transfer transform permit invert implement increment animate associate construct
  rewrite refill estimate isolate delegate aggregate conduct elaborate excuse expose tear produce refund`);
/** What follows a noun or an adjective, and no verb: "Import failed", "Use of force". */
const followsNoun = oneOf(`
  of not is was are were has have had can cannot could will must may failed complete completed successful succeeded
  finished canceled cancelled aborted error errors options settings wizard format type mode history status progress`);
/** Fixed phrases in which the first word is no verb. */
const isCompound = oneOf(`
  close-to close-by close-enough close-up close-call close-friend close-friends close-family close-relatives close-contact
  close-range close-quarters close-ties close-second close-race close-button close-match close-behind close-encounters
  record-high record-highs record-low record-lows record-number record-numbers record-label record-labels record-profit
  record-profits record-sales record-breaking record-holder record-player record-store record-keeping record-heat
  record-time record-crowd record-crowds record-temperatures record-rainfall record-length record-count record-deal
  present-day present-tense present-perfect present-value present-time present-simple present-continuous present-address
  present-participle present-company present-at present-in use-case use-cases import-duty import-duties import-tax
  import-tariffs import-prices export-ban export-controls export-market export-markets export-prices duplicate-key
  duplicate-keys duplicate-entry duplicate-entries duplicate-name duplicate-names duplicate-value duplicate-values
  duplicate-content separate-rooms separate-beds separate-ways separate-entrance transfer-fee transfer-rate
  transfer-speed transfer-window transfer-learning resume-tips resume-template resume-writing associate-professor
  associate-director associate-editor associate-degree
  aggregate-demand aggregate-function aggregate-functions permit-number
  permit-holders permit-required invite-only invite-link invite-code tear-gas tear-drops refund-policy refund-request refund-amount
  produce-section produce-aisle produce-market tear-ducts insert-key`);
const opensObject = oneOf(
  "the a an this that these those my your his her its our their it them me us all any each every",
);
const opensClause = oneOf("if when whenever while before after until unless because that which who where so");

/** Pairs of words in which the first has its first sense, or its second, wherever they stand. */
const FIXED_PAIRS = [
  oneOf(`
    associate-professor associate-professors associate-editor associate-director associate-justice tear-gas tear-ducts
    compact-disc compact-discs compact-car live-oak live-oaks lead-poisoning lead-paint lead-acid lead-free bow-tie
    record-label record-labels record-breaking close-friend close-friends close-relative close-proximity present-day
    use-case use-cases bass-boost bass-drum bass-line bass-guitar`),
  oneOf(`
    lead-singer lead-vocalist lead-vocals lead-guitar lead-guitarist lead-role lead-single lead-actor lead-author
    wind-up wind-down wound-up bow-down`),
];

const isShown = oneOf(`
  watch watched watching see saw seen stream streamed streaming streams broadcast broadcasts broadcasting air airs aired
  perform performs performed performing play plays played playing sing sings sang recorded filmed shown televised
  reporting go goes going went gone`);
const isSaidToBeLive = oneOf(`
  music chat stream streams streaming video tv television radio show shows broadcast coverage concert concerts band
  performance performances event events updates update feed data demo preview captions audience action score scores
  results session sessions server site view reload reloading traffic support wire ammunition bait animals album photo
  photos location entertainment sports news blog recording from`);
const leadsToVerb = oneOf(
  "to i you we they who that will would can could should must may might not don't never and let",
);

/** Whether the verb at `at` would open an order: at the start, after "please" or a list's number, or after a colon. */
function isAtHead(words: readonly Token[], tags: readonly Tag[], at: number): boolean {
  const last = words[at - 1];
  if (!last || last.text === "please") return true;
  // The label of a button: "Tap Close".
  if (/^(?:click|tap|press|select|choose|hit)$/.test(last.text) && /^[A-Z]/.test(words[at]!.written)) return true;
  if (/[:;]/.test(last.punctuation)) return /^[A-Z]|^(?:im|ex)port$/.test(words[at]!.written);
  // After an opening clause: "For a sample, use the second formula".
  const isFirstComma = words.findIndex(({ punctuation }) => punctuation.includes(",")) === at - 1;
  if (isFirstComma && /^(?:if|for|to|when)$/.test(words[0]!.text)) return true;
  return at === 1 && last.punctuation.includes(",") && /^(?:NUM|ADV|INTJ)$/.test(tags[0]!.pos);
}

/** Whether a word that can be a verb is one here, as the head of a command: "Close window", "Record video". */
export function headsCommand(words: readonly Token[], tags: readonly Tag[], at: number): boolean {
  const { text, punctuation } = words[at]!;
  if (!isCommand(text) || !isAtHead(words, tags, at)) return false;
  const next = words[at + 1];
  const isLabel = at > 0 && !words[at - 1]!.punctuation && next?.text === "to";
  if (!next || (text === "use" && punctuation === ":" && at > 0)) return true;
  if (/^(?:im|ex)port$/.test(words[at]!.written) && !followsNoun(next.text) && at === 0) return true;
  if (/[,;:—(]/.test(punctuation) || followsNoun(next.text) || (isCompound(`${text}-${next.text}`) && !isLabel))
    return false;
  if (opensObject(next.text) || isLabel) return true;
  // With a verb of its own further on, the phrase is a subject: "Record snowfall closed the roads".
  for (let index = at + (next.text === "and" ? 3 : 2); index < words.length; index++) {
    if (opensClause(words[index - 1]!.text) || /[,;:—(]/.test(words[index - 1]!.punctuation)) break;
    const isLastPlural = index === words.length - 1 && tags[index]!.detail === "VBZ";
    if (/^(?:VB[DPZ]|MD)/.test(tags[index]!.detail) && !isLastPlural) return false;
  }
  const isPast = next.text.endsWith("ed") && !/^(?:NN|JJ)/.test(tags[at + 2]?.detail ?? "");
  return !isPast || next.text === "selected";
}

/** Whether "live" at `at` means "as it happens": "Live music", "Watch it live". */
function meansAsItHappens(words: readonly Token[], at: number): boolean {
  if (leadsToVerb(words[at - 1]?.text)) return false;
  const next = words[at + 1]?.text;
  if (isSaidToBeLive(next) && (next !== "from" || at === 0)) return true;
  if (words.length === 2 && next === "now") return true;
  const shown = words.slice(Math.max(0, at - 4), at).findLastIndex(({ text }) => isShown(text));
  const between = words.slice(Math.max(0, at - 4) + shown + 1, at);
  return shown >= 0 && between.every(({ text }) => !leadsToVerb(text) && !/^(?:how|where|people)$/.test(text));
}

const followsKeyword = oneOf("star default const function class interface async type");

/** Whether "import" or "export" at `at` is a statement in code. */
function isKeyword(words: readonly Token[], at: number): boolean {
  const { written, punctuation } = words[at]!;
  if (written !== "import" && written !== "export") return false;
  return (
    /^["']/.test(punctuation) ||
    followsKeyword(words[at + 1]?.text) ||
    /^(?:import|from)$/.test(words[0]!.written) ||
    (words[at + 2]?.text === "from" &&
      !followsNoun(words[at + 1]!.text) &&
      !isCompound(`${written}-${words[at + 1]!.text}`) &&
      !opensObject(words[at - 1]?.text)) ||
    words[at - 2]?.text === "dash"
  );
}

/** The sense that a part of a name in code has: a verb opens "readFile" and "file.close()", and a noun ends "showProgress". */
function senseInName(words: readonly Token[], at: number, verbal: boolean): number | undefined {
  const [last, word, next] = [words[at - 1], words[at]!, words[at + 1]];
  const isMethod = last?.text === "dot" && last.end === word.start;
  if (word.text === "console" && next?.text === "dot") return 0;
  if (last?.end === word.start && !isMethod) return verbal || word.text === "read" ? 0 : undefined;
  const acts = (isMethod && word.punctuation.startsWith("(")) || (next?.start === word.end && next.text !== "dot");
  if (!acts) return undefined;
  return word.text === "read" ? 0 : isCommand(word.text) && /^[a-z]/.test(word.written) ? 1 : undefined;
}

/** The number of the sense that a rule gives the homograph at `at`, or undefined if the classifier must choose. */
export function senseByRule(
  words: readonly Token[],
  tags: readonly Tag[],
  at: number,
  verbal: boolean,
): number | undefined {
  const { text } = words[at]!;
  if (text === "use" && words[at + 1]?.text === "strict") return 1;
  if (headsCommand(words, tags, at) || isKeyword(words, at)) return 1;
  const pair = words[at]!.punctuation ? -1 : FIXED_PAIRS.findIndex((has) => has(`${text}-${words[at + 1]?.text}`));
  if (pair >= 0 && (pair === 0 || !/^(?:wind|wound)$/.test(text) || tags[at - 1]?.pos !== "DET")) return pair;
  // The noun belongs to psychology, where it has an adjective or an article.
  if (
    text === "affect" &&
    (words[at - 1]?.text === "that" || /^(?:MD|NNS|PRP|RB|WDT)$/.test(tags[at - 1]?.detail ?? ""))
  )
    return 1;
  if (
    verbal &&
    at === 0 &&
    words.length === 2 &&
    /^(?:now|again|all|later|anyway)$/.test(words[1]!.text) &&
    text !== "live"
  )
    return 1;
  // A clause needs its verb: "as the temperature increases, ...".
  const subjectStart = words
    .slice(Math.max(0, at - 3), Math.max(0, at - 1))
    .some((word) => /^(?:as|when|if)$/.test(word.text));
  if (
    /^(?:in|de)creases$/.test(text) &&
    subjectStart &&
    /^NNP?$/.test(tags[at - 1]!.detail) &&
    (words[at]!.punctuation || at === words.length - 1)
  )
    return 1;
  // With no subject before it, "used to" tells a purpose and no habit: "Used to store keys", "a flag, used to stop it".
  if (
    text === "used" &&
    /[,(—:]/.test(words[at - 1]?.punctuation ?? ":") &&
    /^VB$/.test(tags[at + 2]?.detail ?? "") &&
    words[at + 2]!.text !== "be"
  )
    return 0;
  if (text === "used" && words[at + 1]?.text !== "to" && words[at + 1]?.text !== "not") return 0;
  // At a head, "Read now" is an order and "Reading labels" no town.
  if (text === "read" && isAtHead(words, tags, at) && !/^(?:by|as)$/.test(words[at + 1]?.text ?? "")) return 0;
  if (
    text === "reading" &&
    isAtHead(words, tags, at) &&
    /^(?:NN|JJ|DT|PRP|IN)/.test(tags[at + 1]?.detail ?? "") &&
    !/^(?:station|railroad|borough|town)$/.test(words[at + 1]!.text)
  )
    return 0;
  // A verb has its subject before it and an object after it: "Oxygen presents two bands".
  const hasObject = !words[at]!.punctuation && /^(?:a|an|the|some|its|two|three)$/.test(words[at + 1]?.text ?? "");
  if (verbal && text.endsWith("s") && at === 1 && !/^(?:DET|NUM|PRON|ADP)$/.test(tags[0]!.pos) && hasObject) return 1;
  // Only a verb follows these, once its subject has come: "it rises, then decreases".
  if (
    verbal &&
    text.endsWith("s") &&
    text !== "lives" &&
    /^(?:then|also|often|usually|never|always)$/.test(words[at - 1]?.text ?? "") &&
    !words[at - 1]!.punctuation &&
    tags[at - 2]?.pos !== "AUX" &&
    at > 1
  )
    return 1;
  // A description of a program has no subject: "Uses little memory", "Records each call".
  if (
    at === 0 &&
    text.endsWith("s") &&
    isCommand(text.slice(0, -1)) &&
    words.length > 1 &&
    !words[0]!.punctuation &&
    (opensObject(words[1]!.text) ||
      (text === "uses" && !/^(?:of|for|in|and|are|include|vary|range)$/.test(words[1]!.text)))
  )
    return 1;
  // After a noun or an adjective these are nouns too, unless "to" or an object follows: "Link objects are".
  if (
    /^(?:objects?|console)$/.test(text) &&
    /^(?:NN|JJ|VB[GN])/.test(tags[at - 1]?.detail ?? "") &&
    !/^(?:to|that|the|him|her|them|himself|herself|themselves)$/.test(words[at + 1]?.text ?? "")
  )
    return 0;
  if (text === "live" && meansAsItHappens(words, at)) return 0;
  if (text === "minute" && (/^(?:per|each|every|last)$/.test(words[at - 1]?.text ?? "") || tags[at - 1]?.pos === "NUM"))
    return 0;
  return senseInName(words, at, verbal);
}
