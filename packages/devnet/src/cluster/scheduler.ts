import { ErrorCode, type Mining, RpcError, UnreachableError } from "@softbid/client/rpc";
import { type Bidding, BiddingTurns } from "../bidders/turns.ts";
import type { Cluster } from "./cluster.ts";

/** How long a devnet that is stopping waits for a block, beyond the reveal window. */
const PATIENCE_MS = { withQuorum: 60_000, without: 3000 };
/** Bounds the wait for miners who keep leaving bids out. */
const MAX_FRUITLESS_BLOCKS = 50;
const RETRY_MS = 100;

export interface Schedule extends Bidding {
  readonly mining: Mining;
}

/**
 * Lets the validators begin each height only once the simulated bidders have had their turn. So a slow machine makes
 * slower blocks, rather than different auctions, and all nodes stop at one height.
 */
export class Scheduler {
  readonly #cluster: Cluster;
  readonly #schedule: Schedule;
  #turns!: BiddingTurns;
  #queue: Promise<unknown> = Promise.resolve();
  /** Something has happened that calls for another turn at the same height. */
  #hasNews = false;
  #heightOfLastBid = 0;
  #awaitsStanding = false;
  #isInterrupted = false;
  #isAborted = false;

  constructor(cluster: Cluster, schedule: Schedule) {
    this.#cluster = cluster;
    this.#schedule = schedule;
    cluster.on("revert", (height) => {
      this.#turns = new BiddingTurns(schedule, height);
    });
    cluster.on("bid", () => {
      this.#heightOfLastBid = cluster.height;
      this.#notice();
    });
  }

  /** How many bids stand. */
  get standing(): number {
    return this.#turns?.standing ?? 0;
  }

  /** Runs the work while the bidders and all other such work wait. */
  betweenTurns<T>(work: () => Promise<T>): Promise<T> {
    return this.#enqueue(() => {
      if (this.#isAborted) throw new RpcError(ErrorCode.unavailable, "the devnet is stopping. Start it again first.");
      return work().finally(() => this.#notice());
    });
  }

  /** Ends the run once the open auctions have settled. */
  interrupt(): void {
    this.#isInterrupted = true;
    this.#cluster.wake();
  }

  /** Resolves when no work is under way. */
  async abort(): Promise<void> {
    this.#isAborted = true;
    this.#cluster.wake();
    await this.#queue;
  }

  /** Resolves with whether every auction settled. */
  async run(): Promise<boolean> {
    const cluster = this.#cluster;
    this.#turns ??= new BiddingTurns(this.#schedule, cluster.height);
    let retries = 0;
    let closingFrom: number | undefined;
    while (!this.#isAborted) {
      const turn = await this.#enqueue(() => this.#takeTurn());
      if (!turn) {
        if (this.#isInterrupted && ++retries * RETRY_MS > PATIENCE_MS.without) return false;
        await cluster.until(() => cluster.alive.length > 0 || this.#isAborted || this.#isInterrupted);
        await cluster.until(() => this.#isAborted, RETRY_MS);
        continue;
      }
      const { height, closing } = turn;
      if (closing) closingFrom = this.#awaitsStanding ? height : (closingFrom ?? height);
      if (closing && this.#isSettledAt(height)) return this.#lineUp();
      if (height - (closingFrom ?? height) >= MAX_FRUITLESS_BLOCKS || !(await this.#awaitBlockAfter(height)))
        return false;
    }
    return false;
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }

  #isSettledAt(height: number): boolean {
    return this.#turns.isSettledAt(height) && !this.#awaitsStanding;
  }

  #notice(): void {
    this.#hasNews = true;
    this.#cluster.wake();
  }

  /** Gives nothing if the bidders have no node to use just now. */
  async #takeTurn(): Promise<{ height: number; closing: boolean } | undefined> {
    const { height, leaders, faults, regime } = this.#cluster;
    const { partition, delays } = faults;
    const turns = this.#turns;
    turns.bidders.follow(regime.params);
    this.#hasNews = false;
    if (leaders.length === 0 || this.#isAborted) return undefined;
    const clients = leaders.map(({ client }) => client);
    try {
      await turns.seeBlocks(clients[0], height);
      if (this.#isInterrupted) turns.end();
      const isAuto = this.#schedule.mining === "auto";
      const isWanted = !isAuto || (await this.#usersWait(height));
      if (isWanted) turns.drawBids(height + 1);
      await turns.bid(clients, height, partition.length + delays.length > 0);
      const closing = turns.hasEnded && (turns.bidders.isIdle || this.#isInterrupted);
      // A standing bid is revealed, so an interruption can leave it for the next run.
      this.#awaitsStanding = turns.standing > 0 && (isAuto || closing) && !this.#isInterrupted;
      const isSettled = this.#isSettledAt(height);
      const mineUntil = isAuto && (isWanted || !isSettled) ? height + 1 : 0;
      if (!closing || !isSettled) this.#cluster.permit({ haltAfter: height + 1, mineUntil, closing });
      return { height, closing };
    } catch (error) {
      if (error instanceof UnreachableError) return undefined;
      throw error;
    }
  }

  /** Whether a commitment that is not a simulated bidder's waits for a pack. */
  async #usersWait(height: number): Promise<boolean> {
    const counts = await Promise.all(this.#cluster.leaders.map(({ node }) => node.countPending().catch(() => 0)));
    const { bidders, lastPack } = this.#turns;
    const isFruitless = height - Math.max(lastPack, this.#heightOfLastBid) >= MAX_FRUITLESS_BLOCKS;
    return Math.max(...counts) > bidders.waiting && !isFruitless;
  }

  /** Where blocks are timed, the one allowed must come even after an interruption: validators may have begun it. */
  async #awaitBlockAfter(height: number): Promise<boolean> {
    const cluster = this.#cluster;
    const isOver = () => cluster.height !== height || this.#hasNews || cluster.alive.length === 0 || this.#isAborted;
    await cluster.until(() => isOver() || this.#isInterrupted);
    if (isOver() || (this.#schedule.mining !== "timed" && this.#isSettledAt(height))) return true;
    cluster.permit({ haltAfter: height + 1, closing: true });
    const patienceMs = cluster.hasQuorum ? PATIENCE_MS.withQuorum : PATIENCE_MS.without;
    return cluster.until(isOver, this.#schedule.genesis.params.revealWindowMs + patienceMs);
  }

  async #lineUp(): Promise<true> {
    const cluster = this.#cluster;
    cluster.permit({ haltAfter: cluster.height, closing: true });
    const patienceMs = cluster.faults.partition.length > 0 ? PATIENCE_MS.without : PATIENCE_MS.withQuorum;
    await cluster.until(() => cluster.leaders.length === cluster.alive.length || this.#isAborted, patienceMs);
    return true;
  }
}
