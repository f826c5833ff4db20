import { ContentError, type Sheet } from "./entry.ts";
import { type DecimalMark, markShownBy } from "./numbers.ts";
import { printable } from "./wording.ts";

/** The first number that can be read only one way settles the mark for the whole file. */
export function detectDecimalMark(sheet: Sheet): { mark: DecimalMark; remark?: string } {
  let doubt: { text: string; line: () => number } | undefined;
  for (const { values, line } of sheet.entries) {
    for (const text of values) {
      if (typeof text !== "string") continue;
      const mark = markShownBy(text);
      if (mark === "either") doubt ??= { text: printable(text), line };
      else if (mark) return { mark, remark: mark === "comma" ? "Read commas as decimal marks." : undefined };
    }
  }
  if (!doubt) return { mark: "point" };
  const mark = doubt.text.includes(",") ? "comma" : "point";
  if (sheet.semicolons) return { mark, remark: `Read the ${mark} in ${doubt.text} as a decimal mark (see --decimal).` };
  if (mark === "point") return { mark };
  throw new ContentError(
    `the comma in "${doubt.text}" may mark decimals or thousands. Pass --decimal comma or --decimal point.`,
    doubt.line(),
  );
}
