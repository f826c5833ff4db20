import type { FinalBlock } from "@softbid/chain";
import { type Commitment, maxSlotsOf, type Opening, type Reveal, type Rules, signCommitment } from "@softbid/chain";
import { type Hex, type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import type { Forfeits } from "../checks/forfeits.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { Random } from "../random.ts";
import type { World } from "../world.ts";

const HABITS = ["to one", "to one", "to all", "to all", "to all", "to some", "late", "silent"] as const;

interface Bid {
  readonly opening: Opening;
  readonly habit: (typeof HABITS)[number];
  isRevealed: boolean;
}

/** Users who bid all through a run, and reveal each bid well or badly. */
export class Bidders implements Observer {
  readonly #world: World;
  readonly #machines: readonly Machine[];
  readonly #forfeits: Forfeits;
  readonly #random: Random;
  readonly #bids = new Map<Hex, Bid>();

  constructor(world: World, machines: readonly Machine[], forfeits: Forfeits) {
    this.#world = world;
    this.#machines = machines;
    this.#forfeits = forfeits;
    this.#random = world.random("bidders");
  }

  start(): void {
    if (this.#world.users.bidders.length === 0) return;
    this.#world.time.after(this.#random.between(0, 2 * this.#world.chain.rules.params.blockTimeMs), () => {
      this.#bid(this.#random.pick(this.#world.users.bidders));
      this.start();
    });
  }

  saved(machine: Machine, { block }: FinalBlock): void {
    for (const [position, { hash }] of block.pack.entries()) {
      const bid = this.#bids.get(hash);
      if (bid) this.#planReveal(machine, block.header.height, position, bid);
    }
  }

  #bid(user: KeyPair): void {
    const random = this.#random;
    const [first, second] = random.shuffled(this.#machines).map(({ replica }) => replica);
    if (!first) return;
    const nonce = first.mempool.commitments.nextNonce(user.address);
    const commit = () => this.#commit(first.chain.rules, user, nonce, first.chain.height + random.pick([1, 2, 50]));
    first.bids.submitCommitment(commit());
    if (second && random.chance(0.15) && !second.bids.submitCommitment(commit())) {
      this.#world.count("nonce signed twice");
    }
  }

  #commit(rules: Rules, user: KeyPair, nonce: number, expiry: number): Commitment {
    const random = this.#random;
    const { users } = this.#world.chain;
    const maxBid = Number(rules.params.maxBid);
    const salt = sha256(uint32Hex(this.#bids.size));
    const stranger = random.chance(0.5) ? random.pick(this.#world.head.roster).stakeAddress : salt.slice(0, 40);
    const opening = {
      recipient: random.chance(0.8) ? random.pick(users).address : stranger,
      amount: BigInt(random.integer(0, maxBid * random.pick([1, 10, 50]))),
      bid: BigInt(random.integer(0, maxBid * 1.03)),
      tip: BigInt(random.integer(0, 50)),
      salt,
      ...(rules.version.takesMemos && random.chance(0.3) && { memo: salt.repeat(2).slice(2 * random.integer(0, 63)) }),
    };
    const slots = random.chance(0.5) ? 1 : random.integer(1, maxSlotsOf(rules));
    const patience = random.pick([0, 1, 1]) * random.integer(rules.params.maxPatience >> 1, rules.params.maxPatience);
    const commitment = signCommitment(rules, user, opening, { nonce, expiry, slots, patience });
    this.#bids.set(commitment.hash, { opening, habit: random.pick(HABITS), isRevealed: false });
    return commitment;
  }

  #planReveal(machine: Machine, auction: number, position: number, bid: Bid): void {
    const world = this.#world;
    const random = this.#random;
    const { blockTimeMs, revealWindowMs, maxBid } = world.paramsAt(auction + 1);
    const { habit, opening, isRevealed } = bid;
    bid.isRevealed = true;
    if (!isRevealed && habit === "silent") world.count("silent bidder");
    if (!isRevealed && opening.bid > maxBid) world.count("bid over the cap");
    if (habit === "silent" || (isRevealed && (habit === "to one" || habit === "late"))) return;
    if (habit === "to some" && random.chance(0.6)) return;

    if (habit === "late") world.count("late reveal");
    const windows = habit === "late" ? random.between(0.9, 1.3) : random.between(0, random.pick([0.2, 0.7]));
    world.time.after(windows * (blockTimeMs + revealWindowMs), () => {
      if (habit !== "to some") return this.#submit(machine, auction, { position, ...opening });
      world.count("reveal to some");
      machine.whisper({ type: "reveals", height: auction + 1, reveals: [{ position, ...opening }] });
    });
  }

  #submit(machine: Machine, auction: number, reveal: Reveal): void {
    this.#forfeits.handed(machine, auction, reveal);
    machine.replica?.bids.submitReveal(auction, reveal);
  }
}
