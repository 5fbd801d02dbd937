import { lines, type TextSet } from "./text-set.ts";

/** English to try changes on. The last words differ in stress and in how they end. */
export const ENGLISH_TUNING: TextSet = {
  yesNo: lines(`
  Is it raining | Did you lock the door | Are they coming tomorrow | Can I sit here | Has the train left
  Would you like some coffee | Is this your jacket | Do they sell stamps | Was the meeting cancelled | Will it fit
  Have you seen my keys | Could we start at six | Does she play the piano | Are you ready | Is the museum open today
  Did anyone call | Should I bring an umbrella | Were the children asleep | May I ask a question | Is that enough
  You paid for it | She moved to Canada | They found the cat | He finished the whole book | It was only a dream
  Do you remember the address | Can the doctor see us on Friday | Is there a bus to the airport | Really | Tonight
  Did the parcel arrive yesterday | Are these seats free | Would a smaller box help | Has he told his family
  Is the water hot | Do we need more eggs | Was it expensive | Will you be at home | Can you hear me | Is she a scientist`),
  wh: lines(`
  Where do you live | What time is it | Who opened the window | Why did they leave | How much does it cost
  When is the next train | Which one do you want | Whose coat is this | What are you reading | Where is the station
  How did you find us | Who is coming to dinner | Why is the road closed | What happened | When does the shop open
  How old is your brother | Where did I put the tickets | What does it mean | Who told you that | How far is the hospital`),
  focused: lines(`
  MARY gave the LETTER to her BROTHER | The OLD man BOUGHT a yellow BOAT | We DROVE to LONDON on MONDAY
  PETER never WANTED the MONEY | My SISTER painted the KITCHEN GREEN | They FOUND a SMALL key in the GARDEN
  The TEACHER read a LONG STORY | NOBODY ORDERED the FISH | Our TRAIN leaves at SEVEN TOMORROW
  JOHN keeps his BICYCLE in the HALL`),
  phrases: lines(`
  the morning train | a glass of water | my older brother | they went home | nobody knows | the yellow house
  we can begin | under the table | a quiet evening | she found the money | the end of the road | early on Monday
  he made dinner | all the children | a letter from London | the river is wide | you will remember | another long day
  the little garden | they opened the door | bread and butter | it was raining | the man in the corner | a new machine
  we need more time | the second window | her favourite song | over the mountain | the lights went out | a box of apples
  you saw the doctor | the old library | he lost his hat | a walk in the park | the music ended | they live alone
  a cup of tea | the winter is over | she called her mother | behind the wall | the last bus | we heard a noise
  the price of oil | a friendly neighbour | he plays the violin | the road to the harbour | they won the game
  a bag of flour | the engine is running | you know the answer`),
  sequel: "yes",
};
