import { expect, test } from "vitest";
import { Vigil } from "./vigil.ts";

const OWN = 3;
const START_MS = 1_000_000;

/** A block each second, from `fromS` after the start, seen as it is made unless the clock is off. */
function watch(vigil, fromS, toS, { miner = 0, statement = 0, vote = 0, clockMs = 0 } = {}) {
  for (let second = fromS; second <= toS; second++) {
    const timeMs = START_MS + second * 1000;
    const block = { header: { height: 100 + second, timeMs, miner }, statements: [{ validator: statement }] };
    vigil.see({ block, certificate: { votes: [{ validator: vote }] } }, OWN, 4, timeMs + clockMs);
  }
  return vigil;
}

test("old blocks prove nothing, and ten seconds of new ones do", () => {
  const vigil = watch(new Vigil(START_MS), -90, 10);
  expect(vigil.isClear).toBe(false);
  expect(watch(vigil, 11, 11).isClear).toBe(true);
});

test("what it signed just before it died is not taken for another copy", () => {
  const vigil = watch(new Vigil(START_MS), -5, 2, { statement: OWN });
  expect(watch(vigil, 3, 12).isClear).toBe(false);
  expect(watch(vigil, 13, 13).isClear).toBe(true);
});

test.for(["miner", "statement", "vote"])("another copy's %s keeps it silent, even once that copy pauses", (part) => {
  const vigil = watch(watch(watch(new Vigil(START_MS), 1, 4), 5, 5, { [part]: OWN }), 6, 60);
  expect(vigil.isClear).toBe(false);
  expect(vigil.reason).toMatch(/another copy of this validator signed block 105/);
});

test("a slow clock does not make old blocks pass for new", () => {
  const vigil = watch(new Vigil(START_MS), 1, 60, { clockMs: -6000 });
  expect(vigil.isClear).toBe(false);
  expect(vigil.reason).toMatch(/clock is behind/);
});
