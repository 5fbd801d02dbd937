import type { SpeechOptions } from "syntagm";
import { byId } from "./dom.ts";

/** What the page is set to. */
export interface Choices {
  readonly text: string;
  readonly options: SpeechOptions;
  /** A built-in voice by its name, or the name of a file. */
  readonly voice: { readonly name: string; readonly builtIn: boolean };
}

const DEFAULTS: Readonly<Record<string, unknown>> = {
  rate: 1,
  pitch: 0,
  tempo: "normal",
  style: "neutral",
  modify: "needed",
  ssml: false,
};

const COPIED_MS = 2000;

/** A string as JavaScript, safe inside a script element too. */
const literal = (value: unknown): string => JSON.stringify(value).replace(/<(?=\/script|!--)/gi, "\\x3c");

/** A string as one word of a POSIX shell. */
const quoted = (word: string): string => (/^[\w./=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

const changed = (options: SpeechOptions): [string, unknown][] =>
  Object.entries(options).filter(([name, value]) => value !== undefined && value !== DEFAULTS[name]);

function argumentsOf({ text, options }: Choices): string {
  const fields = changed(options).map(([name, value]) => `${name}: ${literal(value)}`);
  return fields.length > 0 ? `${literal(text)}, { ${fields.join(", ")} }` : literal(text);
}

/** The code that speaks as the page does, for each place where it may run. */
export const CODE = {
  page(choices: Choices): string {
    const { name, builtIn } = choices.voice;
    return [
      'import { Speaker } from "syntagm/web";',
      ...(builtIn ? [`import ${name} from "syntagm/voices/${name}";`] : []),
      "",
      `const speaker = await Speaker.load({ voice: ${builtIn ? name : literal(name)}, progressive: true });`,
      `button.onclick = () => speaker.speak(${argumentsOf(choices)});`,
    ].join("\n");
  },
  node(choices: Choices): string {
    return [
      'import { writeFileSync } from "node:fs";',
      'import { Synthesizer } from "syntagm";',
      "",
      `const tts = await Synthesizer.load({ voice: ${literal(choices.voice.name)} });`,
      `const speech = await tts.synthesize(${argumentsOf(choices)});`,
      'writeFileSync("speech.wav", speech.toWav());',
    ].join("\n");
  },
  command({ text, options, voice }: Choices): string {
    const flags = changed(options).map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));
    const words = [
      `--voice=${voice.name}`,
      ...flags,
      "-o",
      "speech.wav",
      ...(text.startsWith("-") ? ["--"] : []),
      text,
    ];
    return `npx syntagm say ${words.map(quoted).join(" ")}`;
  },
};

/** Runs the panel of code. Returns a function that brings it up to date. */
export function codePanel(): (choices: Choices) => void {
  const form = byId<HTMLFormElement>("code-kind");
  const [code, copy] = [byId("code"), byId("copy")];
  let current: Choices | undefined;
  const show = (choices = current): void => {
    current = choices;
    if (current) code.textContent = CODE[new FormData(form).get("kind") as keyof typeof CODE](current);
  };
  form.addEventListener("change", () => show());
  copy.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      copy.textContent = "Copied";
      setTimeout(() => copy.replaceChildren("Copy"), COPIED_MS);
    } catch {
      // A page that is not served over HTTPS has no clipboard, so the user's own keys must do it.
      getSelection()?.selectAllChildren(code);
    }
  });
  return show;
}
