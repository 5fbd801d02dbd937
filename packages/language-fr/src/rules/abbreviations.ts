import { anyOf, type RuleSource, table, textBefore } from "@syntagm/kit";
import { DOT, END, rule } from "./rule.ts";

/** These stand before a name, so their full stop never ends a sentence. */
const TITLES = `M. Mr Mr.=monsieur, MM. MM=messieurs, Mme Mme. MME=madame, Mmes=mesdames, Mlle Mlle. Melle=mademoiselle,
  Mlles=mesdemoiselles, Dr Dr.=docteur, Dre=docteure, Pr Pr. Prof.=professeur, Me=maître, Mgr Mgr.=monseigneur,
  St St.=saint, Ste Ste.=sainte, Gal Gén.=général, Lt=lieutenant, Cdt=commandant, av. Av.=avenue, pl.=place`;
/** These stand before a number. */
const LABELS = `n° N° nº Nº № no No no.=numéro, n°s nos=numéros, p.=page, pp.=pages, art. Art.=article, al.=alinéa,
  chap. Chap. ch.=chapitre, vol. Vol.=volume, t.=tome, fig. Fig.=figure, §=paragraphe, v.=vers, 
  min. Min.=minimum, max. Max.=maximum, th. Th.=thermostat,  lun.=lundi, mar.=mardi, mer.=mercredi, jeu.=jeudi, ven.=vendredi, sam.=samedi, dim.=dimanche`;
/** These follow a day. */
const MONTHS = `janv jan=janvier, févr fév=février, avr=avril, juil juill=juillet, sept=septembre, oct=octobre, nov=novembre,
  déc=décembre`;
/** These are no words, with or without a full stop. */
const OTHERS = `etc=et cetera, cf Cf=confer, c.-à-d c-à-d càd=c'est-à-dire, i.e=c'est-à-dire, bd Bd boul=boulevard, fbg=faubourg,
  env=environ, tél Tél=téléphone, svp SVP s.v.p S.V.P=s'il vous plaît, stp STP=s'il te plaît, rdv RDV=rendez-vous,
  Cie=compagnie, Sté=société, Ets Éts=établissements, éd=édition, dépt dpt=département, appt=appartement,
  bât=bâtiment, qqn=quelqu'un, qqch=quelque chose, bcp=beaucoup, pcq=parce que, tjs tjrs=toujours, vs=versus,
  ibid=ibidem, N.B=nota bene, P.-S P.S=post-scriptum, J.-C J.C=jésus-christ, Mme=madame, Mlle=mademoiselle,
  km=kilomètres, kg=kilogrammes, cm=centimètres, km/h=kilomètres heure, m²=mètre carré, km²=kilomètre carré,
  Ctrl CTRL=contrôle, Cmd=commande, Suppr=supprime, réf Réf=référence, arr=arrondissement,
  Qté qté Qte QTÉ=quantité, Nb nb Nbre nbre=nombre, Mtt=montant, Adr=adresse, Tps tps=temps, Dépt=département,
  Bât=bâtiment, Appt Apt=appartement, Rte rte=route, Fbg=faubourg, Cpte cpte=compte, Dest=destinataire,
  ndlr NDLR=note de la rédaction, et/ou=et ou, lun=lundi, ven=vendredi, sam=samedi, dim=dimanche`;

