import { unitOf } from "./amounts.ts";
import { ContentError, type Sheet } from "./entry.ts";
import type { Layout } from "./layout.ts";
import { type DecimalMark, markShownBy } from "./numbers.ts";
import { printable } from "./wording.ts";

/** The first number that can be read only one way settles the mark for the whole file. */
export function detectDecimalMark(sheet: Sheet): { mark: DecimalMark; remark?: string } {
  let doubt: { text: string; line: () => number } | undefined;
  for (const { layout, values, line } of sheet.entries) {
    for (const [field, text] of values.entries()) {
      if (typeof text !== "string") continue;
      let mark = markShownBy(text);
      // Sizes and base units are whole, so their mark can only group thousands.
      if (mark === "either" && isWhole(layout, field)) mark = text.includes(",") ? "point" : "comma";
      if (mark === "either") doubt ??= { text: printable(text), line };
      else if (mark) return { mark, remark: mark === "comma" ? "Took the comma for the decimal mark." : undefined };
    }
  }
  if (!doubt) return { mark: "point" };
  const mark = doubt.text.includes(",") ? "comma" : "point";
  if (mark === "point" || sheet.semicolons) {
    return { mark, remark: `Took the ${mark} in ${doubt.text} for the decimal mark (see --decimal).` };
  }
  throw new ContentError(
    `the comma in "${doubt.text}" may mark decimals or thousands. Pass --decimal comma or --decimal point.`,
    doubt.line(),
  );
}

function isWhole(layout: Layout, field: number): boolean {
  return layout.kind === "feeRate" ? field === 1 : unitOf(layout) === "base units";
}
