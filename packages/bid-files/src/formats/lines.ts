import type { Stage } from "../columns/entry.ts";
import { checkHeld } from "../limits.ts";

/** Passes on each line, blank or not. */
export function splitLines(next: Stage<string>, maxLineBytes: number): Stage<string> {
  let unfinished = "";
  let lines = 0;
  return {
    write(text) {
      let start = 0;
      for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", start)) {
        next.write(unfinished + text.slice(start, end));
        unfinished = "";
        start = end + 1;
        lines++;
      }
      unfinished += text.slice(start);
      checkHeld("the line", unfinished.length, lines + 1, maxLineBytes);
    },
    end() {
      if (unfinished !== "") next.write(unfinished);
      next.end();
    },
  };
}
