import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";

it("runs the program of the guide to agents", () => {
  const cwd = new URL("../..", import.meta.url);
  const [, input] = /```js\n(.*?)```/s.exec(readFileSync(new URL("docs/guides/agent.md", cwd), "utf8"))!;
  const printed = execFileSync(process.execPath, ["--input-type=module"], { cwd, input, encoding: "utf8" });
  expect(printed).toMatch(/^Yes, take an(?: umbrella)?\n$/);
});
