import { expect, it } from "vitest";
import { DialogueMarker, speechIn } from "./dialogue.ts";
import { PlainReader } from "./plain/reader.ts";

it.each([
  ["“Go home,” she said. “Now.”", "Go home|Now"],
  ['He said, "Stop!" and left.', "Stop"],
  ['The so-called "expert" read "Moby Dick" twice.', ""],
  ["The shelf is 12\" wide, and 3' deep.", ""],
  ["‘It’s the boys’ turn,’ said Ann, ‘isn’t it?’", "It’s the boys’ turn|isn’t it"],
  ["'Tis late, and 'em boys of the '90s are goin' home.", ""],
  ["“He said ‘no’ to me,” she said.", "He said ‘no’ to me"],
  ["“This speech goes on in the next paragraph.", "This speech goes on in the next paragraph"],
  ["Il dit : « Viens ici. » Puis il partit.", "Viens ici"],
  ["«Я читав «Кобзар» учора», — сказав він.", "Я читав «Кобзар» учора"],
  ["„Gyere ide!” – mondta.", "Gyere ide"],
  ["— Так, — сказала вона. — Київ — столиця.", "Так|Київ — столиця"],
  ["– Igen – mondta. – Menjünk.", "Igen|Menjünk"],
  ["It was late — too late — to go.", ""],
])("finds the speech in %s", (paragraph, expected) => {
  const bare = ({ start, end }) => paragraph.slice(start, end).replace(/^\P{L}+|\P{L}+$/gu, "");
  expect(speechIn(paragraph).map(bare).join("|")).toBe(expected);
});

it("marks speech in its place in the source, however the text was cut, and ends it with the paragraph", () => {
  const text = "“One, *two*\nthree,” he said. “Four\n\nFive six.";
  for (const size of [1, 7, 100]) {
    const [reader, marker] = [new PlainReader(), new DialogueMarker("b")];
    const pieces = text.match(new RegExp(`.{1,${size}}`, "gs")).flatMap((part) => [...marker.push(reader.push(part))]);
    pieces.push(...marker.push(reader.flush()), ...marker.flush());
    const spoken = pieces.filter(({ style }) => style?.voice === "b").map(({ start, end }) => text.slice(start, end));
    expect(spoken.join("").replace(/\P{L}/gu, "")).toBe("OnetwothreeFour");
  }
});
