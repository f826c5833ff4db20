/** What takes real CometBFT minutes, or a wrong clock. */
import { expect, test } from "vitest";
import { proposerPatienceMs, proposeTimeoutMs } from "./timing.ts";
import { Watch } from "./watch.ts";

const PARAMS = { blockTimeMs: 1000, revealWindowMs: 1000, proposeTimeoutMs: 1000, voteTimeoutMs: 500 };

function setUp() {
  const seen = { seconds: 0, signed: 10, restarts: [] };
  const chain = { height: 10, rules: { params: PARAMS }, validators: { members: Array(4), quorum: 3 } };
  const process = { restart: () => seen.restarts.push(seen.seconds) };
  const watched = {
    chain,
    process,
    validator: 0,
    elapsedMs: () => seen.seconds * 1000,
    position: () => ({ engineHeight: 10, height: 10 }),
    signedHeight: () => seen.signed,
    findAbsentees: async () => undefined,
  };
  const watch = new Watch(watched);
  async function pass(seconds) {
    for (let second = 0; second < seconds; second++, seen.seconds++) await watch.look();
  }
  return { seen, chain, process, watched, watch, pass };
}

test("a silent CometBFT is reported, and is made to redial at least every 17 minutes for good", async () => {
  const { seen, watch, pass } = setUp();
  await pass(9);
  expect(watch.trouble()).toBeUndefined();
  await pass(21);
  expect(watch.trouble()).toContain("decided nothing for 30 s");
  await pass(2 * 86_400);
  expect(seen.restarts[0]).toBeLessThan(90);
  const gaps = [...seen.restarts, seen.seconds].map((at, index) => at - (seen.restarts[index - 1] ?? 0));
  expect(Math.max(...gaps)).toBeLessThan(17 * 60);
});

test.each([
  ["falls behind", ({ chain }) => Object.assign(chain, { height: 20 })],
  ["only syncs", ({ seen }) => Object.assign(seen, { signed: 0 })],
  ["has signed further on", ({ seen }) => Object.assign(seen, { signed: 500 })],
])("one that %s does not count", async (_, damage) => {
  const parts = setUp();
  await parts.pass(1);
  damage(parts);
  await parts.pass(4);
  expect(parts.watch.trouble()).toContain("does not vote");
});

test("a slow clock is named as the cause", () => {
  const { chain, process, watch } = setUp();
  chain.height = 20;
  process.isClockBehind = true;
  expect(watch.trouble()).toContain("clock is over a minute behind");
});

test("under a block time of 150 s no proposer holds the lock near the 45 s of a ping, and all four get to mine", () => {
  const params = { ...PARAMS, blockTimeMs: 150_000 };
  const mined = [0, 0, 0, 0];
  for (let block = 0, turn = 0; block < 400; block++) {
    for (let waitedMs = 0; waitedMs < params.blockTimeMs; turn++) {
      const patienceMs = proposerPatienceMs(params);
      expect(patienceMs).toBeLessThan(Math.min(35_000, proposeTimeoutMs(params)));
      waitedMs += patienceMs;
    }
    mined[turn % 4]++;
  }
  expect(Math.min(...mined)).toBeGreaterThan(30);
});

test.each([
  ["is restarted if a fast chain outruns it", 6, 5, [38]],
  ["is left alone while it gains", 1, 2, []],
])("a candidate's CometBFT %s", async (_, chainPace, ownPace, restarts) => {
  const { seen, chain, watched, watch, pass } = setUp();
  const position = { engineHeight: 10, height: 10 };
  Object.assign(watched, { validator: undefined, position: () => position });
  chain.height += chainPace > ownPace ? 9 : 100;
  for (let second = 0; second < 40; second++) {
    chain.height += chainPace;
    position.height += ownPace;
    watch.noteCommit(true);
    if (second === 0) expect(watch.isLevel).toBe(chainPace > ownPace);
    await pass(1);
  }
  expect(seen.restarts).toEqual(restarts);
});
