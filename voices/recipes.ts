import { bdl } from "./bdl/recipe.ts";
import { duna } from "./duna/recipe.ts";
import { heart } from "./heart/recipe.ts";
import { john } from "./john/recipe.ts";
import type { Recipe } from "./runner/recipe.ts";
import { sara } from "./sara/recipe.ts";
import { siwis } from "./siwis/recipe.ts";
import { slt } from "./slt/recipe.ts";
import { uk } from "./uk/recipe.ts";

/** Every voice that `npm run voice` can build. */
export const RECIPES: readonly Recipe[] = [heart, john, sara, siwis, duna, slt, bdl, uk];