/** Abbreviations that are read as the words that they stand for. */
export function abbreviationRules(): RuleSource[] {
  const [titles, labels, months, others] = [table(TITLES), table(LABELS), table(MONTHS), table(OTHERS)];
  return [
    rule(
      "era",
      String.raw`(av|apr?)\.? ?J\.?-?C${END}${DOT}`,
      ([, side]) => `${side === "av" ? "avant" : "après"} jésus-christ`,
      { "en 52 av. J.-C.": "en cinquante-deux avant jésus-christ" },
    ),
    rule(
      "title",
      String.raw`(${anyOf(titles.keys())})(?:(?=[ -]\p{Lu}| (?:l[ea]s? |l['’]|d[eu]s? |d['’]|et M))|(?<=\.)(?=\p{Lu}\p{Ll}))`,
      (match) => {
        const [written] = match;
        // "Me le dire" has a pronoun, and "J. M. Dupont" an initial.
        if (written === "Me" && !/\p{Lu}/u.test(match.input.charAt(match.index + 3))) return undefined;
        return written === "M." && /(?<!\p{L})\p{Lu}\.[ -]?$/u.test(textBefore(match))
          ? undefined
          : titles.get(written);
      },
      {
        "M. et Mme Durand": "monsieur et madame durand",
        "M. le maire": "monsieur le maire",
        "Me Dupont": "maître dupont",
        "Me le dire": "me le dire",
        "St-Malo": "saint malo",
      },
    ),
    rule(
      "label of a number",
      String.raw`(${anyOf(labels.keys())})(?= ?\d|(?<=[°º№.])(?<!(?:mer|jeu|art|vol)\.) [IVX]+${END})`,
      (match) => {
        const [written] = match;
        // "Nos 3 enfants", and a sentence that ends with "la mer." or "l'art."
        const isWord = /^(?:mer|jeu|art|vol)\./.test(written) && /\b(?:la|le|un|du|en|de|au) $/.test(textBefore(match));
        return isWord || (written === "nos" && !/\b(?:les|aux|des) $/.test(textBefore(match)))
          ? undefined
          : labels.get(written);
      },
      { "n° 5, p. 12": "numéro cinq page douze", "nos 3 enfants": "nos trois enfants" },
    ),
    rule(
      "month",
      String.raw`(${anyOf(months.keys())})(?:(?<=(?:\d|1er) \p{L}+)(?=\.| \d{4}|(?<!sept)${END})|(?=\.? \d{4})(?<!sept)|(?=\. \d{4}))${DOT}`,
      ([, month]) => months.get(month!),
      {
        "le 3 sept. 1939": "le trois septembre mille neuf cent trente-neuf",
        "en janv. 2000, le 12 juil": "en janvier deux mille le douze juillet",
      },
    ),
    rule(
      "spoon",
      String.raw`(?:c|cuil)\.? ?à\.? ?(?:(?=soupe|café|thé)|([sc])${END}${DOT})`,
      ([, kind]) => `cuillère à ${kind === "s" ? "soupe" : kind ? "café" : ""}`,
      { "1 c. à soupe d'huile, 1 càc de sel": "une cuillère à soupe d'huile une cuillère à café de sel" },
    ),
    rule("number of something", "[Nn][°º](?= \\p{L})", () => "numéro", { "N° de commande": "numéro de commande" }),
    rule(
      "part of a legal code",
      String.raw`(?<=(?:[Aa]rticles?|[Aa]rt\.|et) )[LRD]\.(?= ?\d)`,
      ([written]) => written[0],
      { "l'article L. 12": "l'article l douze" },
    ),
    rule(
      "for example",
      String.raw`(?:p\.|par) ?ex\b\.?(?!\p{L})|[Ee]x(?:\.(?= )|(?= ?:))`,
      ([written]) => (written[0] === "p" ? "par exemple" : "exemple"),
      {
        "p. ex. ici": "par exemple ici",
      },
    ),
    rule(
      "abbreviation",
      String.raw`(${anyOf(others.keys())})${END}(?:(?<=[Cc]f|[Bb]d|boul|vs|[Rr]éf)\.|${DOT})`,
      (match) => (match[1] === "bât" && match[0] === "bât" ? undefined : others.get(match[1]!)),
      {
        "des pommes, etc.": "des pommes et cetera",
        "c.-à-d. lui": "c'est-à-dire lui",
        "12, bd Voltaire": "douze boulevard voltaire",
      },
    ),
  ];
}
