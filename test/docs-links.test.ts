import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = [...readdirSync(ROOT), ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((at) => `docs/${at}`)]
  .filter((name) => name.endsWith(".md"))
  .sort();

const proseOf = (path) => readFileSync(path, "utf8").replace(/^ *```.*?^ *```/gms, "");

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(path) {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(page, link) {
  const [file, anchor] = link.split("#");
  const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
  return existsSync(path) && (anchor === undefined || anchorsOf(path).includes(anchor));
}

it("has a file and a heading for every relative link in the Markdown", () => {
  const links = PAGES.flatMap((page) => {
    const prose = proseOf(join(ROOT, page)).replace(/(`+).+?\1/g, "code");
    return Array.from(prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g), ([, link]) => [page, link]);
  });
  expect(links.length).toBeGreaterThan(PAGES.length);
  expect(links.filter(([page, link]) => !resolves(page, link))).toEqual([]);
});

it("tells a broken link from a good one", () => {
  expect(resolves("README.md", "CHANGELOG.md#upgrading")).toBe(true);
  expect(resolves("README.md", "CHANGELOG.md#downgrading")).toBe(false);
  expect(resolves("README.md", "docs/nothing.md")).toBe(false);
});
