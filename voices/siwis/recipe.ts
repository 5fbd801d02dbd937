import { taughtRecipe } from "../teacher/taught-recipe.ts";

/** The French voice. Its pace is `heart`'s, since longer units are the clearer ones. */
export const siwis = taughtRecipe("siwis", { language: "fr", maxSize: 8_000_000, pace: 0.9 });
