// SSML as vendors write it, lexicons from spreadsheets, and both under fuzzing.
import { wordsOf } from "@syntagm/utterance";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { readPlan } from "../../cli/src/plan-input.ts";
import { Synthesizer } from "./index.ts";
import { addLexicons, planText, voiceSetOf } from "./internal.ts";

let tts;
beforeAll(async () => {
  tts = await Synthesizer.load();
});

const plan = (body) => tts.plan(`<speak>${body}</speak>`, { ssml: true });
const words = (body) => plan(body).sentences.flatMap(wordsOf);
const textOf = (list) => list.map(({ text }) => text).join(" ");
const phones = (word) => word.syllables.flatMap((syllable) => syllable.phones.map(({ symbol }) => symbol)).join(" ");

async function readWith(lexicon, text) {
  const [voice] = await addLexicons([voiceSetOf(tts).get(undefined)], [lexicon]);
  return [...planText(text, voice, {})].flatMap(wordsOf);
}

function refusedClearly(error) {
  if (error.name !== "SyntagmError") throw error;
}

describe("SSML", () => {
  it.each([
    ['rate="0%" pitch="0%"', { rate: 1, pitch: 0 }],
    ['rate="80%" pitch="50%"', { rate: 0.8, pitch: 7.02 }],
    ['rate="+30.00%" pitch="100%"', { rate: 1.3, pitch: 0 }],
  ])("follows %s", (attributes, prosody) => {
    expect(words(`<prosody ${attributes}>Yes</prosody>`)[0].prosody).toEqual(prosody);
  });

  it.each([
    ['I <w role="amazon:VBD">read</w> it now', "R EH1 D"],
    ['Yesterday <w role="amazon:VB">read</w> it', "R IY1 D"],
    ['Please <w role="amazon:NN">record</w> it', "R EH1 K ER0 D"],
    ['A <token role="amazon:SENSE_1">bass</token> guitar', "B AE1 S"],
    [`A <phoneme alphabet="x-sampa" ph='pI"kA:n'>pecan</phoneme>`, "P IH0 K AA1 N"],
    ['A <phoneme alphabet="x-sampa" ph="&quot;r\\aI.t@`">writer</phoneme>', "R AY1 T ER0"],
    ['A <phoneme alphabet="sapi" ph="h eh - l ow 1">hello</phoneme>', "HH EH0 L OW1"],
  ])("says %s", (body, expected) => {
    expect(phones(words(body)[1])).toBe(expected);
    expect(plan(body).warnings).toBeUndefined();
  });

  it.each([
    ['"date"', "????0922", "september twenty second"],
    ['"date" format="yyyymmdd"', "199809??", "september nineteen ninety eight"],
    ['"telephone"', "555-01x345", "five five five zero one extension three four five"],
    ['"expletive"', "darn it", "bleep"],
    ['"duration" format="ms"', "01:18", "one minute and eighteen seconds"],
    ['"number_digit"', "12", "one two"],
    ['"number" format="telephone"', "555", "five five five"],
    ['"fraction"', "2 ½", "two and a half"],
    ['"name"', "ED", "ed"],
    ['"address"', "9 Elm CT, Hartford, CT", "nine elm court hartford connecticut"],
  ])("says as %s", (kind, content, expected) => {
    expect(textOf(words(`<say-as interpret-as=${kind}>${content}</say-as>`))).toBe(expected);
  });

  it("takes a bookmark for a mark", () => {
    expect(words('A <bookmark mark="here"/>rose')[1].marks).toEqual(["here"]);
  });

  it.each([
    ['<w role="x:ODD">yes</w>', /role "x:ODD"/],
    ['<w role="amazon:SENSE_1">table</w>', /no second sense/],
    ['<prosody amazon:max-duration="2s">yes</prosody>', /amazon:max-duration/],
    ['<say-as interpret-as="date" detail="2">1.2.2003</say-as>', /"detail"/],
    ['<say-as interpret-as="telephone" format="39">123</say-as>', /"format"/],
    ['yes<break time="3"/>', /taken as 3s/],
    ['yes<break time="750"/>', /taken as 750ms/],
    ['<lookup ref="a">yes</lookup>', /"ref"/],
    ['<s onlangfailure="ignoretext">yes</s>', /onlangfailure/],
  ])("warns of %s", (body, message) => {
    expect(plan(body).warnings).toMatchObject([{ message: expect.stringMatching(message) }]);
  });

  it("speaks or clearly refuses any values", () => {
    const value = fc.string({ unit: fc.constantFrom(..."0159?%+-.:/xhzsa@\\`{ (),"), maxLength: 9 });
    const forms = [
      ...["rate", "pitch", "range", "volume", "contour"].map((name) => `<prosody ${name}="§">a</prosody>`),
      ...["date", "time", "duration", "telephone", "fraction"].map(
        (kind) => `<say-as interpret-as="${kind}">§</say-as>`,
      ),
      ...["x-sampa", "ipa", "sapi"].map((alphabet) => `<phoneme alphabet="${alphabet}" ph="§">a</phoneme>`),
    ];
    fc.assert(
      fc.property(fc.constantFrom(...forms), value, (form, text) => {
        try {
          expect(JSON.stringify(plan(form.replace("§", text)))).not.toMatch(/null|undefined/);
        } catch (error) {
          refusedClearly(error);
        }
      }),
      { numRuns: 200 },
    );
  });
});

