import { taughtRecipe } from "../teacher/taught-recipe.ts";

/** The default voice, just under 15 MB with English's data. The teacher talks fast, and its longer units are the clearer ones. */
export const heart = taughtRecipe("heart", { language: "en", maxSize: 13_050_000, pace: 0.9 });
