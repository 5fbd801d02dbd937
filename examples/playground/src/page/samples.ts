/** A text to try. */
export interface Sample {
  readonly name: string;
  readonly text: string;
  readonly ssml?: boolean;
}

/** Samples by the language of the voice. The first is shown at the start. */
export const SAMPLES: Readonly<Record<string, readonly Sample[]>> = {
  en: [
    { name: "Melody", text: "When the rain stopped, we walked to the river. Are you coming too?" },
    { name: "Numbers", text: "Dr. Lee paid $3.50 for 2 kg of apples on March 4, 2021, at 9:15 a.m." },
    { name: "Story", text: "She packed bread, cheese and a lamp. Where was the map? What a morning!" },
    {
      name: "Markup",
      ssml: true,
      text: `<speak>
  Your code is <say-as interpret-as="characters">AB12</say-as>.
  <break time="400ms"/> I <emphasis>never</emphasis> said
  <prosody rate="slow" pitch="-2st">it would be easy.</prosody>
</speak>`,
    },
  ],
  fr: [
    { name: "Melody", text: "Quand la pluie a cessé, nous sommes allés au bord de l’eau. Vous venez avec nous ?" },
    { name: "Numbers", text: "Le 1er mai à 9 h 15, Mme Petit a payé 3,50 € pour 2 kg de pommes." },
    {
      name: "Markup",
      ssml: true,
      text: `<speak>
  Votre code est <say-as interpret-as="characters">AB12</say-as>.
  <break time="400ms"/> Ce n’est <emphasis>jamais</emphasis> <prosody rate="slow">facile.</prosody>
</speak>`,
    },
  ],
  hu: [
    { name: "Melody", text: "Amikor elállt az eső, lementünk a folyóhoz. Te is velünk jössz?" },
    { name: "Numbers", text: "A jegy 1250 Ft, és a vonat 9:15-kor indul." },
  ],
  uk: [
    { name: "Melody", text: "Коли дощ ущух, ми пішли до річки. Ви теж ідете з нами?" },
    { name: "Numbers", text: "У вас 3 нові повідомлення. Квиток коштує 125 грн." },
    {
      name: "Markup",
      ssml: true,
      text: `<speak>
  Добрий день! <break time="400ms"/>
  Це <emphasis>дуже</emphasis> <prosody rate="slow">важливий дзвінок.</prosody>
</speak>`,
    },
  ],
};
