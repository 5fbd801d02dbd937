import type { Said } from "@syntagm/linguistic";
import type { MathsLanguage } from "./language.ts";
import { isInfix, type Meaning, meaningOf, type Role, vocabulary } from "./signs.ts";
import { closingOf, type MathToken, nesting } from "./tokens.ts";

type Tokens = readonly MathToken[];

/** A fraction with a larger denominator is clearer as "17 over 36" than as "seventeen thirty-sixths". */
const MAX_NAMED_DENOMINATOR = 10;

/** The phrases that the reader itself puts between those of the signs. */
export const LINKS = [
  ...[
    "of",
    "of:limits",
    "times",
    "over",
    "per",
    "sub",
    "base",
    "as",
    "from",
    "to:limit",
    "over:range",
    "to:ratio",
    "and",
  ],
  ...[
    "choose",
    "inverse",
    "to the power of",
    "factorial",
    "prime",
    "double prime",
    "triple prime",
    "such that",
    "given",
  ],
  ...["the set", "the matrix", "the determinant", "the norm of", "the absolute value of", "celsius", "fahrenheit"],
  ...["the square root of", "the cube root of"],
] as const;

/** What a formula has said so far. */
interface Output {
  readonly said: Said[];
  /** The name of the last phrase, the last number, `unit`, or the last letters. */
  latest: string;
}

/** The words of a formula, each with the offsets of the token that it reads, and commas where brackets need a pause. */
export function speakFormula(tokens: Tokens, language: MathsLanguage): Said[] {
  const said: Said[] = [];
  const stop = /^[.?]$/.test(tokens.at(-1)?.text ?? "") ? tokens.at(-1) : undefined;
  new FormulaReader(stop ? tokens.slice(0, -1) : tokens, language, { said, latest: "" }).read();
  if (stop) said.push({ text: stop.text, start: stop.start, end: stop.end });
  // A superscript may be said before a subscript that is written first, but offsets must never run backwards.
  let start = 0;
  return said.map((word) => {
    start = Math.max(start, word.start!);
    return { ...word, start, end: Math.max(word.end!, start + 1) };
  });
}

/** Reads tokens from left to right. A nested part, such as a numerator, gets a reader of its own. */
class FormulaReader {
  private at = 0;
  /** What was read last, which decides whether a bracket multiplies or holds an argument. */
  private last: "nothing" | "number" | "variable" | "function" | "term" = "nothing";

  constructor(
    private readonly tokens: Tokens,
    private readonly language: MathsLanguage,
    private readonly out: Output,
    /** Within `\text`, letters are words and units. */
    private readonly inText = false,
  ) {}

  read(): void {
    while (this.at < this.tokens.length) this.readToken(this.tokens[this.at++]!);
  }

  private get next(): MathToken | undefined {
    return this.tokens[this.at];
  }

  /** Says words of the language's own, at the place of a token unless they have one. */
  private add(words: string | readonly Said[], { start, end }: MathToken, latest = ""): void {
    for (const word of typeof words === "string" ? this.language.said(words) : words) {
      if (word.text) this.out.said.push({ start, end, ...word });
    }
    this.out.latest = latest;
  }

  private say(link: (typeof LINKS)[number] | "," | ";", token: MathToken): void {
    this.sayPhrase(link, token);
  }

  private sayPhrase(name: string, token: MathToken): void {
    if (name) this.add(/^[,;]$/.test(name) ? [{ text: name }] : this.language.phrase(name), token, name);
  }

  private sayNumber(digits: string, token: MathToken): void {
    this.add(this.language.number(digits), token, digits);
  }

  /** Gives the last word the ending of "4th", and tells whether the language has one. */
  private sayOrdinal(ending: string, end: number): boolean {
    const { said } = this.out;
    if (!/^(?:st|nd|rd|th)$/.test(ending) || !this.language.asOrdinal || said.length === 0) return false;
    const word = said.pop()!;
    said.push({ ...this.language.asOrdinal(word), start: word.start!, end });
    return true;
  }

  private readPart(tokens: Tokens, inText = this.inText): void {
    new FormulaReader(tokens, this.language, this.out, inText).read();
  }

