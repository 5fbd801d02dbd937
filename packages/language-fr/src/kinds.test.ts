// Kinds of text that other synthesizers are known to misread. The right readings are model-labelled.
import { pronounceLine } from "@syntagm/linguistic";
import { expect, it } from "vitest";
import { language } from "./fixtures/load.ts";

it.each([
  ["le 3 févr. pour la 2ème fois".normalize("NFD"), "le trois février pour la deuxième fois"],
  ["Qté : 6", "quantité six"],
  ["Ajoutez 3/4 de litre", "ajoutez trois quarts de litre"],
  ["Un caf&eacute; &amp; l&#39;addition", "un café et l'addition"],
  ["Bravo 👍🏽👍🏽", "bravo pouce vers le haut"],
  ["Il coula[12] en 1931² au large.[réf. nécessaire]", "il coula en mille neuf cent trente et un au large"],
  ["une infor- mation, l'expé\uffferience", "une information l'expérience"],
  ["Il vit à Суми depuis", "il vit à soumi depuis"],
  ["?", "point d'interrogation"],
])("reads %j", (written, spoken) => expect(pronounceLine(written, language, "words")).toBe(spoken));

it.each([
  ["sur Skype", "skype[s k a j p]"],
  ["Il fait le buzz.", "buzz[b œ z]"],
  ["à Palm Beach", "beach[b i t ʃ]"],
  ["Elle prépare le CAPES.", "capes[k a p ɛ s]"],
  ["deux capes", "capes[k a p]"],
  ["Nous optimisons le code.", "nous[n u z]"],
  ["Ils hallucinent.", "ils[i l z] hallucinent[a l y s i n]"],
])("says %j with %s", (written, phones) => expect(pronounceLine(written, language, "phones")).toContain(phones));
