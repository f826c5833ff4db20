import { type Hex, uint32Hex } from "@softbid/crypto";
import { submitCommitments, submitReveals } from "@softbid/node/client/batches";
import { Client } from "@softbid/node/client/client";
import type { BlockSummary } from "@softbid/node/client/views";
import type { SignedBid } from "./bids.ts";
import type { Served } from "./processes.ts";

export interface Load {
  /** Sent before the clock starts. The chain waits for its reveal, and so does not pack half of the first auction. */
  readonly opener: SignedBid;
  readonly auctions: number;
  bidsOf(auction: number, height: number): readonly SignedBid[];
  onSettled?(auctions: number): void;
}

export interface Run {
  readonly ms: number;
  readonly bids: number;
  readonly transfers: number;
  readonly height: number;
  /** From each auction's first commitment to its settlement. */
  readonly latenciesMs: readonly number[];
}

function expectAccepted(refusals: readonly ({ message: string } | null)[]): void {
  const refusal = refusals.find(Boolean);
  if (refusal) throw new Error(`the node refused a bid: ${refusal.message}`);
}

async function blockWhere(node: Served, matches: (block: BlockSummary) => boolean): Promise<BlockSummary> {
  for (;;) {
    const block = await node.nextBlock();
    if (matches(block)) return block;
  }
}

/** Bids through the first node's RPC, until every node has the last settlement on disk. */
export async function drive([first, ...others]: readonly Served[], load: Load): Promise<Run> {
  const client = new Client(first.rpc);
  const openings = new Map<Hex, Hex>();
  const commit = async (bids: readonly SignedBid[]) => {
    for (const { hash, opening } of bids) openings.set(hash, opening);
    const commitments = bids.map(({ commitment }) => commitment);
    expectAccepted(await submitCommitments(client, commitments));
  };
  const reveal = async (height: number) => {
    const hashes = await client.call("pack", { height });
    const reveals = hashes.map((hash, position) => uint32Hex(position) + openings.get(hash));
    for (const hash of hashes) openings.delete(hash);
    expectAccepted(await submitReveals(client, height, reveals));
  };

  await commit([load.opener]);
  let block = await blockWhere(first, ({ packed }) => packed > 0);
  const openedAt = block.height;
  const sentAtMs: number[] = [];
  const latenciesMs: number[] = [];
  let [bids, transfers] = [0, 0];
  while (latenciesMs.length < load.auctions) {
    if (sentAtMs.length < load.auctions) {
      const next = load.bidsOf(sentAtMs.length, block.height);
      sentAtMs.push(performance.now());
      await commit(next);
    }
    if (block.packed > 0) await reveal(block.height);
    block = await first.nextBlock();
    if (block.settled && block.settled.auction > openedAt) {
      const { settled } = block;
      if (settled.bids !== 2 * settled.winners) throw new Error(`auction ${settled.auction} had ${settled.bids} bids`);
      bids += settled.bids;
      transfers += settled.winners;
      latenciesMs.push(performance.now() - sentAtMs[latenciesMs.length]);
      load.onSettled?.(latenciesMs.length);
    }
  }
  await Promise.all(others.map((node) => blockWhere(node, ({ hash }) => hash === block.hash)));
  return { ms: performance.now() - sentAtMs[0], bids, transfers, height: block.height, latenciesMs };
}
