import { ScriptedChain } from "@softbid/chain/testing";
import { expect, test } from "vitest";
import { PrunedError } from "../store/errors.ts";
import { estimate } from "./estimate.ts";
import { History } from "./history.ts";

function chainWith(params, keptBlocks = Number.POSITIVE_INFINITY) {
  const script = new ScriptedChain({ maxBid: 1000n, ...params }, [10n ** 12n]);
  const block = async (height) => {
    const earliest = script.chain.height + 1 - keptBlocks;
    if (height < earliest) throw new PrunedError(`block ${height} is`, earliest);
    return { ...script.blocks[height - 1], result: script.blocks[height - 1].execution.result };
  };
  const history = new History(script.chain, { block }, async () => {});
  const ask = (question) => estimate(script.chain, history, { slots: 1, tip: 0n, ...question }, async (work) => work());
  const mine = (bids = []) =>
    script.mine({
      reveals: script.reveals(),
      pack: bids.map((bid, at) => script.commit(0, { ...bid, nonce: script.funds(0).nonce + at })),
    });
  return { ask, mine };
}

test("a bid waits for the higher ones in the queue, and has no chance if its patience is shorter", async () => {
  const { ask, mine } = chainWith({ mechanism: "second-price", blockSize: 1 });
  // One of these wins in each of auctions 1 to 45. Their pack is too old to be taken for a sample of demand.
  mine(Array.from({ length: 45 }, () => ({ bid: 900n, patience: 64 })));
  for (let height = 2; height <= 40; height++) mine();
  expect(await ask({ bid: 500n, patience: 5 })).toMatchObject({ chance: 1, wait: 5, longWait: 5, price: "0" });
  expect(await ask({ bid: 500n, patience: 4 })).toMatchObject({ chance: 0, wait: null, longWait: null });
  expect(await ask({ bid: 500n, patience: 0 })).toMatchObject({ chance: 0 });
  expect(await ask({ chance: 0.99, patience: 4 })).toMatchObject({ bid: "901", price: "900" });
});

test("a node that has pruned its older packs estimates from those that it holds", async () => {
  const { ask, mine } = chainWith({ mechanism: "second-price", blockSize: 1 }, 8);
  for (let height = 1; height <= 40; height++) mine([{ bid: 300n }]);
  // The eighth block's pack has yet to be revealed.
  expect(await ask({ bid: 500n, patience: 5 })).toMatchObject({ chance: 1, wait: 0, price: "300", auctions: 7 });
});

const BLOCKS = 100;

test.each([1])("estimates of the chance and the wait match what then happens, with seed %i", async (seed) => {
  const { ask, mine } = chainWith({ mechanism: "backlog", blockSize: 5 });
  let state = seed;
  const random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  const patience = 12;
  const probes = new Map();
  for (let height = 1; height <= BLOCKS + patience + 2; height++) {
    const bids = Array.from({ length: Math.floor(random() * 16) }, () => ({
      bid: BigInt(Math.floor(random() * 1000)),
      patience,
    }));
    const isProbed = bids.length > 0 && height > 40 && height <= BLOCKS;
    if (isProbed) probes.set(height, await ask(bids[0]));
    const { receipts, standing } = mine(bids).settle;
    for (const { auction, position, outcome } of [{ ...receipts[0], auction: height - 2, position: 0 }, ...standing]) {
      if (position === 0 && outcome === "confirmed" && probes.has(auction))
        probes.get(auction).waited = height - 2 - auction;
    }
  }
  const all = [...probes.values()];
  const winners = all.filter(({ waited }) => waited !== undefined);
  const total = (list, read) => list.reduce((sum, probe) => sum + read(probe), 0);
  const expectedWins = total(all, ({ chance }) => chance);
  const expectedWait = total(all, ({ chance, wait }) => chance * wait) / expectedWins;
  expect(Math.abs(winners.length - expectedWins) / all.length).toBeLessThan(0.08);
  expect(Math.abs(total(winners, ({ waited }) => waited) / winners.length - expectedWait)).toBeLessThan(0.6);
  expect(winners.filter(({ waited, longWait }) => waited <= longWait).length / winners.length).toBeGreaterThan(0.85);
});
