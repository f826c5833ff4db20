/** The devnet's simulated bidders, on a chain that goes at its own pace. */
import { paramsSchema } from "@softbid/chain";
import type { Client, Refusal, StatusView } from "@softbid/client/rpc";
import { followerOf } from "@softbid/client/wallet";
import type { PlannedBid } from "../bidders/demand.ts";
import { BiddingTurns } from "../bidders/turns.ts";
import type { LoadPlan } from "./plan.ts";
import { type Settled, Tally } from "./tally.ts";

export { loadOptions } from "../options.ts";
export { planLoad } from "./plan.ts";

/** Beside ten block times, this is how long it waits for a block, or for a node to take its bids. */
const PATIENCE_MS = 60_000;
/** Once no bid is open, waiting cannot cure these. */
const LASTING: readonly Refusal["reason"][] = ["low-balance", "bad-size", "bad-patience"];

interface TimedBid extends PlannedBid {
  readonly dueAtMs: number;
}

export interface LoadReport extends Settled {
  /** Sent, and without a receipt yet. */
  readonly open: number;
  readonly blocks: number;
  readonly seconds: number;
}

export class Load {
  readonly #node: Client;
  readonly #plan: LoadPlan;
  readonly #turns: BiddingTurns;
  readonly #tally = new Tally();
  readonly #startedAtMs = performance.now();
  readonly #firstHeight: number;
  #status: StatusView;
  #drawn = { auctions: 0, bids: 0 };
  #lastTallied: number;
  #progressAtMs = this.#startedAtMs;
  #isStopping = false;

  constructor(node: Client, plan: LoadPlan, status: StatusView) {
    this.#node = node;
    this.#plan = plan;
    this.#status = status;
    this.#firstHeight = status.height;
    this.#lastTallied = status.height;
    const { genesis, keys, patience } = plan;
    this.#turns = new BiddingTurns(
      {
        ...{ genesis, keys, patience, lastAuction: Number.POSITIVE_INFINITY },
        bids: () => this.#draw(),
        onPack: (auction, packed) => {
          for (const { planned, position } of packed) {
            const { dueAtMs, slots = 1 } = planned as TimedBid;
            this.#tally.notePacked(auction, position, dueAtMs, BigInt(slots) * BigInt(this.#status.params.entryFee));
          }
        },
      },
      status.height,
    );
  }

  /** Resolves when every bid has its receipt. It follows the node through a restart. */
  async run(onTurn: (report: LoadReport, refusal?: Refusal) => void): Promise<void> {
    const follower = followerOf(this.#node, this.#status.genesisHash);
    try {
      do {
        const refusal = await follower.next((status) => this.#takeTurn(status));
        this.#checkProgress(refusal);
        onTurn(this.report(), refusal);
      } while (!this.#turns.hasEnded || this.#turns.bidders.isBackedUp || this.#open > 0);
    } finally {
      follower.close();
    }
  }

  /** No more bids are signed, and the open ones go on. */
  stop(): void {
    this.#isStopping = true;
  }

  report(): LoadReport {
    const seconds = Math.round(performance.now() - this.#startedAtMs) / 1000;
    return { ...this.#tally.summary(), open: this.#open, blocks: this.#status.height - this.#firstHeight, seconds };
  }

  get #open(): number {
    return this.#tally.open + this.#turns.bidders.waiting;
  }

  #draw(): TimedBid[] | undefined {
    const { demand, count } = this.#plan;
    const { auctions, bids: before } = this.#drawn;
    const bids = before < count ? demand(auctions + 1)?.slice(0, count - before) : undefined;
    this.#drawn = { auctions: auctions + 1, bids: before + (bids?.length ?? 0) };
    const dueAtMs = performance.now();
    return bids?.map((bid) => ({ ...bid, silent: false, dueAtMs }));
  }

  /** It is safe to repeat. */
  async #takeTurn(status: StatusView): Promise<Refusal | undefined> {
    const { height, devnet } = status;
    const before = this.#status;
    const turns = this.#turns;
    if (devnet?.reverts.count !== before.devnet?.reverts.count) throw new Error("the devnet went back. Run it again.");
    if (height < before.height) return undefined;
    this.#status = status;
    if (height > before.height && this.#tally.open > 0) this.#progressAtMs = performance.now();
    await turns.seeBlocks(this.#node, height);
    if (this.#isStopping || performance.now() - this.#startedAtMs >= this.#plan.durationMs) turns.end();
    turns.bidders.follow(paramsSchema.parse(status.params));
    turns.drawBids(height + 1);
    const refusal = await turns.bid([this.#node], height, false);
    // A file may have blocks with no bids.
    if (height > before.height && turns.bidders.isIdle) this.#progressAtMs = performance.now();
    for (; this.#lastTallied < height - 2; this.#lastTallied++) {
      if (this.#tally.open === 0) continue;
      this.#tally.noteSettled(await this.#node.call("auction", { height: this.#lastTallied + 1 }), performance.now());
    }
    return refusal;
  }

  #checkProgress(refusal: Refusal | undefined): void {
    const { halted, params } = this.#status;
    if (refusal && LASTING.includes(refusal.reason) && this.#open === 0) throw new Error(refusal.message);
    const waitedMs = performance.now() - this.#progressAtMs;
    if (waitedMs < PATIENCE_MS + 10 * params.blockTimeMs) return;
    const cause = halted ?? refusal?.message ?? "no block has packed them. Run softbid status to see why.";
    throw new Error(`gave up on the bids after ${Math.round(waitedMs / 1000)} s: ${cause}`);
  }
}
