/** A string, and then what JSON forbids but people and Python write: a comment, a code fence, a last comma, or NaN. */
const LOOSE = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|^```.*|,(?=\s*(?:[\]}]|$(?![\s\S])))|(NaN|-?Infinity)/gm;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The value of a JSON text, or undefined if it has none. */
export function parseJson(text: string): unknown {
  return parsed(text) ?? parsed(text.replace(LOOSE, (_, string, number) => string ?? (number ? "null" : "")));
}
