import type { Genesis } from "@softbid/chain/genesis";
import { quorumOf } from "@softbid/chain/identity";
import { type Client, UnreachableError } from "@softbid/client/client";
import type { Cluster } from "./cluster.ts";
import { Crowd } from "./crowd.ts";
import type { Wish } from "./demand.ts";

/** How long a devnet that is stopping waits for a block, beyond the reveal window. */
const PATIENCE_MS = { withQuorum: 60_000, without: 3000 };
/** Bounds the wait for miners who keep leaving bids out. */
const MAX_CLOSING_BLOCKS = 50;
const RETRY_MS = 100;

export interface Score {
  readonly genesis: Genesis;
  /** The simulated bids for the auction at a height, or nothing once there are no more. */
  wishes(auction: number): readonly Wish[] | undefined;
  /** The last auction that gets any. */
  readonly lastAuction: number;
  /** Whether blocks wait to be asked for. */
  readonly manual: boolean;
}

/**
 * Lets the validators begin each height only once the simulated bidders have had their turn. So a slow machine makes
 * slower blocks, rather than different auctions, and all nodes stop at one height.
 */
export class Conductor {
  readonly #cluster: Cluster;
  readonly #score: Score;
  readonly #crowd: Crowd;
  /** The last block that the bidders have seen, and the last that packed anything. */
  #seen: number;
  #lastPack = Number.NEGATIVE_INFINITY;
  #wishedFor = 0;
  #hasEnded = false;
  #isInterrupted = false;
  #isAborted = false;

  constructor(cluster: Cluster, score: Score) {
    this.#cluster = cluster;
    this.#score = score;
    this.#crowd = new Crowd(score.genesis);
    this.#seen = Math.max(0, cluster.height - 2);
  }

  /** Ends the run once the open auctions have settled. */
  interrupt(): void {
    this.#isInterrupted = true;
    this.#hasEnded = true;
    this.#cluster.wake();
  }

  abort(): void {
    this.#isAborted = true;
    this.#cluster.wake();
  }

  /** Resolves with whether every auction settled. */
  async run(): Promise<boolean> {
    const cluster = this.#cluster;
    let closingBlocks = 0;
    while (!this.#isAborted) {
      if (cluster.alive === 0) throw new Error("every node has stopped. Run softbid devnet again to resume the chain.");
      const { height } = cluster;
      if (!(await this.#giveBiddersTheirTurn(height))) {
        await cluster.until(() => cluster.height > height || this.#isAborted, RETRY_MS);
        continue;
      }
      const closing = this.#hasEnded && (this.#crowd.isIdle || this.#isInterrupted);
      if (closing && this.#isSettledAt(height)) return this.#lineUp(height);
      if (closing && ++closingBlocks > MAX_CLOSING_BLOCKS) return false;
      cluster.order({ haltAfter: height + 1, closing });
      if (!(await this.#awaitBlockAfter(height))) return false;
    }
    return false;
  }

  #isSettledAt(height: number): boolean {
    return this.#crowd.isIdle && height >= this.#lastPack + 2;
  }

  /** False if the node that they use has just died. */
  async #giveBiddersTheirTurn(height: number): Promise<boolean> {
    const [node, ...others] = this.#cluster.leaders;
    if (!node) return false;
    try {
      await this.#seeBlocks(node, height);
      this.#drawWishes(height + 1);
      // Validators wait for the reveals, which travel behind the commitments. With none to wait for, gossip could lose.
      await this.#crowd.commit(node, height, this.#lastPack < height ? others : []);
      await this.#crowd.reveal(node);
      return true;
    } catch (error) {
      if (error instanceof UnreachableError) return false;
      throw error;
    }
  }

  async #seeBlocks(node: Client, height: number): Promise<void> {
    for (; this.#seen < height; this.#seen++) {
      const [{ packed }] = await node.call("blocks", { to: this.#seen + 1, limit: 1 });
      if (packed === 0) continue;
      this.#lastPack = this.#seen + 1;
      await this.#crowd.seePack(node, this.#lastPack);
    }
  }

  #drawWishes(auction: number): void {
    this.#hasEnded ||= auction > this.#score.lastAuction;
    if (this.#isInterrupted || auction > this.#score.lastAuction) this.#crowd.giveUp();
    if (this.#hasEnded || this.#crowd.isBackedUp || auction === this.#wishedFor) return;
    this.#wishedFor = auction;
    const wishes = this.#score.wishes(auction);
    if (wishes) this.#crowd.add(wishes);
    else this.#hasEnded = true;
  }

  /** Unless blocks are manual, the one allowed must come even after an interruption: validators may have begun it. */
  async #awaitBlockAfter(height: number): Promise<boolean> {
    const cluster = this.#cluster;
    const isOver = () => cluster.height > height || cluster.alive === 0 || this.#isAborted;
    await cluster.until(() => isOver() || this.#isInterrupted);
    if (isOver() || (this.#score.manual && this.#isSettledAt(height))) return true;
    cluster.order({ haltAfter: height + 1, closing: true });
    const { validators, params } = this.#score.genesis;
    const hasQuorum = cluster.alive >= quorumOf(validators.length);
    return cluster.until(isOver, params.revealWindowMs + (hasQuorum ? PATIENCE_MS.withQuorum : PATIENCE_MS.without));
  }

  async #lineUp(height: number): Promise<true> {
    const cluster = this.#cluster;
    cluster.order({ haltAfter: height, closing: true });
    await cluster.until(() => cluster.leaders.length === cluster.alive || this.#isAborted, PATIENCE_MS.withQuorum);
    return true;
  }
}
