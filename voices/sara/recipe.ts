import { taughtRecipe } from "../teacher/taught-recipe.ts";

/** The Ukrainian voice. Its pace is `heart`'s, since longer units are the clearer ones. */
export const sara = taughtRecipe("sara", { language: "uk", maxSize: 8_000_000, pace: 0.9 });
