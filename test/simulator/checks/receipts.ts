import type { BlockResult, Commitment, FinalBlock, PackPlace, Receipt, Reveal } from "@softbid/chain";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

export interface PackedBid extends PackPlace {
  readonly commitment: Commitment;
  reveal?: Reveal;
}

export const nameOf = ({ auction, position }: PackPlace) => `position ${position} of auction ${auction}`;

const hadPatience = ({ outcome, auction, commitment }: PackedBid & Receipt, next: number) =>
  outcome === "lost" && auction + commitment.patience >= next;

/** Follows each bid from its pack to its one receipt, from blocks and results alone. */
export class Receipts implements Observer {
  /** Those of the last block. */
  ended: (PackedBid & Receipt)[] = [];
  readonly #world: World;
  /** Oldest first. */
  readonly #open = new Map<string, PackedBid>();

  constructor(world: World) {
    this.#world = world;
  }

  get open(): PackedBid[] {
    return [...this.#open.values()];
  }

  extended({ block, execution: { result } }: FinalBlock): void {
    const { height } = block.header;
    for (const [position, commitment] of block.pack.entries()) {
      this.#open.set(nameOf({ auction: height, position }), { auction: height, position, commitment });
    }
    for (const reveal of block.reveals) {
      (this.#open.get(nameOf({ auction: height - 1, position: reveal.position })) as PackedBid).reveal = reveal;
    }
    this.#close(height - 2, result);
    const waiting = this.open.filter(({ auction }) => auction <= height - 2);
    this.#checkStanding(height - 1, waiting, result);
    this.#checkPushedOut(height - 1, waiting);
  }

  #close(auction: number, { settle }: BlockResult): void {
    const fresh = settle.receipts.map((receipt, position) => ({ auction, position, ...receipt }));
    this.ended = [...settle.standing, ...fresh.filter(({ outcome }) => outcome !== "standing")].flatMap((receipt) => {
      const bid = this.#open.get(nameOf(receipt));
      if (!this.#open.delete(nameOf(receipt))) this.#world.fail("one receipt", `${nameOf(receipt)} gets a second`);
      return bid ? { ...bid, ...receipt } : [];
    });
  }

  /** A bid with no receipt is in the very next auction, in its order, and only as long as its patience lasts. */
  #checkStanding(next: number, waiting: readonly PackedBid[], { reveal }: BlockResult): void {
    const fail = (detail: string) => this.#world.fail("one receipt", detail);
    const overdue = waiting.find((bid) => !bid.reveal || bid.auction + bid.commitment.patience < next);
    if (overdue) fail(`${nameOf(overdue)} has none by auction ${next}`);
    const [due, priced] = [waiting, reveal.standing].map((bids) => bids.map(nameOf).join(", "));
    if (due !== priced) fail(`auction ${next} has [${priced}] standing, and should have [${due}]`);
  }

  /** A bid with patience left loses only to new parameters, or to a full queue of higher bids and of equal ones that are older. */
  #checkPushedOut(next: number, waiting: readonly PackedBid[]): void {
    const { maxPack } = this.#world.chain.rules.params;
    if (this.#world.head.governance.amendments.some(({ from }) => from === next)) {
      if (waiting.length > 0) this.#world.fail("queue", `${nameOf(waiting[0])} stands under other parameters`);
      if (this.ended.some((bid) => hadPatience(bid, next))) this.#world.count("queue ended by a vote");
      return;
    }
    if (waiting.length > maxPack) this.#world.fail("queue", `${waiting.length} bids stand in auction ${next}`);
    for (const bid of this.ended) {
      if (!hadPatience(bid, next)) continue;
      this.#world.count("pushed out of the queue");
      const lead = (other: PackedBid) =>
        Number(other.reveal?.bid) - Number(bid.reveal?.bid) ||
        bid.auction - other.auction ||
        bid.position - other.position;
      if (waiting.length < maxPack || waiting.some((other) => lead(other) < 0)) {
        this.#world.fail("queue", `${nameOf(bid)} is pushed out before its turn`);
      }
    }
  }
}