describe("lexicons", () => {
  it.each([
    ['Word,Pronunciation,Notes\r\nAWS,"amazon, web services","a ""cloud""\r\nfirm"\r\n,,\r\nSQL,sequel,\r\n', "utf8"],
    ["\ufeffNotes\tSay as\tTerm\nfirm\tamazon web services\tAWS\n\tsequel\tSQL", "utf16le"],
    ['sep=;\nid;"Mot";Prononciation;Catégorie\n1;AWS;amazon web services;société\n2;SQL;sequel;', "latin1"],
    ["word,alias\nAWS,amazon, web services\nSQL,sequel", "utf8"],
    ["AWS,amazon, web services\nSQL,sequel", "utf8"],
  ])("reads %j", async (text, encoding) => {
    expect(textOf(await readWith(Buffer.from(text, encoding), "AWS word SQL"))).toBe("amazon web services word sequel");
  });

  it.each(["Nguyen,win,a surname\nSQL,sequel,\n", "# names\r\nNguyen; win; a surname\r\n", 'Nguyen,win,"a, b"\n'])(
    "asks for a header rather than speak the notes of %j",
    (text) =>
      expect(readWith(text, "Nguyen")).rejects.toThrow(/line [12]: .* third column, so the table needs a header/),
  );

  it.each(["AWS,amazon, web services\n", "AWS = amazon, web, services\n", "AWS,amazon,web services\nSQL,sequel\n"])(
    "reads the commas of %j as part of a reading",
    async (text) => expect(textOf(await readWith(text, "AWS"))).toBe("amazon web services"),
  );

  it("takes a column's notation from its heading, and names the line of a fault", async () => {
    expect((await readWith("word,alias,IPA\nNguyen,,win\n", "Nguyen")).map(phones)).toEqual(["W IY1 N"]);
    await expect(readWith('word,say,note\na,b,"x\ny"\nc,,z\n', "a")).rejects.toThrow(
      'line 4: "c" has nothing under "say"',
    );
  });

  it("says a PLS alias by the file's phonemes, and not by its aliases", async () => {
    const pls = `<lexicon alphabet="ipa">
      <lexeme><grapheme>GNU</grapheme><alias>GNU not Unix</alias><phoneme>ɡəˈnuː</phoneme></lexeme>
      <lexeme><grapheme>Unix</grapheme><alias>a system</alias><phoneme>ˈuːnɪks</phoneme></lexeme></lexicon>`;
    expect((await readWith(pls, "GNU")).map(phones)).toEqual(["G AH0 N UW1", "N AA1 T", "UW1 N IH0 K S"]);
  });

  it("reads or clearly refuses any file", () => {
    const piece = fc.constantFrom("word", "say", "a b", "AH1", ...'",;\t\n\r=#/[{ é(');
    const file = fc.tuple(fc.constantFrom("", "word,say\n", "say;x;word\n"), fc.array(piece, { maxLength: 10 }));
    return fc.assert(
      fc.asyncProperty(file, async ([header, rest]) => {
        await addLexicons([voiceSetOf(tts).get(undefined)], [Buffer.from(header + rest.join(""))]).catch(
          refusedClearly,
        );
      }),
    );
  });
});

it.each([
  ["PLS", '<lexicon alphabet="ipa"><!-- a --><lexeme><grapheme>a</grapheme><phoneme>wɪn</phoneme></lexeme></lexicon>'],
  ["JSON", '// a\n{ "a\\"": "/wɪn/", "b": "c", }'],
])("reads or clearly refuses a damaged lexicon in %s", (_, whole) => {
  const place = fc.nat(whole.length);
  const insert = fc.constantFrom("", "</lexeme>", "<![CDATA[", "<!--", "&#0;", ...'<>"\\/{[,\n');
  return fc.assert(
    fc.asyncProperty(place, fc.nat(12), insert, async (at, lost, piece) => {
      const damaged = Buffer.from(whole.slice(0, at) + piece + whole.slice(at + lost));
      await addLexicons([voiceSetOf(tts).get(undefined)], [damaged]).catch(refusedClearly);
    }),
  );
});

describe("a plan that is read in batches", () => {
  async function read(json, size) {
    async function* pieces() {
      for (let at = 0; at < json.length; at += size) yield json.slice(at, at + size);
    }
    return [...(await readPlan(pieces(), "a.json")).checkedSentences(voiceSetOf(tts))];
  }

  it.each([1, 7, 1e6])("is the same from pieces of %i characters", async (size) => {
    const json = JSON.stringify(tts.plan('A "b]," c\\. D [e. F 字.'));
    expect(await read(json, size)).toEqual(JSON.parse(json).sentences);
  });

  it("names a faulty sentence by its place in the whole", async () => {
    const { sentences, ...rest } = tts.plan("Go. Go. Go.");
    const json = JSON.stringify({ sentences: sentences.with(1, { ...sentences[1], start: -1 }), ...rest });
    await expect(read(json, 50)).rejects.toThrow("plan.sentences[1].start");
  });

  it("is read or clearly refused after any damage", () => {
    const json = JSON.stringify(tts.plan("Go. Go."));
    const damage = fc.tuple(fc.nat(json.length), fc.nat(12), fc.constantFrom("", "null", ...'[]{}",0'));
    return fc.assert(
      fc.asyncProperty(damage, async ([at, length, text]) => {
        await read(json.slice(0, at) + text + json.slice(at + length), 99).catch(refusedClearly);
      }),
    );
  });
});