  /** Reads a part, and then pauses if a listener could not tell where it ends. */
  private readClosed(tokens: Tokens): void {
    this.readPart(tokens);
    if (this.isCompound(tokens)) this.say(",", tokens.at(-1)!);
  }

  private isCompound(tokens: Tokens): boolean {
    return tokens.some((token, index) => index > 0 && isInfix(token));
  }

  /** Takes what the brackets at the reader's place hold. */
  private takeBracketed(): Tokens {
    const [from, to] = [this.at + 1, closingOf(this.tokens, this.at)];
    this.at = to + 1;
    return this.tokens.slice(from, to);
  }

  /** Takes the argument of a command, a power or a subscript: a group, or one token with any minus before it. */
  private takeArgument(): Tokens {
    if (this.next?.text === "{" || this.next?.text === "(") return this.takeBracketed();
    const from = this.at;
    if (/^[-−]$/.test(this.next?.text ?? "")) this.at++;
    const command = this.tokens[this.at++]?.kind === "command";
    while (command && this.next?.text === "{") this.takeBracketed();
    return this.tokens.slice(from, this.at);
  }

  private readToken(token: MathToken): void {
    const { kind, text } = token;
    const meaning = meaningOf(token);
    if (kind === "number") this.readNumber(token);
    else if (kind === "letter" || (kind === "word" && (this.inText || (!meaning && text !== "sqrt"))))
      this.readLetters(token);
    else if (nesting(token) > 0) this.readBrackets(token);
    else if (text === "^" || text === "**") this.readPower(this.takeArgument(), token);
    else if (text === "_") this.readSubscript(token);
    else if (/^\\[dtc]?frac$/.test(text)) this.readFraction(token);
    else if (/^(?:\\?sqrt|√)$/.test(text)) this.readRoot(token);
    else if (/^\\[dt]?binom$/.test(text)) this.readAround("choose", token);
    else if (/^\\(?:overset|underset|stackrel)$/.test(text)) this.readMarked();
    else if (/^\\(?:begin|end)$/.test(text)) this.readEnvironment(token);
    else if (/^(?:[|‖]|\\\||\\l?[vV]ert)$/.test(text)) this.readBars(token);
    else if (text.endsWith("$") && this.next?.kind === "number") this.readDollars(this.tokens[this.at++]!);
    else if (meaning) this.readKnown(token, meaning);
    else if (kind === "command" && /\w/.test(text))
      this.add(this.language.words(text.slice(1), token.start + 1), token);
    else this.readSign(token);
  }

