import { describe, expect, it } from "vitest";
import { spansOf, textOf, wordsInSource } from "../fixtures/read.ts";
import { readDocument } from "../index.ts";

const xhtml = (body) =>
  `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:m="http://www.w3.org/1998/Math/MathML" xmlns:e="http://www.idpf.org/2007/ops"><head><title/></head><body>${body}</body></html>`;

describe("HTML is parsed as a browser parses it", () => {
  it.each([
    ["<ul><li hidden><p>Plums<li>Pears<li>Figs</ul>", "Pears | Figs"],
    ["<p hidden>Gone<div>Here</div>", "Here"],
    ["<table><tr hidden><td>a<tr><td>b</td>stray</table>", "stray | b"],
    ["<b>one<p>two</b>three</p>", "one | twothree"],
    ["<p>Type <code>&lt;!--</code> first.</p><p>Then reload.</p>", "Type <!-- first. | Then reload."],
    [" &copy2020 a</x>b</>c <pre>\n&lt;i</pre>", "©2020 abc | <i"],
    ["<select><option>One<option selected>Two</select> cups", "Two cups"],
  ])("%j", async (html, expected) => expect(await textOf(html, "a.html")).toBe(expected));

  it("does not count omitted end tags as nesting", async () => {
    const { blocks } = await readDocument(`<dl>${"<dt><p>Term<dd><p>Sense".repeat(3000)}</dl>`);
    expect(blocks).toHaveLength(6000);
  });
});

describe("XHTML is parsed as XML", () => {
  it.each([
    ["<p>One <![CDATA[two &amp; <b>]]> three&nbsp;&amp; more.</p>", "One two &amp; <b> three & more."],
    ['<p>A<span e:type="pagebreak" title="3"/> page <script/>turns</p>', "A page turns"],
    ["<p>Not <br>well <div hidden=''/>formed<ul><li hidden>a<li>b</ul>", "Not\nwell | formed | b"],
    ['<e:switch><e:case required-namespace="cml">C</e:case><e:default>Water</e:default></e:switch>', "Water"],
    [
      '<e:switch><e:case required-namespace="http://www.w3.org/1998/Math/MathML"><m:math><m:mi>x</m:mi></m:math></e:case><e:default>ex</e:default></e:switch>',
      "x",
    ],
  ])("%j", async (body, expected) => expect(await textOf(xhtml(body), "a.xhtml")).toBe(expected));

  it("knows the entities that the file defines", async () => {
    const document = await readDocument(
      `<!DOCTYPE html [<!ENTITY a "x"><!ENTITY co "Acme">]>${xhtml("<p>By &co; Ltd</p>")}`,
    );
    expect(document.text).toBe("By Acme Ltd");
    expect(wordsInSource(document, document.source)).toEqual(["By", "&co;", "Ltd"]);
  });
});

describe("text is left out only if it is certainly hidden", () => {
  it.each([
    [
      "<style>.tab{display:none}.active{display:block}</style><div class='tab active'>A</div><div class=tab>B</div>",
      "A",
    ],
    ["<style>.on{display:block}#x,div p{display:none}</style><p id=x class=on>A</p><div><p>B</div><p>C", "C"],
    ["<style>p{display:block!important}</style><p style='display:none'>A", "A"],
    ["<style>[hidden].x{display:block}</style><p hidden class=x>A<p hidden=until-found>B<p hidden>C", "A | B"],
    ["<p style='visibility:hidden'>A <b style='visibility:visible'>B</b></p>", "B"],
    ["<style>@media(max-width:9em){p{display:none}}p::before,p:hover{display:none}</style><p>A", "A"],
    [
      "<style>.x{display:none;&.y{display:block}}.z{display:none}.z:odd-one{display:block}</style><p class='x y'>A<p class=z>B",
      "A | B",
    ],
    ["<p>A</p><p class=late>B</p><style>.late{display:none}</style>", "A"],
    ["<div aria-hidden=true><p>Behind a dialog.</p></div><i aria-hidden=true>menu</i>", "Behind a dialog."],
    ["<style>span{display:block}</style><span>One</span><span>Two</span>", "One | Two"],
    ["<p><a role=doc-noteref href=#n>Moby Dick</a> and <span class=pagenum>[Pg xiv]</span>more", "Moby Dick and more"],
  ])("%j", async (html, expected) => expect(await textOf(html, "a.html")).toBe(expected));
});

