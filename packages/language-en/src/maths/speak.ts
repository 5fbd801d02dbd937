import { oneOf, type Said } from "@syntagm/linguistic";
import { identifierWords } from "../rules/identifiers.ts";
import { asOrdinal, fractionWords, numberWords } from "../rules/number-words.ts";
import { expand, type Knowledge, spellOut } from "../rules/rule.ts";
import { closingOf, type MathToken, nesting } from "./tokens.ts";
import { isInfix, meaningOf, type Role } from "./vocabulary.ts";

type Tokens = readonly MathToken[];

/** A fraction with a larger denominator is clearer as "17 over 36" than as "seventeen thirty-sixths". */
const MAX_NAMED_DENOMINATOR = 10;
const isShortWord = oneOf("or if of to is in on at by as so an no and for the");

/** The words of a formula, each with the offsets of the token that it reads, and commas where brackets need a pause. */
export function speakFormula(tokens: Tokens, knowledge: Knowledge): Said[] {
  const said: Said[] = [];
  const stop = /^[.?]$/.test(tokens.at(-1)?.text ?? "") ? tokens.at(-1) : undefined;
  new FormulaReader(stop ? tokens.slice(0, -1) : tokens, knowledge, said).read();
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
    private readonly knowledge: Knowledge,
    private readonly said: Said[],
    /** Within `\text`, letters are words and units. */
    private readonly inText = false,
  ) {}

  read(): void {
    while (this.at < this.tokens.length) this.readToken(this.tokens[this.at++]!);
  }

  private get next(): MathToken | undefined {
    return this.tokens[this.at];
  }

  private say(words: string, { start, end }: MathToken): void {
    for (const word of expand(words)) if (word.text) this.said.push({ ...word, start, end });
  }

  private readPart(tokens: Tokens, inText = this.inText): void {
    new FormulaReader(tokens, this.knowledge, this.said, inText).read();
  }

  /** Reads a part, and then pauses if a listener could not tell where it ends. */
  private readClosed(tokens: Tokens): void {
    this.readPart(tokens);
    if (this.isCompound(tokens)) this.say(",", tokens.at(-1)!);
  }

  private isCompound(tokens: Tokens): boolean {
    return tokens.some((token, index) => index > 0 && isInfix(token, this.knowledge.tables));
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
    const meaning = meaningOf(token, this.knowledge.tables);
    if (kind === "number") this.readNumber(token);
    else if (kind === "letter" || (kind === "word" && (this.inText || (!meaning && text !== "sqrt"))))
      this.readLetters(token);
    else if (nesting(token) > 0) this.readBrackets(token);
    else if (text === "^" || text === "**") this.readPower(this.takeArgument(), token);
    else if (text === "_") this.readSubscript(token);
    else if (/^\\[dtc]?frac$/.test(text)) this.readFraction(token);
    else if (/^(?:\\?sqrt|√)$/.test(text)) this.readRoot(token);
    else if (/^\\[dt]?binom$/.test(text)) this.readAround("choose", token);
    else if (/^\\(?:begin|end)$/.test(text)) this.readEnvironment(token);
    else if (/^(?:\||\\\||\\l?[vV]ert)$/.test(text)) this.readBars(token);
    else if (text.endsWith("$") && this.next?.kind === "number") this.readDollars(this.tokens[this.at++]!);
    else if (meaning) this.readKnown(token, meaning.role, meaning.words);
    else if (kind === "command")
      this.said.push(...identifierWords(text.slice(1).replace(/\W/, ""), token.start + 1, this.knowledge));
    else this.readSign(token);
  }

  private readNumber(token: MathToken): void {
    if (this.tokens[this.at - 2]?.text === ")" && !token.spaced) this.say("times", token);
    const [slash, bottom, following] = this.tokens.slice(this.at, this.at + 3);
    const isFraction = slash?.text === "/" && !slash.spaced && bottom && !/^[\^/(!]/.test(following?.text ?? "");
    if (isFraction && !bottom.spaced && this.sayFraction([token], [bottom])) this.at += 2;
    else if (/^(?:st|nd|rd|th)$/.test(slash?.text ?? "") && !slash!.spaced)
      this.say(asOrdinal(numberWords(token.text)), { ...token, end: this.tokens[this.at++]!.end });
    else this.say(numberWords(token.text.replace(/[{}\\]/g, "")), token);
    this.last = "number";
  }

  private readDollars(amount: MathToken): void {
    const [whole = "", cents = "00"] = amount.text.replace(/[{}\\]/g, "").split(".");
    const dollars = `${numberWords(whole)} dollar${whole === "1" ? "" : "s"}`;
    if (cents.length !== 2) this.say(`${numberWords(`${whole}.${cents}`)} dollars`, amount);
    else this.say(cents === "00" ? dollars : `${dollars} and ${numberWords(String(Number(cents)))} cents`, amount);
    this.last = "term";
  }

  private readLetters(token: MathToken): void {
    const { text, start } = token;
    const { dictionary, tables } = this.knowledge;
    const [previous, before] = [this.said.at(-1), this.tokens[this.at - 2]];
    const measures = this.inText && /^(?:per|times)$|^$/.test(before ? (previous?.text ?? "") : "") && previous;
    const unit = measures || (token.spaced && text[1] && this.last === "number") ? tables("unit", text) : undefined;
    const isWord = text[2]
      ? text !== text.toUpperCase() && dictionary.lookUp(text.toLowerCase()).length > 0
      : isShortWord(text) && token.spaced && this.next?.spaced;
    const between = this.last === "number" && token.spaced && this.next?.spaced && this.next.kind === "number";
    this.last = "term";
    if (text === "x" && between) this.say("times", token);
    else if (unit && !/^(?:equals|plus|minus)$/.test(previous!.text)) {
      const [one = "", many = `${one}s`] = unit.split("/");
      const single =
        previous!.text === "per" || (previous!.text === "one" && this.said.at(-2)?.start !== previous!.start);
      this.say(single ? one : many, token);
    } else if (this.inText && text === "a" && this.next?.spaced) this.say("a", token);
    else if (text[1] && (this.inText || isWord || text[4])) {
      this.said.push(...identifierWords(text, start, this.knowledge));
      this.last = "nothing";
    } else {
      this.said.push(...spellOut(text, start));
      this.last = text[1] ? "term" : /[fghA-Z]/.test(text) ? "function" : "variable";
    }
  }

  private readBrackets(token: MathToken): void {
    this.at--;
    const inner = this.takeBracketed();
    if (token.text === "{") {
      this.readPart(inner);
      return;
    }
    const compound = this.isCompound(inner);
    const listed = inner.some(({ text }) => text === ",");
    const follows = this.last !== "nothing" && !this.inText;
    const applies = this.last === "function" || (this.last === "variable" && (!compound || listed));
    if (token.text === "\\{") this.say("the set", token);
    else if (follows && (applies || token.text === "[") && this.last !== "number" && !token.spaced)
      this.say("of", token);
    else if (follows && !listed) this.say(compound ? "times ," : "times", token);
    else if (compound || listed) this.say(",", token);
    this.readClosed(inner);
    this.last = "term";
  }

  private readPower(power: Tokens, sign: MathToken): void {
    const written = power
      .map(({ text }) => text)
      .join("")
      .replace(/\\(?:text|mathrm)|[{}]/g, "");
    const place = { ...sign, end: power.at(-1)?.end ?? sign.end };
    const named =
      written === "-1" && this.last === "function" ? "inverse" : this.knowledge.tables("maths", `^${written}`);
    if (/^(?:st|nd|rd|th)$/.test(written) && this.said.length > 0) {
      const { text, start, phones } = this.said.pop()!;
      const ordinal = phones ? { text: `${text}th`, phones: `${phones} TH` } : { text: asOrdinal(text) };
      this.said.push({ ...ordinal, start: start!, end: place.end });
    } else if (named) {
      this.say(named.replace(/^term /, ""), place);
      if (named.endsWith("degrees")) this.readTemperatureScale();
    } else if (power.length > 0) {
      this.say("to the power of", sign);
      this.readClosed(power);
    }
    if (this.last !== "function" || !/^(?:-1|\\prime)$/.test(written)) this.last = "term";
  }

  private readTemperatureScale(): void {
    const wrapped = meaningOf(this.next, this.knowledge.tables)?.role === "text";
    const scale = this.tokens[this.at + (wrapped ? 2 : 0)];
    if (scale?.text !== "C" && scale?.text !== "F") return;
    this.say(scale.text === "C" ? "celsius" : "fahrenheit", scale);
    this.at += wrapped ? 4 : 1;
  }

  private readSubscript(sign: MathToken): void {
    const subscript = this.takeArgument();
    const isName = /^[a-z]{2}/.test(this.tokens[this.tokens.indexOf(sign) - 1]?.text ?? "") || this.inText;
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
    this.say((mixed ? "and " : "") + fractionWords(numerator, denominator, mixed), { ...top[0]!, end: bottom[0]!.end });
    return true;
  }

  private readFraction(command: MathToken): void {
    const short = this.next;
    if (short && /^\d\d$/.test(short.text)) {
      // TeX takes one digit for each argument of "\frac12".
      const [top, bottom] = [...short.text].map((text) => ({ ...short, text }));
      this.at++;
      if (!this.sayFraction([top!], [bottom!]))
        this.say(`${numberWords(top!.text)} over ${numberWords(bottom!.text)}`, short);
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
  private readAround(word: string, command: MathToken): void {
    const [first, second] = [this.takeArgument(), this.takeArgument()];
    this.readClosed(first);
    this.say(word, this.tokens.find(({ start }) => start >= (first.at(-1) ?? command).end) ?? command);
    this.readClosed(second);
    this.last = "term";
  }

  private readRoot(sign: MathToken): void {
    // Square brackets hold the degree only in TeX.
    const bracketed = this.next?.text === "[";
    const degree = bracketed && sign.kind === "command" ? (this.takeBracketed()[0]?.text ?? "2") : "2";
    const name =
      degree === "2"
        ? "square"
        : degree === "3"
          ? "cube"
          : /^\d+$/.test(degree)
            ? asOrdinal(numberWords(degree))
            : "nth";
    this.say(`${this.last === "nothing" ? "" : "times "}the ${name} root of`, sign);
    this.readClosed(bracketed && sign.kind !== "command" ? this.takeBracketed() : this.takeArgument());
    this.last = "term";
  }

  private readEnvironment(command: MathToken): void {
    const name = this.takeArgument()[0]?.text ?? "";
    const opens = command.text === "\\begin";
    if (opens && /^(?:array|tabular|alignat)$/.test(name)) this.takeArgument();
    this.say(
      opens ? (name.endsWith("matrix") ? `the ${name[0] === "v" ? "determinant" : "matrix"} ,` : "") : ",",
      command,
    );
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
    this.say(/\\\||V/.test(bar.text) ? "the norm of" : "the absolute value of", bar);
    this.readClosed(this.tokens.slice(this.at, to));
    this.at = to + 1;
    this.last = "term";
  }

  private readKnown(token: MathToken, role: Role, words: string): void {
    if (role === "silent") {
      if (/^\\(?:left|right)$/.test(token.text) && this.next?.text === ".") this.at++;
    } else if (role === "skip") this.takeArgument();
    else if (role === "text" || role === "font") this.readStyled(role, token);
    else if (role === "function" || role === "large") this.readFunction(token, role, words);
    else if (role === "accent") {
      const [before = "", after = ""] = words.split("_");
      this.say(before, token);
      this.readPart(this.takeArgument());
      this.say(after, this.tokens[this.at - 1] ?? token);
      this.last = "variable";
    } else {
      if (role !== "term") this.said.push({ text: " ", start: token.start, end: token.end });
      const tight = token.text === "/" && !token.spaced;
      const measures = this.inText || /^(?:[a-z]{2,}s|hour)$/.test(this.said.at(-2)?.text ?? "");
      this.say(
        tight ? (measures ? "per" : "over") : token.text === "-" && this.inText && !token.spaced ? "" : words,
        token,
      );
      this.last = role === "term" ? "variable" : "nothing";
      if (words === "degrees") this.readTemperatureScale();
    }
  }

  private readStyled(role: Role, command: MathToken): void {
    const inner = this.takeArgument();
    const set = command.text === "\\mathbb" ? this.knowledge.tables("maths", `set:${inner[0]?.text}`) : undefined;
    if (set) this.say(set.replace(/^term /, ""), { ...command, end: inner[0]!.end });
    else this.readPart(inner, role === "text" || this.inText);
    this.last =
      role === "text" && this.next?.text !== "(" ? "nothing" : inner[0]?.kind === "number" ? "number" : "function";
  }

  /** Reads "sine squared of", "log base two of", or "the sum from k equals one to m of". */
  private readFunction(token: MathToken, role: Role, words: string): void {
    this.say(words, token);
    if (this.next?.text === "\\limits") this.at++;
    const scripts: Partial<Record<string, [MathToken, Tokens]>> = {};
    while (this.next && /^[_^]$/.test(this.next.text) && !scripts[this.next.text]) {
      const sign = this.tokens[this.at++]!;
      scripts[sign.text] = [sign, this.takeArgument()];
    }
    const { _: below, "^": above } = scripts;
    if (below) {
      this.say(words.endsWith("limit") ? "as" : words === "log" ? "base" : above ? "from" : "over", below[0]);
      const approaches = (part: MathToken) =>
        /^(?:\\to|\\rightarrow|→|->)$/.test(part.text) ? { ...part, text: "\\approaches" } : part;
      this.readPart(below[1].map(approaches));
    }
    this.last = "function";
    if (above && role === "large") {
      this.say("to", above[0]);
      this.readPart(above[1]);
    } else if (above) this.readPower(above[1], above[0]);
    this.last = "nothing";
    while (meaningOf(this.next, this.knowledge.tables)?.role === "silent") this.at++;
    const { next } = this;
    if (!next || (isInfix(next, this.knowledge.tables) && role !== "large")) return;
    if (next.text === "(" || role === "large" || below) this.say("of", next);
    if (next.text !== "(") return;
    this.readClosed(this.takeBracketed());
    this.last = "term";
  }

  private readSign(token: MathToken): void {
    const { text } = token;
    const script = { ...token, kind: "number", text: text.normalize("NFKC").replace(/\D/g, "") } as const;
    if (/^[⁻⁺]?[⁰¹²³⁴-⁹]+$/.test(text)) {
      this.readPower(text[0] === "⁻" ? [{ ...token, text: "-" }, script] : [script], token);
    } else if (text === "ⁿ") this.say("to the power of N", token);
    else if (/^[₀-₉]/.test(text)) this.say(numberWords(script.text), token);
    else if (/^['’′]$/.test(text)) this.readPrimes(token);
    else if (text === "!") this.say(this.last === "nothing" ? "" : "factorial", token);
    else if (/^[,;:.?&]$|^\\\\$/.test(text)) this.readMark(token);
    else this.say(this.knowledge.tables("symbol", text) ?? "", token);
  }

  private readPrimes(first: MathToken): void {
    if (this.inText) {
      // An apostrophe: "Euler's".
      if (this.next?.text === "s") this.at++;
      return;
    }
    const from = this.at;
    while (this.next?.text === first.text) this.at++;
    this.say(`${["", "double", "triple"][this.at - from] ?? ""} prime`, first);
    this.last = "function";
  }

  /** No mark inside a formula ends the sentence, since a stream could not take up the reading from there. */
  private readMark(token: MathToken): void {
    const { text } = token;
    const [before, after] = [this.tokens[this.at - 2], this.next];
    const aligns = text === "&" && (isInfix(after, this.knowledge.tables) || isInfix(before, this.knowledge.tables));
    if (text === ":" && this.last !== "nothing" && after?.kind === before?.kind) this.say("to", token);
    else if (!aligns) this.say(text === "\\\\" || text === ";" ? ";" : ",", token);
    this.last = "nothing";
  }
}
