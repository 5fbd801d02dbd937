import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { noBrowser } from "./chromium.ts";
import { file } from "./server.ts";
import { ROOT, stage, warmStage } from "./stage.ts";

const ARTICLE = readFileSync(join(ROOT, "test/browser/fixtures/article.html"), "utf8");

describe.skipIf(noBrowser)("a page's elements", () => {
  const warm = warmStage();
  /** The page shows the article, and has a `speaker` at its fastest, `$`, and `marked` for the text of a highlight. */
  async function open() {
    const { page } = await warm();
    await page.evaluate(async (html) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(".off { display: none }");
      document.adoptedStyleSheets = [sheet];
      document.body.innerHTML = html;
      Object.assign(globalThis, {
        speaker: Object.assign(await Speaker.load(), { rate: 4 }),
        $: (selector) => document.querySelector(selector),
        marked: (unit) => [...(CSS.highlights.get(`syntagm-${unit}`) ?? [])].join(),
      });
    }, ARTICLE);
    return page;
  }

  it("reads the article that is shown, marks each word and sentence, and leaves the page as it was", async () => {
    const seen = await (await open()).evaluate(async () => {
      const seen = { words: [], sentences: [], changes: 0 };
      const options = { subtree: true, childList: true, attributes: true, characterData: true };
      const observer = new MutationObserver(() => seen.changes++);
      observer.observe(document, options);
      speaker.on("word", ({ text, range }) => {
        const picture = range.cloneContents().querySelector("img");
        seen.words.push([text, picture?.alt ?? String(range), marked("word") === String(range)].join(" "));
      });
      speaker.on("sentence", () => seen.sentences.push(marked("sentence")));
      await speaker.speak(document);
      observer.disconnect();
      return { ...seen, left: [CSS.highlights.size, document.adoptedStyleSheets.length] };
    });
    const words = "Ferry news The ferry runs again Fares fall 1 Queue 2 Board More Bring a coat".split(" ");
    const numbers = { 1: "one", 2: "two" };
    expect(seen.words).toEqual(
      words.map((word) => `${numbers[word] ?? word.toLowerCase()} ${numbers[word] ? "" : word} true`),
    );
    expect(seen.sentences.slice(0, 3)).toEqual(["Ferry news", "The ferry runs again.", "Fares fall."]);
    expect(seen).toMatchObject({ changes: 0, left: [0, 1] });
  });

  it("reads the whole page, a selection, a shadow root and a document, and follows `lang`", async () => {
    const page = await open();
    await page.evaluate(
      'import("/dist/browser/documents.js").then((module) => void Object.assign(globalThis, module))',
    );
    const seen = await page.evaluate(async () => {
      const heard = async (input, options) => {
        const words = [];
        await speaker.speak(input, { ...options, on: { word: ({ text }) => words.push(text) } });
        return words.join(" ");
      };
      const whole = (await speaker.synthesize(document, { wholePage: true })).words.map(({ text }) => text);
      getSelection().setBaseAndExtent($("#first").firstChild, 6, $("b").firstChild, 2);
      const selection = await heard(getSelection());
      $("#last").attachShadow({ mode: "open" }).innerHTML = "Please <slot></slot>";
      $("h1").lang = "de";
      const warnings = [];
      return {
        whole: [whole[1], whole.at(-1)],
        selection,
        shadow: await heard($("#last")),
        foreign: await heard($("h1"), { onWarning: ({ message }) => warnings.push(message) }).then(() => warnings),
        markdown: await heard(await readDocument("# Tea\n\n1. *Boil*", { format: "markdown" })),
        missing: await failure(speaker.speak($("#none"))),
      };
    });
    expect(seen).toEqual({
      whole: ["harbour", "privacy"],
      selection: "ferry runs",
      shadow: "please bring a coat",
      foreign: [expect.stringContaining('"de"')],
      markdown: "tea one boil",
      missing: expect.stringContaining("no element matches"),
    });
  });

  it("starts from a click, and jumps to a selection", async () => {
    const page = await open();
    const { x, y } = await page.evaluate(() => {
      globalThis.words = [];
      speaker.on("word", ({ text }) => {
        if (words.push(text) > 1) return;
        getSelection().collapse($("#last").firstChild, 6);
        speaker.seek(getSelection());
      });
      globalThis.spoken = new Promise((resolve) => {
        $("main").onclick = (click) => resolve(speaker.speak($("main"), { from: click }));
      });
      return $("b").getBoundingClientRect().toJSON();
    });
    await page.mouse.click(x + 8, y + 8);
    expect(await page.evaluate("spoken.then(() => words)")).toEqual(["runs", "a", "coat"]);
  });

  it("follows its words when the page changes, and goes on when they are gone", async () => {
    const words = await (await open()).evaluate(async () => {
      const words = [];
      const changes = {
        news: () => $("#first").firstChild.insertData(0, "Update: "),
        ferry: () => words.length > 1 && $("main").setHTMLUnsafe(`<p>New.</p>${$("main").innerHTML}`),
        more: () => $("#last").remove(),
      };
      speaker.on("word", ({ text, range }) => {
        words.push(range?.startContainer.isConnected ? String(range) : `(${text})`);
        changes[text]?.();
      });
      $("ol").remove();
      await speaker.speak($("main"));
      return words;
    });
    expect(words.join(" ")).toBe("Ferry news The ferry runs again Fares fall More (bring) (a) (coat)");
  });

  it("gives the media keys to an element's reading, and gives them back", async () => {
    const seen = await (await open()).evaluate(async () => {
      const { mediaSession } = navigator;
      const keys = {};
      mediaSession.setActionHandler = (action, handler) => {
        MediaSession.prototype.setActionHandler.call(mediaSession, action, handler);
        keys[action] = handler;
      };
      const played = [];
      const { play } = HTMLMediaElement.prototype;
      Audio.prototype.play = function () {
        played.push(play.call(this).then(() => this.duration));
        return played.at(-1);
      };
      document.title = "Ferry";
      const state = () => `${mediaSession.metadata?.title} ${mediaSession.playbackState} ${speaker.paused}`;
      const sentence = () => new Promise((resolve) => speaker.on("sentence", () => resolve(marked("sentence"))));
      speaker.rate = 0.25;
      const spoken = speaker.speak($("main"));
      const states = [state()];
      const seconds = await played[0];
      const heard = [];
      keys.pause();
      states.push(state());
      speaker.seek({ sentence: 0 });
      keys.play();
      heard.push(await sentence());
      for (const key of ["nexttrack", "seekforward", "previoustrack"]) {
        keys[key]();
        heard.push(await sentence());
      }
      keys.stop();
      await spoken;
      states.push(state());
      const left = Object.values(keys).filter(Boolean).length;
      mediaSession.metadata = new MediaMetadata({ title: "A podcast" });
      speaker.speak($("h1"));
      states.push(state());
      speaker.stop();
      mediaSession.metadata = null;
      delete Audio.prototype.play;
      return { states, heard, left, seconds };
    });
    expect(seen).toEqual({
      states: ["Ferry playing false", "Ferry paused true", "undefined none false", "A podcast none false"],
      heard: ["Ferry news", "The ferry runs again.", "Fares fall.", "Ferry news"],
      left: 0,
      seconds: 6,
    });
  });
});