describe("numbers and letters that are set apart", () => {
  it.each([
    ["<p>Only $19<sup>99</sup> today.", "Only $19.99 today."],
    [
      '<p>It cost 40<a href="notes.xhtml#n4"><sup>4</sup></a> pounds<sup><a href=#b>b</a></sup><a href=#c>[3]</a>.',
      "It cost 40 pounds.",
    ],
    ["<p>See step <a href=#s>4</a>.", "See step 4."],
    [
      "<p>2<sup>n+1</sup>, x<sub>i</sub>, H<sub>2</sub>O, 2<sup>e</sup>, 1<sup>1</sup>/<sub>2</sub>",
      "2^(n+1), x_i, H2O, 2e, 1 1/2",
    ],
    ['<div>The tide went out,<span class="lnum">10</span></div><div>And left.</div>', "The tide went out, | And left."],
    ['<p><img src="t.png" alt="T">HE night, <img alt="A"> day', "THE night, A day"],
    ["<p><span style='display:block;float:left'>T</span>he night", "The night"],
    [
      "<ol><li>Boil<li><p>Add<ol type=a><li>rice</ol><li value=7>Eat<li hidden>x</ol>",
      "1. Boil | 2. Add | a. rice | 7. Eat",
    ],
    [
      "<ol reversed><li>b<li>a</ol><ol start=5><li>c</ol><ol style='list-style:none'><li>d</ol>",
      "2. b | 1. a | 5. c | d",
    ],
  ])("%j", async (html, expected) => expect(await textOf(html, "a.html")).toBe(expected));
});

describe("a formula becomes TeX, once", () => {
  const square = "<math><semantics><msup><mi>x</mi><mn>2</mn></msup><annotation>x^2</annotation></semantics></math>";
  it.each([
    [
      `<span class="mwe-math-element"><span style="display: none;">${square}</span><img aria-hidden="true" alt="x^{2}"></span>`,
      "x^{2}",
    ],
    [
      `<span class="katex"><span class="katex-mathml">${square}</span><span aria-hidden="true">x 2</span></span>`,
      "x^{2}",
    ],
    ['<img class="latex" alt="a+b">', "a+b"],
    ['<script type="math/tex">a<b</script>', "a<b"],
    ["<m:math><m:mfrac><m:mn>1</m:mn><m:mn>2</m:mn></m:mfrac></m:math>", "\\frac{1}{2}"],
    ["<math><mi>f</mi><mo>&#x2061;</mo><mfenced><mi>𝑥</mi><mi>y</mi></mfenced></math>", "f(x, y)"],
    ["<math><mroot><mover><mi>v</mi><mo>→</mo></mover><mn>3</mn></mroot></math>", "\\sqrt[3]{\\vec{v}}"],
    ["<math><apply><plus/><ci>a</ci><apply><power/><ci>b</ci><cn>2</cn></apply></apply></math>", "a + b^{2}"],
  ])("%j", async (html, tex) => {
    const document = await readDocument(`<p>Then ${html} holds.`);
    expect(document.text).toBe(`Then ${tex} holds.`);
    expect(spansOf(document)).toEqual([[tex, { say: { maths: tex } }]]);
  });
});

it("gives each block its kind, and marks a scene break", async () => {
  const { blocks, text } = await readDocument(`<h1>Head</h1><p>Prose<ul><li><p>Item</ul><hr><table><td>Cell</table>
    <p>* * *</p><pre>a\nb</pre><div class=poem><div class=stanza><div>One</div><div>Two</div></div><p>Three<br>Four</div>`);
  expect(blocks.map(({ kind, opens, start, end }) => [kind, text.slice(start, end), opens])).toEqual([
    ["heading", "Head", undefined],
    ["paragraph", "Prose", undefined],
    ["item", "Item", undefined],
    ["cell", "Cell", "scene"],
    ["code", "a\nb", "scene"],
    ["verse", "One\nTwo", undefined],
    ["verse", "Three\nFour", undefined],
  ]);
});

it("gives spans for languages, emphasis and phones, and tells what the page says of itself", async () => {
  const document = await readDocument(`<html lang=en-GB><title>A  title</title><meta name=author content=Anon>
    <p>Say <q lang=fr>oui <em>mon</em></q> <span lang=en-GB>now</span>, <b ssml:ph="tɒm">Thom</b>.
    <em>A whole sentence in italics has no one word that stands out.</em>`);
  expect(document).toMatchObject({ title: "A title", author: "Anon", language: "en-GB" });
  expect(spansOf(document)).toEqual([
    ["oui", { language: "fr" }],
    ["mon", { language: "fr", emphasis: "moderate" }],
    ["Thom", { say: { phones: "tɒm", alphabet: "ipa" } }],
  ]);
});
