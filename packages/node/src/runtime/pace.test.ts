import { expect, test } from "vitest";
import { MiningPace } from "./pace.ts";

const GENESIS_MS = 1000;

test("a node that has seen one vote on the block time takes up the next from a snapshot", () => {
  const pace = new MiningPace(GENESIS_MS, false);
  pace.resume(GENESIS_MS, GENESIS_MS);
  pace.setBlockTime(500);
  pace.resume(GENESIS_MS, 200);
  expect(pace.blockTimeMs).toBe(200);
});

test("the operator's block time holds until the node sees a vote", () => {
  const pace = new MiningPace(70, false);
  pace.resume(GENESIS_MS, 500);
  expect(pace.blockTimeMs).toBe(70);
  pace.setBlockTime(300);
  pace.resume(GENESIS_MS, 200);
  expect(pace.blockTimeMs).toBe(200);
});
