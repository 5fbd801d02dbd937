import { lines, type TextSet } from "./text-set.ts";

/** English for scoring only: size nothing on it. */
export const ENGLISH_SCORING: TextSet = {
  yesNo: lines(`
  Has the snow melted | Did the baby wake | Are the shops still open | Can you reach the shelf | Is the ladder steady
  Will the paint be dry by noon | Does the heater work | Were you born in Chicago | Should we wait for Anna | Is it far
  Have they changed the menu | Could I try a larger size | Did he miss the flight | Are those your glasses | Already
  Was the film any good | Do you grow tomatoes | Would Thursday suit you | Is the battery flat | May we come in
  You sold the caravan | She speaks Italian | They painted it black | He works at night | It costs that much
  Has the rain stopped | Can your dog swim | Is there room for a bicycle | Did you hear the thunder | Seriously
  Are we on the right platform | Will she need an operation | Does this belong to you | Were the eggs fresh
  Is your uncle a carpenter | Do they deliver furniture | Have I missed anything | Was that the bell | Can it be fixed
  Did the lawyer explain the contract`),
  wh: lines(`
  Where does this path lead | What is in the basket | Who fixed the roof | Why is the floor wet | How deep is the lake
  When did the storm begin | Which key fits the gate | Whose turn is it | What are they building | Where is my wallet
  How do you spell it | Who is driving tomorrow | Why did the engine stop | What changed | When will the fog lift
  How heavy is the suitcase | Where shall we have lunch | What did she promise | Who wrote this note | How wide is the sofa`),
  focused: lines(`
  LAURA carried the BASKET to the CELLAR | The YOUNG nurse OPENED a narrow DRAWER | We SAILED to NORWAY in AUGUST
  DANIEL rarely ANSWERS the PHONE | My NEIGHBOR planted the ROSES EARLY | They BUILT a NEW bridge in the VALLEY
  The DRIVER took a WRONG TURNING | EVERYONE WANTED the CAKE | Our CLASS starts at ELEVEN TODAY
  TOM leaves his UMBRELLA in the CAR`),
  phrases: lines(`
  the evening news | a jar of honey | my youngest daughter | they ran away | someone is here | the wooden floor
  we should agree | beyond the meadow | a narrow alley | she wrote the letter | the top of the hill | later in April
  he sold lemons | both the drivers | a parcel from Boston | the ocean is calm | you may continue | another warm night
  the empty barrel | they painted the wall | salt and pepper | it was snowing | the girl at the window | a small balloon
  we want more room | the final chapter | his usual chair | across the valley | the bell rang twice | a bowl of cherries
  you met the mayor | the new gallery | she broke her arm | a swim in the lake | the lesson started | they work abroad
  a slice of pie | the summer is ending | he thanked his father | beside the barn | the next stop | we saw a whale
  the smell of rain | a careful builder | she runs a hotel | the way to the river | they lost the ball
  a pile of leaves | the kettle is boiling | you have a reason`),
  sequel: "yes",
};
