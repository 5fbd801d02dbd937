import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { scratchFolder } from "../../test/scratch-folder.ts";
import { john } from "../john/recipe.ts";
import { slt } from "../slt/recipe.ts";
import { prepareBuild } from "./request.ts";

function setUp() {
  const folders = { voices: scratchFolder(), data: scratchFolder() };
  mkdirSync(join(folders.voices, "slt"));
  writeFileSync(join(folders.voices, "slt/LICENSE"), "Our notice.");
  return { folders, recipe: { ...slt, fetch: vi.fn(async (folder: string) => mkdirSync(folder)) } };
}

it("takes the corpus and its terms from the folder of public data", async () => {
  const { folders, recipe } = setUp();
  const local = join(folders.data, "speech/arctic-slt");
  mkdirSync(local, { recursive: true });
  writeFileSync(join(local, "COPYING"), "Their terms.\n");
  const { corpus, request } = await prepareBuild(recipe, {}, folders);
  expect(corpus).toBe(local);
  expect(request).toMatchObject({ name: "slt", language: "en", output: join(folders.voices, "slt/slt.voice") });
  expect(request.licence).toMatch(/Their terms\.$/);
  expect(recipe.fetch).not.toHaveBeenCalled();
});

it("reads only the screened list of a teacher's corpus, since the misheard takes' list would pass for one too", async () => {
  const { folders } = setUp();
  writeFileSync(join(folders.data, "pruning.txt"), "Some text.");
  const { request } = await prepareBuild({ ...john, name: "slt" }, { from: folders.data }, folders);
  expect(request.transcripts).toBe(join(folders.data, "metadata.csv"));
});

it("fetches a corpus once", async () => {
  const { folders, recipe } = setUp();
  await prepareBuild(recipe, {}, folders);
  expect((await prepareBuild(recipe, {}, folders)).corpus).toBe(join(folders.voices, "slt/corpus"));
  expect(recipe.fetch).toHaveBeenCalledOnce();
});

it("uses the recipe's notice for a folder that states no terms", async () => {
  const { folders, recipe } = setUp();
  const { corpus, request } = await prepareBuild(recipe, { from: folders.data }, folders);
  expect([corpus, request.licence]).toEqual([folders.data, "Our notice."]);
});

it("leaves out the sentences whose number ends in 0 only when asked", async () => {
  const { folders, recipe } = setUp();
  const ids = ["arctic_a0009", "arctic_a0010", "arctic_b0101"];
  const kept = async (heldOut: boolean) =>
    ids.filter((await prepareBuild(recipe, { heldOut }, folders)).request.include!);
  expect(await kept(true)).toEqual(["arctic_a0009", "arctic_b0101"]);
  expect(await kept(false)).toEqual(ids);
});
