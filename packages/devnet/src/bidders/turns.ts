import type { Genesis } from "@softbid/chain";
import type { Client, Refusal } from "@softbid/client/rpc";
import type { KeyPair } from "@softbid/crypto";
import { type Packed, SimulatedBidders } from "./bidders.ts";
import type { PlannedBid } from "./demand.ts";

export interface Bidding {
  readonly genesis: Genesis;
  /** The simulated bids for the auction at a height, or nothing once there are no more. */
  bids(auction: number): readonly PlannedBid[] | undefined;
  /** The last auction that gets any. */
  readonly lastAuction: number;
  readonly patience: number;
  /** Fixes the salts. */
  readonly seed?: number;
  /** By default, those that every devnet funds. */
  readonly keys?: readonly KeyPair[];
  onPack?(auction: number, packed: readonly Packed[]): void;
}

/** What the simulated bidders do before each block, on one unbroken stretch of chain. */
export class BiddingTurns {
  readonly bidders: SimulatedBidders;
  /** The last block that packed anything. */
  lastPack = Number.NEGATIVE_INFINITY;
  /** How many bids stand in the auction that the next block settles. */
  standing = 0;
  /** No more bids will be drawn. */
  hasEnded = false;
  readonly #bidding: Bidding;
  /** The last block that the bidders have seen. */
  #seen: number;
  #drawnFor = 0;

  constructor(bidding: Bidding, height: number) {
    this.#bidding = bidding;
    this.bidders = new SimulatedBidders(bidding.genesis, bidding.seed, bidding.patience, bidding.keys);
    this.#seen = Math.max(0, height - 2);
  }

  /** Standing bids aside. */
  isSettledAt(height: number): boolean {
    return this.bidders.isIdle && height >= this.lastPack + 2;
  }

  async seeBlocks(node: Client, height: number): Promise<void> {
    for (; this.#seen < height; this.#seen++) {
      const [{ packed, standing }] = await node.call("blocks", { to: this.#seen + 1, limit: 1 });
      this.standing = standing;
      if (packed === 0) continue;
      this.lastPack = this.#seen + 1;
      const own = await this.bidders.seePack(node, this.lastPack);
      this.#bidding.onPack?.(this.lastPack, own);
    }
    if (height >= this.#bidding.lastAuction) this.end();
  }

  /** Bids that are signed already go on. */
  end(): void {
    this.hasEnded = true;
    this.bidders.giveUp();
  }

  drawBids(auction: number): void {
    if (this.hasEnded || this.bidders.isBackedUp || auction === this.#drawnFor) return;
    this.#drawnFor = auction;
    const bids = this.#bidding.bids(auction);
    if (bids) this.bidders.add(bids);
    else this.hasEnded = true;
  }

  /** Under faults, one node may not reach the rest in time, so each is told. It is safe to repeat. */
  async bid([node, ...others]: readonly Client[], height: number, tellAll: boolean): Promise<Refusal | undefined> {
    // Validators wait for the reveals, which travel behind the commitments. With none to wait for, gossip could lose.
    const refusal = await this.bidders.commit(node, height, tellAll || this.lastPack < height ? others : []);
    await this.bidders.reveal(node);
    if (tellAll) await Promise.allSettled(others.map((other) => this.bidders.reveal(other)));
    return refusal;
  }
}
