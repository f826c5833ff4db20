import { expect, test } from "vitest";
import { EarlyMessages } from "./early-messages.ts";

test("many peers together get the room of a few, and the greediest lose theirs", () => {
  const early = new EarlyMessages();
  const keep = (peer, count) =>
    early.keep({ peer, message: { type: "commitments", height: 2, commitments: Array(count) } });
  keep("first", 2000);
  for (let peer = 0; peer < 62; peer++) for (let batch = 0; batch < 74; batch++) keep(`greedy${peer}`, 2000);
  keep("last", 2000);

  const kept = early.takeAll();
  expect(kept.length * 2000).toBeLessThanOrEqual(1_000_000);
  expect([kept[0].peer, kept.at(-1).peer]).toEqual(["first", "last"]);
});