  private readNumber(token: MathToken): void {
    if (this.tokens[this.at - 2]?.text === ")" && !token.spaced) this.say("times", token);
    const [slash, bottom, following] = this.tokens.slice(this.at, this.at + 3);
    const isFraction = slash?.text === "/" && !slash.spaced && bottom && !/^[\^/(!]/.test(following?.text ?? "");
    if (isFraction && !bottom.spaced && this.sayFraction([token], [bottom])) this.at += 2;
    else {
      this.sayNumber(token.text, token);
      if (slash && !slash.spaced && this.sayOrdinal(slash.text, slash.end)) this.at++;
    }
    this.last = "number";
  }

  private readDollars(amount: MathToken): void {
    const { dollars, number, sign } = this.language;
    this.add(dollars?.(amount.text) ?? `${number(amount.text)} ${sign?.("$") ?? ""}`, amount, "unit");
    this.last = "term";
  }

  private readLetters(token: MathToken): void {
    const { text, start } = token;
    const { language } = this;
    const { latest, said } = this.out;
    const measures = this.inText && said.length > 0 && (this.at === 1 || /^(?:per|times)$/.test(latest));
    const mayBeUnit =
      (measures || (token.spaced && text[1] && this.last === "number")) && !/^(?:equals|plus|minus)$/.test(latest);
    const unit = mayBeUnit ? language.unit(text, latest === "per" ? "1" : /^[\d.]+$/.exec(latest)?.[0]) : undefined;
    const isWord = text[2]
      ? text !== text.toUpperCase() && language.knows(text.toLowerCase())
      : language.isShortWord(text) && token.spaced && this.next?.spaced;
    const between = this.last === "number" && token.spaced && this.next?.spaced && this.next.kind === "number";
    this.last = "term";
    if (text === "x" && between) this.say("times", token);
    else if (unit) this.add(unit, token, "unit");
    else if (this.inText && text === "a" && this.next?.spaced) this.add("a", token);
    else if (/[^A-Za-z]/.test(text) || (text[1] && (this.inText || isWord || text[4]))) {
      this.add(language.words(text, start), token, /^(?:[a-z]{2,}s|hour)$/.test(text) ? "unit" : "");
      this.last = "nothing";
    } else {
      this.add(language.letters(text, start), token);
      this.last = text[1] ? "term" : /[fghA-Z]/.test(text) ? "function" : "variable";
    }
  }

  private readBrackets(token: MathToken): void {
    this.at--;
    const inner = this.takeBracketed();
    if (token.text === "{") {
      // Wikipedia puts braces around every fraction and root, and they must not hide what came before.
      const part = new FormulaReader(inner, this.language, this.out, this.inText);
      if (inner[0]?.kind === "command") part.last = this.last;
      part.read();
      if (inner[0]?.kind === "command") this.last = part.last;
      return;
    }
    const compound = this.isCompound(inner);
    const listed = inner.some(({ text }) => text === ",");
    const follows = this.last !== "nothing" && !this.inText;
    const applies = this.last === "function" || (this.last === "variable" && (!compound || listed));
    if (token.text === "\\{") this.say("the set", token);
    else if (follows && (applies || token.text === "[") && this.last !== "number" && !token.spaced)
      this.say("of", token);
    else if (follows && !listed) {
      this.say("times", token);
      if (compound) this.say(",", token);
    } else if (compound || listed) this.say(",", token);
    this.readClosed(inner);
    this.last = "term";
  }

  private readPower(power: Tokens, sign: MathToken): void {
    const written = power
      .map(({ text }) => text)
      .join("")
      .replace(/\\(?:text|mathrm|mathsf)|[{}]/g, "");
    const place = { ...sign, end: power.at(-1)?.end ?? sign.end };
    const named = written === "-1" && this.last === "function" ? "inverse" : vocabulary().get(`^${written}`)?.phrase;
    if (this.sayOrdinal(written, place.end)) this.last = "term";
    else if (named) {
      this.sayPhrase(named, place);
      if (named.endsWith("degrees")) this.readTemperatureScale();
    } else if (power.length > 0) {
      this.say("to the power of", sign);
      this.readClosed(power);
    }
    if (this.last !== "function" || !/^(?:-1|\\prime)$/.test(written)) this.last = "term";
  }

  private readTemperatureScale(): void {
    const wrapped = meaningOf(this.next)?.role === "text";
    const scale = this.tokens[this.at + (wrapped ? 2 : 0)];
    if (scale?.text !== "C" && scale?.text !== "F") return;
    this.say(scale.text === "C" ? "celsius" : "fahrenheit", scale);
    this.at += wrapped ? 4 : 1;
  }

  private readSubscript(sign: MathToken): void {
    const isName = /^[a-z]{2}/.test(this.tokens[this.at - 2]?.text ?? "") || this.inText;
    const subscript = this.takeArgument();
    if (subscript.length > 0 && !isName) this.say("sub", sign);
    this.readClosed(subscript);
  }

  /** Says a fraction of small whole numbers by its name, and tells whether it was one. */
  private sayFraction(top: Tokens, bottom: Tokens): boolean {
    if (top.length !== 1 || bottom.length !== 1) return false;
    const [numerator, denominator] = [top[0]!.text, bottom[0]!.text];
    if (!/^[1-9]\/[1-9]\d?$/.test(`${numerator}/${denominator}`)) return false;
    if (Number(denominator) > MAX_NAMED_DENOMINATOR || Number(numerator) >= Number(denominator)) return false;
    const mixed = this.last === "number";
    const place = { ...top[0]!, end: bottom[0]!.end };
    if (mixed) this.say("and", place);
    this.add(this.language.fraction(Number(numerator), Number(denominator), mixed), place);
    return true;
  }

  private readFraction(command: MathToken): void {
    const short = this.next;
    if (short && /^\d\d$/.test(short.text)) {
      // TeX takes one digit for each argument of "\frac12".
      const [top, bottom] = [...short.text].map((text) => ({ ...short, text }));
      this.at++;
      if (!this.sayFraction([top!], [bottom!])) {
        this.sayNumber(top!.text, short);
        this.say("over", short);
        this.sayNumber(bottom!.text, short);
      }
    } else {
      const from = this.at;
      if (!this.sayFraction(this.takeArgument(), this.takeArgument())) {
        this.at = from;
        if (this.last !== "nothing") this.say("times", command);
        this.readAround("over", command);
      }
    }
    this.last = "term";
  }

  /** Reads a command's two arguments with a word between them. */
  private readAround(word: "over" | "choose", command: MathToken): void {
    const [first, second] = [this.takeArgument(), this.takeArgument()];
    this.readClosed(first);
    this.say(word, this.tokens.find(({ start }) => start >= (first.at(-1) ?? command).end) ?? command);
    this.readClosed(second);
    this.last = "term";
  }

  /** Reads a sign, and then what is written above or below it. */
  private readMarked(): void {
    const mark = this.takeArgument();
    this.readPart(this.takeArgument());
    this.readPart(mark);
  }

  private readRoot(sign: MathToken): void {
    // Square brackets hold the degree only in TeX.
    const bracketed = this.next?.text === "[";
    const degree = bracketed && sign.kind === "command" ? (this.takeBracketed()[0]?.text ?? "2") : "2";
    if (this.last !== "nothing") this.say("times", sign);
    if (degree === "2" || degree === "3") this.say(degree === "2" ? "the square root of" : "the cube root of", sign);
    else this.add(this.language.root(/^\d+$/.test(degree) ? Number(degree) : undefined), sign);
    this.readClosed(bracketed && sign.kind !== "command" ? this.takeBracketed() : this.takeArgument());
    this.last = "term";
  }

  private readEnvironment(command: MathToken): void {
    const name = this.takeArgument()[0]?.text ?? "";
    const opens = command.text === "\\begin";
    if (opens && /^(?:array|tabular|alignat|alignedat)$/.test(name)) this.takeArgument();
    const isMatrix = name.endsWith("matrix");
    if (opens && isMatrix) this.say(name[0] === "v" ? "the determinant" : "the matrix", command);
    if (!opens || isMatrix) this.say(",", command);
    this.last = "nothing";
  }

  private readBars(bar: MathToken): void {
    const closes = ({ text }: MathToken) => text === bar.text.replace("\\l", "\\r");
    const to = this.tokens.findIndex((token, index) => index > this.at && closes(token));
    if (to < 0) {
      if (this.next)
        this.say(
          this.tokens.slice(this.at).some(({ text }) => /^[<>=]|^\\[lg]e/.test(text)) ? "such that" : "given",
          bar,
        );
      this.last = "nothing";
      return;
    }
    this.say(/\\\||[V‖]/.test(bar.text) ? "the norm of" : "the absolute value of", bar);
    this.readClosed(this.tokens.slice(this.at, to));
    this.at = to + 1;
    this.last = "term";
  }

  private readKnown(token: MathToken, { role, phrase: words }: Meaning): void {
    if (role === "silent") {
      if (/^\\(?:left|right)$/.test(token.text) && this.next?.text === ".") this.at++;
    } else if (role === "skip") this.takeArgument();
    else if (role === "text" || role === "font") this.readStyled(role, token);
    else if (role === "function" || role === "large") this.readFunction(token, role, words);
    else if (role === "accent") {
      const [before = "", after = ""] = words.split("_");
      this.sayPhrase(before, token);
      this.readPart(this.takeArgument());
      this.sayPhrase(after, this.tokens[this.at - 1] ?? token);
      this.last = "variable";
    } else {
      if (role !== "term") this.out.said.push({ text: " ", start: token.start, end: token.end });
      const tight = token.text === "/" && !token.spaced;
      const measures = this.inText || this.out.latest === "unit";
      this.sayPhrase(
        tight ? (measures ? "per" : "over") : token.text === "-" && this.inText && !token.spaced ? "" : words,
        token,
      );
      this.last = role === "term" ? "variable" : "nothing";
      if (words === "degrees") this.readTemperatureScale();
    }
  }

  private readStyled(role: Role, command: MathToken): void {
    if (this.next?.text === "*") this.at++;
    const inner = this.takeArgument();
    const named = command.text === "\\operatorname" && inner.length === 1 ? meaningOf(inner[0]) : undefined;
    if (named) {
      this.readKnown(inner[0]!, named);
      return;
    }
    const set = command.text === "\\mathbb" ? vocabulary().get(`set:${inner[0]?.text}`) : undefined;
    if (set) this.sayPhrase(set.phrase, { ...command, end: inner[0]!.end });
    else this.readPart(inner, role === "text" || this.inText);
    this.last =
      role === "text" && this.next?.text !== "(" ? "nothing" : inner[0]?.kind === "number" ? "number" : "function";
  }

  /** Reads "sine squared of", "log base two of", or "the sum from k equals one to m of". */
  private readFunction(token: MathToken, role: Role, words: string): void {
    this.sayPhrase(words, token);
    if (/^\\(?:no)?limits$/.test(this.next?.text ?? "")) this.at++;
    const scripts: Partial<Record<string, [MathToken, Tokens]>> = {};
    while (this.next && /^[_^]$/.test(this.next.text) && !scripts[this.next.text]) {
      const sign = this.tokens[this.at++]!;
      scripts[sign.text] = [sign, this.takeArgument()];
    }
    const { _: below, "^": above } = scripts;
    if (below) {
      this.say(words.endsWith("limit") ? "as" : words === "log" ? "base" : above ? "from" : "over:range", below[0]);
      const approaches = (part: MathToken) =>
        /^(?:\\to|\\rightarrow|→|->)$/.test(part.text) ? { ...part, text: "\\approaches" } : part;
      this.readPart(below[1].map(approaches));
    }
    this.last = "function";
    if (above && role === "large") {
      this.say("to:limit", above[0]);
      this.readPart(above[1]);
    } else if (above) this.readPower(above[1], above[0]);
    this.last = "nothing";
    while (meaningOf(this.next)?.role === "silent") this.at++;
    const { next } = this;
    if (!next || (isInfix(next) && role !== "large")) return;
    if (next.text === "(" || role === "large" || below) this.say(role === "large" ? "of:limits" : "of", next);
    if (next.text !== "(") return;
    this.readClosed(this.takeBracketed());
    this.last = "term";
  }

  private readSign(token: MathToken): void {
    const { text } = token;
    const script = { ...token, kind: "number", text: text.normalize("NFKC").replace(/\D/g, "") } as const;
    if (/^[⁻⁺]?[⁰¹²³⁴-⁹]+$/.test(text)) {
      this.readPower(text[0] === "⁻" ? [{ ...token, text: "-" }, script] : [script], token);
    } else if (text === "ⁿ") this.readPower([{ ...token, kind: "letter", text: "n" }], token);
    else if (/^[₀-₉]/.test(text)) this.sayNumber(script.text, token);
    else if (/^['’′]$/.test(text)) this.readPrimes(token);
    else if (text === "!") this.sayPhrase(this.last === "nothing" ? "" : "factorial", token);
    else if (/^[,;:.?&]$|^\\\\$/.test(text)) this.readMark(token);
    else this.add(this.language.sign?.(text) ?? "", token, this.out.latest);
  }

  private readPrimes(first: MathToken): void {
    if (this.inText) {
      // An apostrophe: "Euler's".
      if (this.next?.text === "s") this.at++;
      return;
    }
    const from = this.at;
    while (this.next?.text === first.text) this.at++;
    this.say((["prime", "double prime", "triple prime"] as const)[this.at - from] ?? "prime", first);
    this.last = "function";
  }

  /** No mark inside a formula ends the sentence, since a stream could not take up the reading from there. */
  private readMark(token: MathToken): void {
    const { text } = token;
    const [before, after] = [this.tokens[this.at - 2], this.next];
    const aligns = text === "&" && (isInfix(after) || isInfix(before));
    if (text === ":" && this.last !== "nothing" && after?.kind === before?.kind) this.say("to:ratio", token);
    else if (!aligns) this.say(text === "\\\\" || text === ";" ? ";" : ",", token);
    this.last = "nothing";
  }
}
