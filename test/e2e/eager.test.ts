import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { wordsOf } from "@syntagm/utterance";
import { expect, it } from "vitest";
import { CLI, workplace } from "./command.ts";

const wordsIn = ({ stdout }) => JSON.parse(stdout).sentences.flatMap(wordsOf);

it.each([
  [["--eager"], "Well, "],
  [[], "It rains today. "],
])(
  "with %j, speaks %j from a pipe that never falls silent",
  async (flags, opening) => {
    const child = spawn(process.execPath, [CLI, "say", "--format", "pcm", ...flags]);
    let heard = false;
    child.stdout.on("data", () => (heard = true));
    child.stdin.write(opening);
    // Spaces keep the pipe alive, and end no sentence.
    for (let tries = 0; !heard && tries < 500; tries++) await setTimeout(50, child.stdin.write(" "));
    const heardInTime = heard;
    child.stdin.end();
    expect([heardInTime, ...(await once(child, "close"))]).toEqual([true, 0, null]);
  },
  60_000,
);

it("leaves out what --skip names, and reads the languages of --languages", () => {
  const { syntagm } = workplace();
  const skipped = syntagm(["plan", "--skip", "emoji,thinking", "<think>Hm.</think>Yes 😀"]);
  expect(wordsIn(skipped)).toMatchObject([{ text: "yes", start: 18, end: 21 }]);
  const page = syntagm(["plan", "--languages", "fr", "--input-format", "html", '<p>Say <i lang="fr">3</i>']);
  expect([wordsIn(page).map(({ text }) => text), page.stderr]).toEqual([["say", "trois"], ""]);
});

it("chooses a script from a document's words", () => {
  const { syntagm } = workplace();
  const page = "<h1>On tea</h1><p>The kettle was <em>already</em> singing on the stove.<script>let a</script>";
  expect(syntagm(["script", "--input-format", "html"], page).stdout).toBe(
    "The kettle was already singing on the stove.\n",
  );
});
