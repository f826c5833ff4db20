import { expect, test } from "vitest";
import { describeFaults } from "./faults.ts";

const NONE = { stopped: [], partition: [], delays: [], cheats: [], followers: [] };

test("a follower is no fault", () => {
  expect(describeFaults({ ...NONE, followers: [{ node: 4, rpc: "http://127.0.0.1:1" }] })).toEqual([]);
});

test("each fault gets a sentence, and equal delays share one", () => {
  const delays = [200, 1500, 200].map((ms, node) => ({ node, ms }));
  const cheats = [{ validator: 1, kind: "drop-reveals", share: 0.3 }];
  expect(describeFaults({ ...NONE, stopped: [2, 3], partition: [[0, 1, 2], [3]], delays, cheats })).toEqual([
    "Validators 2 and 3 are stopped.",
    "The network is split: nodes 0, 1 and 2 | node 3.",
    "Messages of nodes 0 and 2 are delayed by 200 ms.",
    "Messages of node 1 are delayed by 1,500 ms.",
    "Validator 1 drops 30.0% of the reveals.",
  ]);
});
