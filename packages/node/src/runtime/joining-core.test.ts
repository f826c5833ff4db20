import { expect, test } from "vitest";
import { scratchPath } from "../store/testing/stored-chain.ts";
import { openSyncing } from "./joining-core.ts";

const trust = "ab".repeat(32);

test.each([
  ["no blocks", 0, undefined, []],
  ["the pinned block", 5, 3, []],
  ["other blocks", 5, undefined, [expect.stringContaining("--trust is not checked")]],
])("whether a node that has %s warns that its pin is unused", async (_, height, pinnedHeight, expected) => {
  const warnings = [];
  const setup = { dir: scratchPath(), log: { warn: (text) => warnings.push(text) } };
  const open = async () => ({ replica: { chain: { height }, catchUp: {} } });
  await openSyncing({ sync: "snapshot", trust }, open)(setup, { heightOfHash: async () => pinnedHeight });
  expect(warnings).toEqual(expected);
});
