import { expect, test } from "vitest";
import { MissedTurns } from "./missed-turns.ts";

/** Four validators, of which the eligible take turns, and a round passes for each that is down. */
function countOver(blocks, isDown, eligibleAt = () => [0, 1, 2, 3]) {
  const headerAt = (height) => {
    const eligible = eligibleAt(height);
    const minerOf = (round) => eligible[(height + round) % eligible.length];
    const round = [0, 1, 2, 3].find((each) => !isDown(minerOf(each), height));
    return { height, round, miner: minerOf(round) };
  };
  const members = [0, 1, 2, 3].map((index) => ({ index }));
  const validators = { members, member: (index) => members[index] };
  const standings = members.map(({ index }) => ({ stake: eligibleAt(blocks).includes(index) ? 1n : 0n }));
  const chain = {
    rules: { params: { minStake: 1n }, genesis: { validators: members } },
    state: { ledger: { validators: standings } },
    validators,
    validatorsAt: () => validators,
  };
  return new MissedTurns(chain, { earliest: 1, digest: async (height) => ({ header: headerAt(height) }) });
}

const missedIn = (attendance) => [...attendance.values()].map(({ missedTurns }) => missedTurns);

test("a dead validator misses one turn in each rotation, and is absent until it mines again", async () => {
  const turns = countOver(60, (index, height) => index === 2 && height > 10 && height <= 50);
  const [dead, alsoDead] = await Promise.all([turns.upTo(50), turns.upTo(50)]);
  // Its turns were 14, 18, … 50.
  expect([dead, alsoDead].map(missedIn)).toEqual(Array(2).fill([0, 0, 10, 0]));
  expect(dead.get(2).absent).toBe(true);
  expect((await turns.upTo(60)).get(2)).toEqual({ missedTurns: 10, absent: false });
});

test("a validator that has no turns misses none, and nor does one whose turn moves", async () => {
  const eligibleAt = (height) => (height < 10 ? [0, 1, 2, 3] : [0, 1, 3]);
  expect(missedIn(await countOver(40, () => false, eligibleAt).upTo(40))).toEqual([0, 0, 0, 0]);
  const [, , barred, dead] = missedIn(await countOver(40, (index) => index === 3, eligibleAt).upTo(40));
  expect([barred, dead > 5]).toEqual([0, true]);
});

test("only the last 10,000 blocks count", async () => {
  const turns = countOver(10_100, (index, height) => index === 0 && height <= 100);
  expect(missedIn(await turns.upTo(100))).toEqual([25, 0, 0, 0]);
  expect(missedIn(await turns.upTo(10_060))).toEqual([10, 0, 0, 0]);
});
