import { type BlockSummary, Client, submitCommitments, submitReveals } from "@softbid/client/rpc";
import { type Hex, uint32Hex } from "@softbid/crypto";
import type { SignedBid } from "./bids.ts";
import type { Served } from "./processes.ts";

export interface Load {
  /** Sent before the clock starts. The chain waits for its reveal, and so does not pack half of the first auction. */
  readonly opener: SignedBid;
  readonly auctions: number;
  bidsOf(auction: number, height: number): readonly SignedBid[];
  /** With how many standing bids were in the last. */
  onSettled?(auctions: number, stood: number): void;
}

export interface Run {
  readonly ms: number;
  readonly bids: number;
  readonly transfers: number;
  readonly height: number;
  /** For each bid, from being handed to the client to its settlement. */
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

/** Commits and reveals through one node's RPC, and remembers when each bid was sent. */
class Bidder {
  readonly #client: Client;
  readonly #sealed = new Map<Hex, { opening: Hex; sentAtMs: number }>();

  constructor(rpc: string) {
    this.#client = new Client(rpc);
  }

  async commit(bids: readonly SignedBid[]): Promise<void> {
    const sentAtMs = performance.now();
    for (const { hash, opening } of bids) this.#sealed.set(hash, { opening, sentAtMs });
    const commitments = bids.map(({ commitment }) => commitment);
    expectAccepted(await submitCommitments(this.#client, commitments));
  }

  /** Returns when each of that pack's bids was sent. */
  async reveal(height: number): Promise<number[]> {
    const hashes = await this.#client.call("pack", { height });
    const packed = hashes.flatMap((hash) => this.#sealed.get(hash) ?? []);
    for (const hash of hashes) this.#sealed.delete(hash);
    const reveals = packed.map(({ opening }, position) => uint32Hex(position) + opening);
    expectAccepted(await submitReveals(this.#client, height, reveals));
    return packed.map(({ sentAtMs }) => sentAtMs);
  }
}

/** Keeps the mempool an auction ahead of the chain, until every node has the last settlement on disk. */
export async function drive([first, ...others]: readonly Served[], load: Load): Promise<Run> {
  const bidder = new Bidder(first.rpc);
  await bidder.commit([load.opener]);
  let block = await blockWhere(first, ({ packed }) => packed > 0);
  const openedAt = block.height;
  const sentAtMs = new Map<number, number[]>();
  const latenciesMs: number[] = [];
  let transfers = 0;

  const startMs = performance.now();
  await bidder.commit(load.bidsOf(0, block.height));
  for (let next = 1; block.height < openedAt + load.auctions + 2; next++) {
    if (block.packed > 0) sentAtMs.set(block.height, await bidder.reveal(block.height));
    const arriving = first.nextBlock().then((arrived) => ({ arrived, atMs: performance.now() }));
    if (next < load.auctions) await bidder.commit(load.bidsOf(next, block.height));
    const { arrived, atMs } = await arriving;
    const stood = block.standing;
    block = arrived;
    if (!block.settled || block.settled.auction <= openedAt) continue;
    const { auction, bids, winners } = block.settled;
    if (winners === 0 || bids - stood !== 2 * winners) throw new Error(`auction ${auction} had ${bids} bids`);
    transfers += winners;
    for (const sent of sentAtMs.get(auction) ?? []) latenciesMs.push(atMs - sent);
    sentAtMs.delete(auction);
    load.onSettled?.(auction - openedAt, stood);
  }
  await Promise.all(others.map((node) => blockWhere(node, ({ hash }) => hash === block.hash)));
  return { ms: performance.now() - startMs, bids: latenciesMs.length, transfers, height: block.height, latenciesMs };
}
