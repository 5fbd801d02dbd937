// Kinds of text that other synthesizers are known to misread. The right readings are model-labelled.
import { pronounceLine } from "@syntagm/linguistic";
import fc from "fast-check";
import { expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

it.each([
  ["We walked to Sᵗ Mary's, box Nº 12", "we walked to saint mary's box number twelve"],
  ["Turn into Larch Cres after 2 Union Plz", "turn into larch crescent after two union plaza"],
  ["ED: Come here.", "ed come here"],
  ["She quoted Matt. 5:9 at dinner.", "she quoted matthew five nine at dinner"],
  ["The experi\ufffement, chil\xad dren, infor‐ mation", "the experiment children information"],
  ["exam-\nple, well-\nfed", "example well fed"],
  ["pre- and postwar, well- known", "pre and postwar well known"],
  ["A storm[14] hit.[2][9] Salt.[3–5] So.[citation needed]", "a storm hit salt so"],
  ["As in [14], use items[1] or x[2]", "as in fourteen use items one or x two"],
  ["Slide 5/8. You finished 2/5 tasks.", "slide five out of eight you finished two out of five tasks"],
  ["Her blood type is O-.", "her blood type is o negative"],
  ["A- and B-list", "a and b list"],
  ["Press the - key.", "press the minus key"],
  [
    "a Porsche 911, an Intel 8086, a Boeing 787-9",
    "a porsche nine eleven an intel eighty eighty six a boeing seven eighty seven nine",
  ],
  ["15 µmol/L, 4 mEq/L, 60 Gy", "fifteen micromoles per liter four milliequivalents per liter sixty gray"],
  ["caf&eacute; &amp; it&#39;s &lt;b&gt;5&nbsp;km", "cafe and it's b five kilometers"],
  ["Your train to Львів or Αθήνα is here.", "your train to lviv or athina is here"],
  ["so 2 · 3 · 5 is thirty", "so two times three times five is thirty"],
  ["UCLA and the EACC, NASA", "u c l a and the e a c c nasa"],
  ["(4 ft 8 1⁄2 in)", "four feet eight and a half inches"],
  ["It sank.[not in citation given]", "it sank"],
  ["Sergius IV of Naples, Phase II of Apollo", "sergius the fourth of naples phase two of apollo"],
  ["so P ⊆ NP holds", "so p is a subset of n p holds"],
  ["?", "question mark"],
  ["An R-rated T-test", "an r rated t test"],
])("reads %j", (written, spoken) => expect(pronounceLine(written, language, "words")).toBe(spoken));

it.each([
  ["Mmm, that smells good.", "mmm[M]"],
  ["W-what was that noise?", "w[W AH0]"],
  ["She said, st-stop", "st[S T AH0]"],
  ["a corneal scratch", "corneal[K AO1 R N IY0 AH0 L]"],
  ["two anemones", "anemones[AH0 N EH1 M AH0 N IY0 Z]"],
  ["Samuel Pepys", "pepys[P IY1 P S]"],
  ["Proust's cake", "proust's[P R UW1 S T S]"],
  ["David Rudisha", "rudisha[R UW0 D IY1 SH AH0]"],
  ["Mr. Zhongshu", "zhongshu[JH UH0 NG SH UW1]"],
  ["Mr. Branković", "brankovic[B R AA1 NG K OW0 V IH0 CH]"],
  ["Dr. Schwanbach", "schwanbach[SH V AA1 N B AH0 K]"],
  ["Mr. Tadanovic", "V IH0 CH]"],
  ["near Montéléger", "monteleger[M AO0 N T EY0 L EY0 ZH EY1]"],
  ["Lord Straffington", "straffington[S T R AE1 F IH0 NG T AH0 N]"],
  ["a diff'rent one", "diff'rent[D IH1 F R AH0 N T]"],
  ["to simulate it", "simulate[S IH1 M Y AH0 L EY2 T]"],
  ["the moderates agreed", "moderates[M AA1 D ER0 AH0 T S]"],
  ["Oxygen presents two bands.", "presents[P R IH0 Z EH1 N T S]"],
  ["It rises, then decreases.", "decreases[D IH0 K R IY1 S IH0 Z]"],
  ["Des Moines, Iowa", "moines[M OY1 N]"],
  ["That was a faux pas.", "pas[P AA1]"],
  ["They vie for it, c'est la vie.", "vie[V AY1]"],
  ["Well, c'est la vie.", "vie[V IY1]"],
])("says %j with %s", (written, phones) => expect(pronounceLine(written, language, "phones")).toContain(phones));

it("leaves a sentence in another alphabet to a warning", () => {
  const warnings = [];
  const words = pronounceLine("He said Привіт усім моїм добрим друзям", language, "words", {
    onWarning: (w) => warnings.push(w),
  });
  expect([words, warnings.length]).toEqual(["he said", 1]);
});

it("gives any name phones of English, with one main stress", () => {
  const letters = fc.constantFrom(..."a e i o u y n r s t sch cz eau é ü ł ã ø ß ğ ț ð j w x q ij ng".split(" "));
  fc.assert(
    fc.property(fc.array(letters, { minLength: 2, maxLength: 7 }), (name) => {
      const said = pronounceLine(`to Ba${name.join("")} now`, language, "phones");
      const phones = /\[[^\]]*\] \S+\[([^\]]*)/.exec(said)[1].split(" ");
      expect(phones.filter((phone) => !language.phones.has(phone))).toEqual([]);
      expect(phones.filter((phone) => phone.endsWith("1"))).toHaveLength(1);
    }),
    { seed: 1, numRuns: 500 },
  );
});
