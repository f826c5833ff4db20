import { expect, test } from "vitest";
import { Turnout } from "./turnout.ts";

function troubleAfter(validator, blocks, { apartMs = 1000, ageMs = 100 } = {}) {
  const turnout = new Turnout({ validators: { members: Array(4) } });
  for (const [at, signers] of blocks.entries()) {
    const certificate = { votes: signers.map((validator) => ({ validator })) };
    turnout.see({ block: { header: { timeMs: at * apartMs - ageMs } }, certificate }, at * apartMs, validator);
  }
  return turnout.trouble();
}

const WITHOUT_3 = Array(8).fill([0, 1, 2]);

test("a validator that only takes the others' blocks says so, until it votes", () => {
  expect(troubleAfter(3, WITHOUT_3)).toContain("the last 8 blocks were made without");
  expect(troubleAfter(3, [...WITHOUT_3, [0, 1, 3]])).toBeUndefined();
});

test("to follow, to catch up and to miss a burst of blocks are no trouble", () => {
  expect(troubleAfter(undefined, WITHOUT_3)).toBeUndefined();
  expect(troubleAfter(3, WITHOUT_3, { ageMs: 60_000 })).toBeUndefined();
  expect(troubleAfter(3, WITHOUT_3, { apartMs: 10 })).toBeUndefined();
});
