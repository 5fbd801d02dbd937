import { taughtRecipe } from "../teacher/taught-recipe.ts";

/** The Hungarian voice. */
export const duna = taughtRecipe("duna", { language: "hu", maxSize: 8_000_000 });
