import {
  type ChainIdentity,
  COMMITMENT,
  type Genesis,
  genesisHashOf,
  maxSlotsOf,
  type Opening,
  type Params,
  REVEAL,
  signCommitment,
} from "@softbid/chain";
import { type Caller, type Refusal, submitCommitments, submitReveals } from "@softbid/client/rpc";
import { formatAddress, type Hex, type KeyPair, randomSalt, signatures, toHex } from "@softbid/crypto";
import { bidderAccounts } from "../folder/accounts.ts";
import { seededSecret } from "../folder/seed.ts";
import type { PlannedBid } from "./demand.ts";

const LIFETIME_BLOCKS = 100;
/** Most rules ignore a tip. */
const BID_PER_TIP = 20n;

interface Bidder {
  readonly key: KeyPair;
  /** Unknown until a node has been asked. */
  nextNonce?: number;
}

interface Sealed {
  readonly planned: PlannedBid;
  readonly bidder: Bidder;
  readonly opening: Opening;
  readonly encoded: Hex;
}

export interface Packed {
  readonly planned: PlannedBid;
  readonly position: number;
}

/** Simulated bidders, by default on a devnet's accounts. They use the RPC as anyone would, but keep their salts in memory. */
export class SimulatedBidders {
  readonly #chain: ChainIdentity;
  readonly #bidders: Bidder[];
  #unsigned: PlannedBid[] = [];
  /** Signed and not yet packed, by hash, oldest first. */
  readonly #sealed = new Map<Hex, Sealed>();
  #reveals = { auction: 0, encoded: [] as Hex[] };
  readonly #seed: number | undefined;
  readonly #patience: number;
  #limits: Pick<Genesis, "rulesVersion" | "params">;
  #turn = 0;

  constructor(genesis: Genesis, seed?: number, patience = 0, keys: readonly KeyPair[] = bidderAccounts()) {
    this.#bidders = keys.map((key) => ({ key }));
    this.#patience = patience;
    this.#limits = genesis;
    this.#seed = seed;
    this.#chain = { genesis, genesisHash: genesisHashOf(genesis), signatures };
  }

  /** Whether some bids have had no room in a pack yet. */
  get isBackedUp(): boolean {
    return this.#unsigned.length > 0;
  }

  /** How many are signed and not yet packed. */
  get waiting(): number {
    return this.#sealed.size;
  }

  get isIdle(): boolean {
    return !this.isBackedUp && this.#sealed.size === 0;
  }

  /** Call when a vote may have changed them. A bid that they would refuse is cut to fit. */
  follow(params: Params): void {
    this.#limits = { rulesVersion: this.#chain.genesis.rulesVersion, params };
  }

  add(bids: readonly PlannedBid[]): void {
    this.#unsigned = this.#unsigned.concat(bids);
  }

  /** Those that are signed already go on, since a node may pack them. */
  giveUp(): void {
    this.#unsigned = [];
  }

  /** Call for each block in turn. Gives those of their bids that it packed. */
  async seePack(node: Caller, auction: number): Promise<Packed[]> {
    const hashes = this.#sealed.size > 0 ? await node.call("pack", { height: auction }) : [];
    const packed = hashes.flatMap((hash, position) => {
      const sealed = this.#sealed.get(hash);
      this.#sealed.delete(hash);
      return sealed ? { ...sealed, position } : [];
    });
    const encoded = packed.flatMap(({ planned, position, opening }) =>
      planned.silent ? [] : toHex(REVEAL.encode({ position, ...opening })),
    );
    this.#reveals = { auction, encoded };
    return packed;
  }

  /** Sends what the last miner left out again, along with the new bids, and gives the first refusal. It is safe to repeat. */
  async commit(node: Caller, height: number, others: readonly Caller[]): Promise<Refusal | undefined> {
    await this.#sign(node, height);
    const waiting = [...this.#sealed];
    const commitments = waiting.map(([, { encoded }]) => encoded);
    const [refusals] = await Promise.all([
      submitCommitments(node, commitments),
      Promise.allSettled(others.map((other) => submitCommitments(other, commitments))),
    ]);
    const first = refusals.find(Boolean) ?? undefined;
    // One that is catching up refuses even those that it has passed on already.
    if (!first || first.reason === "catching-up") return first;
    // A node that has moved on refuses what it has just packed, and those salts are still needed.
    if ((await node.call("status")).height > height) return undefined;
    for (const [hash, { planned, bidder }] of waiting.filter((_, index) => refusals[index])) {
      this.#sealed.delete(hash);
      this.#unsigned.push(planned);
      bidder.nextNonce = undefined;
    }
    return first;
  }

  async reveal(node: Caller): Promise<void> {
    await submitReveals(node, this.#reveals.auction, this.#reveals.encoded);
  }

  async #sign(node: Caller, height: number): Promise<void> {
    const { maxPack, maxPerAccount, maxPatience } = this.#limits.params;
    const maxSlots = maxSlotsOf(this.#limits);
    const room = Math.min(maxPack, maxPerAccount * this.#bidders.length) - this.#sealed.size;
    // Who bids must not depend on what came before a revert.
    if (this.#sealed.size === 0) this.#turn = height * this.#unsigned.length;
    const senders = this.#unsigned.slice(0, Math.max(0, room)).map(() => this.#nextBidder());
    await Promise.all([...new Set(senders)].map((bidder) => this.#learnNonce(node, bidder)));
    for (const [index, planned] of this.#unsigned.splice(0, senders.length).entries()) {
      const bidder = senders[index];
      const nonce = bidder.nextNonce as number;
      const recipient = senders[(index + 1) % senders.length].key.address;
      const salt =
        this.#seed === undefined ? randomSalt() : seededSecret(this.#seed, "salt", bidder.key.address, nonce);
      const opening = { recipient, amount: 1n, bid: planned.bid, tip: planned.bid / BID_PER_TIP, salt };
      const commitment = signCommitment(this.#chain, bidder.key, opening, {
        nonce,
        expiry: height + LIFETIME_BLOCKS,
        slots: Math.min(planned.slots ?? 1, maxSlots),
        patience: Math.min(this.#patience, maxPatience),
      });
      bidder.nextNonce = nonce + 1;
      this.#sealed.set(commitment.hash, { planned, bidder, opening, encoded: toHex(COMMITMENT.encode(commitment)) });
    }
  }

  #nextBidder(): Bidder {
    return this.#bidders[this.#turn++ % this.#bidders.length];
  }

  async #learnNonce(node: Caller, bidder: Bidder): Promise<void> {
    bidder.nextNonce ??= (
      await node.call("account", { address: formatAddress(bidder.key.address), limit: 0 })
    ).nextNonce;
  }
}
