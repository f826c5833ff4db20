import { signCommitment } from "@softbid/chain";
import { cheapChain } from "@softbid/chain/testing";
import { expect, test } from "vitest";
import { BlockCache } from "./block-cache.ts";
import { packProof } from "./pack-proof.ts";

test("after the first, a proof reads only its own commitment", () => {
  const { rules, users } = cheapChain(1, [1n]);
  const zeros = "00".repeat(32);
  const opening = { recipient: users[0].address, amount: 0n, bid: 0n, tip: 0n, salt: zeros };
  const read = [];
  const commitments = Array.from({ length: 100 }, (_, nonce) =>
    signCommitment(rules, users[0], opening, { nonce, expiry: 9 }),
  );
  const pack = new Proxy(commitments, { get: (all, key) => read.push(key) && all[key] });
  const roots = ["parent", "packRoot", "revealsRoot", "statementsRoot", "evidenceRoot", "resultRoot", "stateRoot"];
  const header = {
    height: 1,
    round: 0,
    miner: 0,
    timeMs: 0,
    beacon: zeros.repeat(3),
    ...Object.fromEntries(roots.map((root) => [root, zeros])),
  };
  const certified = { block: { header, pack }, certificate: { round: 0, votes: [] } };

  packProof(certified, 0);
  read.length = 0;
  expect(packProof(certified, 57)).toMatchObject({ index: 57, size: 100 });
  expect(read).toEqual(["57"]);
});

test("reading old blocks never puts out those of the open auctions", () => {
  const loaded = [];
  const cache = new BlockCache(
    async (height) => loaded.push(height),
    () => 100,
  );
  const old = Array.from({ length: 50 }, (_, at) => at + 1);
  for (const height of [98, 99, 100, ...old, 98, 99, 100, 1]) cache.get(height);
  expect(loaded).toEqual([98, 99, 100, ...old, 1]);
});
