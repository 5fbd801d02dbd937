import { entriesOfObject, withLexicon } from "@syntagm/lexicon";
import { analyzeText, pronounceLine, readText } from "@syntagm/linguistic";
import { readSsml } from "@syntagm/ssml";
import fc from "fast-check";
import { expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

const syntagmsOf = (text) => [...analyzeText(text, language)].flatMap((sentence) => sentence.syntagms);

it.each([
  ["Добрий вечір", "до́брий ве́чір"],
  ["за́мок, зам+ок, +Атлас, атла́с", "за́мок замо́к а́тлас атла́с"],
  ["мене, до мене", "мене́ до ме́не"],
  ["мої руки, без руки, дві руки", "мої́ ру́ки без руки́ дві руки́"],
  ["пам'ять пам’ять памʼять пам`ять", "па́м'ять па́м'ять па́м'ять па́м'ять"],
  ["пiсля вiйни", "пі́сля війни́"],
  ["кібербезпека, загуглювання", "кібербезпе́ка загу́глювання"],
  ["Кіт п'є воду. Що тут відбувається? Нікого не було.", "кіт п'є во́ду що тут відбува́ється ніко́го не було́"],
  ["Він оглянув стіни біля стіни", "він огля́нув сті́ни бі́ля стіни́"],
  ["У цьому році", "у цьо́му ро́ці"],
  ["схрестивши руки, босі ноги, у житті міста", "схрести́вши ру́ки бо́сі но́ги у житті́ мі́ста"],
  ["один до одного", "оди́н до о́дного"],
  ["почали брати, старші брати, на краю", "почали́ бра́ти ста́рші брати́ на краю́"],
  ["до саду, у саду, у цьому саду", "до са́ду у саду́ у цьо́му саду́"],
  ["взялися за законопроект", "взяли́ся за законопрое́кт"],
  ["дурні думки, не мав права", "дурні́ думки́ не мав пра́ва"],
  ["вдалося взяти шматочок", "вдало́ся взя́ти шмато́чок"],
  ["як почуваєшся", "як почува́єшся"],
  ["Синів троє", "сині́в тро́є"],
  ["з Полтавського району до Головного управління", "з полта́вського райо́ну до головно́го управлі́ння"],
  ["громадська угода, правильною дорогою", "грома́дська уго́да пра́вильною доро́гою"],
  ["20 травня, 30-й", "двадця́того тра́вня тридця́тий"],
  ["з Берліна до Чорнобиля, Олею і Трампом", "з берлі́на до чорно́биля о́лею і тра́мпом"],
  ["Гнатчуком, Жмуренкові, Саркісян", "гнатчуко́м жмуре́нкові саркіся́н"],
  ["медзакладів, житлово, занесли, винесли", "медза́кладів житло́во занесли́ ви́несли"],
  ["відвів від тулуба руки, рух руки", "відві́в від ту́луба ру́ки рух руки́"],
  ["Старий замок мовчав. Ключ застряг у замку.", "стари́й за́мок мовча́в ключ застря́г у замку́"],
  ["Я плачу за квартиру. Я плачу.", "я плачу́ за кварти́ру я пла́чу"],
  ["Органи влади. Він грає на органі.", "о́ргани вла́ди він гра́є на орга́ні"],
  ["дедлайн, хештеги", "дедла́йн хеште́ги"],
  ["до 40 кг", "до сорока́ кілогра́мів"],
])("stresses %j", (text, stressed) => {
  expect(pronounceLine(text, language, "stress")).toBe(stressed);
});

it("carries voice across words, but not across a comma", () => {
  expect(pronounceLine("наш дім", language, "phones")).toBe("наш[n a1 zh] дім[d' i1 m]");
  expect(pronounceLine("наш, дім", language, "phones")).toBe("наш[n a1 sh] дім[d' i1 m]");
});

it("gives the aligner each optional rule both ways", () => {
  const [{ words }] = readText("казка", language);
  expect(words[0].variants.map((variant) => variant.flatMap(({ phones }) => phones)[2].symbol)).toEqual(["z", "s"]);
});

it("joins clitics to their hosts", () => {
  const [{ groups }] = syntagmsOf("Не пішов би в ліс.");
  expect(groups.map(({ words }) => words.map(({ text }) => text).join(" "))).toEqual(["не пішов би", "в ліс"]);
});

it.each([
  ["Чи ти знаєш, де він?", "yes-no-question yes-no-question"],
  ["А де він живе?", "wh-question"],
  ["А ти куди йдеш?", "wh-question"],
  ["Тебе як звати?", "wh-question"],
  ["Це що?", "wh-question"],
  ["Мамо, де ти?", "non-finality wh-question"],
  ["Скажіть мені, де вихід?", "non-finality wh-question"],
  ["Якщо піде дощ, куди ми підемо?", "non-finality wh-question"],
  ["Ти знаєш, де він живе?", "non-finality yes-no-question"],
  ["Це та книга, яку ти шукав?", "non-finality yes-no-question"],
  ["Він працює як лікар?", "yes-no-question"],
  ["Ти поки що вдома?", "yes-no-question"],
  ["Хто сказав, що буде дощ?", "wh-question-opening wh-question"],
  ["Дім, у якому ми жили, згорів.", "non-finality relative-clause finality"],
  ["Він, мабуть, спить.", "non-finality parenthesis finality"],
  ["— Ходімо, — сказав батько.", "finality parenthesis"],
  ["Купи хліб, сир і масло!", "enumeration exclamation"],
  ["Це надзвичайно цікаво.", "expressive-finality"],
])("types %j", (text, types) => {
  expect(
    syntagmsOf(text)
      .map(({ type }) => type)
      .join(" "),
  ).toBe(types);
});

it("reads IPA and say-as", () => {
  expect(language.notation.fromIpa("ʒeˈtʲːa").join(" ")).toBe("zh e0 t': a1");
  expect(language.notation.fromIpa("ˈd͡ʒɛu̯").join(" ")).toBe("dzh e1 u^");
  expect(language.notation.fromIpa("[ˈpʲis̪ʲɲɐ]").join(" ")).toBe("p' i1 s' n' a0");
  expect(language.notation.fromIpa("/zɦuˈʎːɑ̈/").join(" ")).toBe("z h u0 l': a1");
  expect(language.notation.fromIpa("ˈkɪjiu̯").join(" ")).toBe("k y1 j i0 u^");
  expect(() => language.notation.fromIpa("θa")).toThrow('"θ" is not an IPA symbol');
  const say = (text, kind) =>
    language.notation
      .sayAs(text, kind, undefined)
      ?.map((word) => word.text)
      .join(" ");
  expect([say("Ї2", "characters"), say("23", "ordinal"), say("q", "cardinal")]).toEqual([
    "ї два",
    "двадцять третій",
    undefined,
  ]);
});

it("takes IPA from a lexicon and from SSML", () => {
  const reader = withLexicon(language, entriesOfObject({ замок: "/ˈzamɔk/", Syntagm: "sɪnˈtaɦmɐ" }, "lexicon"));
  expect(pronounceLine("замок Syntagm", reader, "phones")).toBe("замок[z a1 m o0 k] syntagm[s y0 n t a1 h m a0]");
  const ssml = '<speak><phoneme ph="zɐˈmɔk">замок</phoneme></speak>';
  const [{ syntagms }] = analyzeText(readSsml(ssml, new Map(), expect.unreachable), language);
  const phones = syntagms[0].groups[0].words[0].syllables.flatMap((syllable) => syllable.phones);
  expect(phones.map(({ symbol }) => symbol).join(" ")).toBe("z a0 m o1 k");
});

it("gives known phones to any run of letters, digits and signs", () => {
  const unit = fc.constantFrom(
    ..."абвгґджзєиіїйлнпстцчшщьюяЬІХАВъёiaXe'’+-–.,:/%$ 0012579\u0301",
    " грн",
    " р.",
    "-й",
    " ",
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 24 }), (text) => {
      for (const { words } of readText(text, language))
        for (const { text: spoken, variants } of words) {
          expect(spoken).toMatch(/^[а-яєіїґ'-]+$/);
          for (const { phones } of variants.flat())
            expect(phones.every(({ symbol }) => language.phones.has(symbol))).toBe(true);
        }
    }),
    { seed: 1, numRuns: 500 },
  );
});
