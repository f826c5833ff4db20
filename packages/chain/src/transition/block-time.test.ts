import { expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { minerBallot } from "../types/block.ts";
import { signVote } from "../types/vote.ts";
import { versionOf } from "../versions/versions.ts";

const NOW = Date.UTC(2026, 0, 1);
const YEAR_10889 = 2 ** 48 - 1;

function timeFrom(script, clocks) {
  script.mine({ statements: clocks.map((timeMs, validator) => script.statement(validator, { timeMs })) });
  return script.blocks.at(-1).block.header.timeMs;
}

function dated(script, timeMs) {
  const block = script.seal({ seen: { timeMs: NOW } });
  const header = { ...block.header, timeMs };
  const { signature } = signVote(script.rules, minerBallot(header), script.validators[header.miner].secretKey);
  return script.certify({ ...block, header, signature });
}

test.each([
  [[NOW, NOW + 10, YEAR_10889], NOW + 10],
  [[NOW, NOW + 10, 0], NOW],
  [[NOW, NOW + 10, NOW + 20, YEAR_10889], NOW + 20],
  [[NOW, NOW + 10, NOW + 20, 0], NOW + 10],
])("one liar among the clocks %j leaves the time between the honest ones", (clocks, timeMs) => {
  expect(timeFrom(new ScriptedChain(), clocks)).toBe(timeMs);
});

test("times rise while the clocks stand behind, and follow them again after", () => {
  const script = new ScriptedChain();
  const times = [NOW, NOW, 0, NOW + 500].map((clock) => timeFrom(script, [clock, clock, clock]));
  expect(times).toEqual([NOW, NOW + 1, NOW + 2, NOW + 500]);
});

test.each([YEAR_10889, 0, NOW + 1])(
  "a block dated %i against its statements is refused, though certified",
  (timeMs) => {
    const script = new ScriptedChain();
    expect(() => script.accept(dated(script, timeMs))).toThrow("its time is wrong");
  },
);

test("a version 1 chain still takes the miner's word", () => {
  const script = new ScriptedChain({ rulesVersion: 1 });
  for (const timeMs of [YEAR_10889, 0]) script.accept(dated(script, timeMs));
  expect(script.chain.height).toBe(2);
});

test.each([1, 2])("rules version %i refuses the other version's form of statement", (rulesVersion) => {
  const script = new ScriptedChain({ rulesVersion });
  script.rules.version = versionOf({ rulesVersion: 3 - rulesVersion });
  const { statements } = script.body();
  script.rules.version = versionOf({ rulesVersion });
  expect(() => script.mine({ statements })).toThrow("a statement is not valid");
});
