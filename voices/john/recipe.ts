import { taughtRecipe } from "../teacher/taught-recipe.ts";

/** The voice of a man. With English's data it comes to just under 15 MB. */
export const john = taughtRecipe("john", { language: "en", maxSize: 13_050_000 });
