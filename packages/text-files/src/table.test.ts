import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findTable, rowsOf } from "./table.ts";

const read = (text, separator) => Array.from(rowsOf(text, separator), ({ line, cells }) => [line, ...cells]);

describe("rowsOf", () => {
  it("gives back the cells that a spreadsheet quoted", () => {
    const cell = fc.string({ unit: fc.constantFrom("a", " ", ",", ";", '"', "\n", "é"), maxLength: 8 });
    const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 4 }), { maxLength: 5 });
    fc.assert(
      fc.property(table, fc.constantFrom(",", ";"), fc.constantFrom("\n", "\r\n", "\r"), (rows, separator, end) => {
        const saved = rows.map((cells) => cells.map((one) => `"${one.replaceAll('"', '""')}"`).join(separator) + end);
        expect(Array.from(rowsOf(saved.join(""), separator), ({ cells }) => cells)).toEqual(rows);
      }),
      { seed: 1 },
    );
  });

  it("keeps quotes that belong to the text, and loses no row to one that is left open", () => {
    expect(read('1|"Stop," he said.\n2|"It is late,\n3|and dark."\n4|"Yes|no"', "|")).toEqual([
      [1, "1", '"Stop," he said.'],
      [2, "2", '"It is late,'],
      [3, "3", 'and dark."'],
      [4, "4", "Yes|no"],
    ]);
  });

  it("counts lines through a cell that has several, and through Python's rows on Windows", () => {
    expect(read('a,"one\ntwo"\r\r\nb, "x, y"', ",")).toEqual([
      [1, "a", "one\ntwo"],
      [3, "b", "x, y"],
    ]);
  });
});

describe("findTable", () => {
  const find = (text) => findTable(text, (headings) => headings.includes("said as"));

  it.each(["\t", "|", ";", ","])("finds a header under a title, with %j between the cells", (separator) => {
    const text = "My words,,\n\n# a draft\nWord,Said_As\nAda,ayda\n,\nBo,boe\n".replaceAll(",", separator);
    const table = find(text);
    expect([table.separator, table.headings, table.header.line]).toEqual([separator, ["word", "said as"], 4]);
    for (const _pass of [1, 2]) expect(Array.from(table.rows, ({ cells }) => cells[1])).toEqual(["ayda", "boe"]);
  });

  it("finds none in a list with no header", () => {
    expect(find("Ada,ayda\nBo,boe")).toBeUndefined();
  });
});
