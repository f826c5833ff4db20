import fc from "fast-check";
import { expect, test } from "vitest";
import { nestsDeeperThan } from "./json-depth.ts";

const depthOf = (value) => (value === Object(value) ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0);

test("the depth of the text is that of the value, whatever its strings hold", () => {
  const text = fc.string({ unit: fc.constantFrom(...'"\\[]{}aé') });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 4 }, text, fc.array(tie("value")), fc.dictionary(text, tie("value"))),
  }));
  const agrees = fc.property(value, (json) => {
    const bytes = new TextEncoder().encode(JSON.stringify([json]));
    expect([0, 1].map((more) => nestsDeeperThan(depthOf(json) + more, bytes))).toEqual([true, false]);
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});

test.each(['["[[[', '["\\"[[[', '["\\'])("a string that never ends hides the rest: %s", (json) => {
  expect(nestsDeeperThan(1, Buffer.from(json))).toBe(false);
});
