import { expect, it } from "vitest";
import { chosenTake } from "./take.ts";

const KINDS = {
  good: {},
  clipped: { flaw: "clipped" },
  broken: { flaw: "broken" },
  silent: { flaw: "silent" },
  quiet: { flaw: "quiet" },
  interrupted: { interrupted: true },
  deleted: { deleted: true },
  kept: { flaw: "clipped", interrupted: true, kept: true },
};

it.each([
  ["good good", 1],
  ["good clipped broken silent quiet interrupted deleted", 0],
  ["clipped broken silent interrupted deleted", -1],
  ["quiet quiet clipped", 1],
  ["good kept", 1],
  ["kept good", 1],
])("of the takes %s, uses number %i", (kinds, index) => {
  const takes = kinds.split(" ").map((kind) => ({ ...KINDS[kind] }));
  expect(takes.indexOf(chosenTake(takes))).toBe(index);
});
