// Scores the committed data file on the tenth of $SYNTAGM_DATA/text/homographs-en that its training leaves out.
import { readFileSync } from "node:fs";
import { english } from "../../packages/language-en/src/english.ts";
import { readWikipedia } from "../../packages/language-en/training/train-homographs.ts";
import { share, textSet } from "./sets.ts";
import { wrongSenses } from "./wrong-senses.ts";

const { heldOut } = readWikipedia(textSet("homographs-en"));
const right = heldOut.length - wrongSenses(heldOut, readFileSync(english.dataUrl)).length;
console.log(`held-out sentences right: ${share(right, heldOut.length)}`);
