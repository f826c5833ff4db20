import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ScriptedChain } from "@softbid/chain/testing";
import { expect, onTestFinished, test } from "vitest";
import { ChainStore } from "./chain-store.ts";

test("a standing bid is found by its place while it stands and after, and not once its blocks are removed", async () => {
  const script = new ScriptedChain({ mechanism: "first-price", blockSize: 1 });
  const dir = mkdtempSync(join(tmpdir(), "softbid-"));
  const store = await ChainStore.open(join(dir, "chain"), script.rules);
  onTestFinished(async () => {
    await store.close();
    rmSync(dir, { recursive: true });
  });
  const mine = async (...pack) => {
    script.mine({ pack, reveals: script.reveals() });
    await store.append(script.blocks.slice(-1));
    return {
      height: script.chain.height,
      ledger: script.chain.state.ledger,
      accounts: [...script.chain.accounts.all()],
    };
  };
  const place = { auction: 1, position: 1 };

  await mine(script.commit(0, { bid: 9n }), script.commit(1, { bid: 4n, patience: 3, memo: "c0de" }));
  const beforeItStood = await mine(script.commit(0, { bid: 9n }));
  await mine();
  expect((await store.loadChain()).state.ledger.queue).toMatchObject([{ ...place, bid: 4n }]);
  expect(await store.digest(3)).toMatchObject({ standing: 1, winners: 1, fees: 9n });
  await mine();
  expect(await store.lastAuctionOf(place)).toBeUndefined();
  await mine();
  expect(await store.lastAuctionOf(place)).toBe(3);
  expect(await store.digest(5)).toMatchObject({ standing: 0, winners: 1, fees: 4n });
  expect(await store.standingBids([place])).toMatchObject([{ ...place, patience: 3, memo: "c0de" }]);

  await store.truncate(beforeItStood);
  expect(await store.lastAuctionOf(place)).toBeUndefined();
  await expect(store.standingBids([place])).rejects.toThrow("is missing");
});