describe.skipIf(noBrowser)("the guide and the plain example", () => {
  const open = stage();

  it("runs the guide's page", async () => {
    const { page, site } = await open({ policy: "" });
    const [, html] = /```html\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/guides/page.md"), "utf8"));
    site.routes.set("/guide", file(html.replace('"syntagm/web"', '"/dist/browser/web.js"'), "text/html"));
    await page.goto(`${site.origin}/guide`);
    await page.waitForSelector("button:enabled");
    await page.evaluate(() => {
      globalThis.marked = [];
      const { add } = Highlight.prototype;
      Highlight.prototype.add = function (range) {
        marked.push(String(range));
        return add.call(this, range);
      };
    });
    await page.click("button");
    await page.waitForFunction('marked.includes("$4")');
    expect(await page.evaluate("marked.slice(0, 3)")).toEqual(["The ferry", "The", "ferry"]);
  });

  it("says when it cannot read a text", async () => {
    const { page, site } = await open({ policy: "" });
    await page.goto(`${site.origin}/examples/page/`);
    await page.waitForSelector("#speak:enabled");
    await page.evaluate(() => (document.querySelector("#text").value = "你好"));
    await page.click("#speak");
    await page.waitForFunction('document.querySelector("#fault").textContent.includes("nothing to read")');
    expect(await page.evaluate('document.querySelector("#fault").textContent')).toMatch(/nothing to read.*\n.+/);
  });
});
