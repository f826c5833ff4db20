import { type Block, type Commitment, type FinalBlock, maxSlotsOf } from "@softbid/chain";
import type { Refusal } from "@softbid/client/rpc";
import type { Address } from "@softbid/crypto";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";
import { checkFined } from "./fines.ts";

/** A commitment is due in the first block for which no honest statement has left this long after a live node took it. */
const GOSSIP_MS = 100;

const nameOf = ({ sender, nonce }: Pick<Commitment, "sender" | "nonce">) => `nonce ${nonce} of ${sender}`;

interface Waiting {
  readonly commitment: Commitment;
  /** The block that its node was waiting for. */
  readonly takenAt: number;
  readonly dueHeight: number;
  blocksMissed: number;
}

/**
 * What a customer is owed on a sound network, worked out from blocks and messages alone. With S funded accounts, each has
 * a right to a pack's room for its next ⌊maxPack/S⌋ commitments, whatever the others send.
 */
export class Inclusion implements Observer {
  readonly #world: World;
  readonly #fairShare: number;
  readonly #waiting = new Map<Address, Map<number, Waiting>>();
  readonly #nextNonces = new Map<Address, number>();
  #witnessedHeight = 0;

  constructor(world: World) {
    const { users, rules } = world.chain;
    this.#world = world;
    this.#fairShare = Math.min(rules.params.maxPerAccount, Math.floor(rules.params.maxPack / users.length));
  }

  sent({ role, index }: Machine, message: Message): void {
    if (message.type !== "statement" || !role.isHonest || message.statement.validator !== index) return;
    this.#witnessedHeight = Math.max(this.#witnessedHeight, message.statement.height);
  }

  committed(machine: Machine, commitment: Commitment, refusal: Refusal | undefined): void {
    const { sender, nonce, expiry } = commitment;
    const firstNonce = machine.replica?.chain.accounts.fundsOf(sender).nonce ?? 0;
    // A node that has not caught up may lack nonces that are packed by now, and so sees a gap before this one.
    const mayLookStranded = nonce > firstNonce && firstNonce < (this.#nextNonces.get(sender) ?? 0);
    if (refusal?.reason === "mempool-full" && nonce - firstNonce < this.#fairShare && !mayLookStranded) {
      this.#world.fail("packed in time", `${machine.name} has no room for ${nameOf(commitment)}`);
    }
    const takenAt = (machine.replica?.chain.height ?? 0) + 1;
    this.#world.time.after(GOSSIP_MS, () => {
      const byNonce = this.#waiting.get(sender) ?? new Map();
      if (refusal || !machine.replica || byNonce.get(nonce)?.commitment.expiry >= expiry) return;
      this.#waiting.set(
        sender,
        byNonce.set(nonce, { commitment, takenAt, dueHeight: this.#witnessedHeight + 1, blocksMissed: 0 }),
      );
    });
  }

  extended(final: FinalBlock): void {
    const { block, execution } = final;
    const world = this.#world;
    const { height, miner } = block.header;
    const { maxPack, ignoredCommitmentsBps, thresholdBase } = world.chain.rules.params;
    const isCrowded = this.#fairShare === 0;
    const leftOut = this.#leftOutOf(block, Math.max(1, this.#fairShare));
    this.#witnessedHeight = Math.max(this.#witnessedHeight, height);
    for (const { sender, nonce } of block.pack) this.#nextNonces.set(sender, nonce + 1);
    if (leftOut.length === 0 || (isCrowded && block.pack.length === maxPack)) return;

    if (world.isHonest(miner)) {
      world.fail("packed in time", `honest block ${height} leaves out ${leftOut.length} commitments that were due`);
    }
    if (isCrowded) return;
    const mostFaulty = Math.floor((world.head.validatorsAt(height).members.length - 1) / 3);
    for (const waiting of leftOut) {
      if (++waiting.blocksMissed > 2 * mostFaulty) world.fail("packed in time", `block ${height} misses one again`);
    }
    const isSlashed = execution.result.slashes.some(({ reason }) => reason === "ignored-commitments");
    if (!isSlashed && leftOut.length > (ignoredCommitmentsBps * thresholdBase) / 10_000) {
      world.fail("bounded censorship", `block ${height} ignores ${leftOut.length} commitments, and is not slashed`);
    }
    checkFined(world, final, "ignored", leftOut.length);
  }

  #leftOutOf({ header: { height }, pack }: Block, share: number): { blocksMissed: number }[] {
    const packed = new Set(pack.map(nameOf));
    const leftOut = [];
    for (const [sender, byNonce] of this.#waiting) {
      const first = this.#nextNonces.get(sender) ?? 0;
      for (let nonce = first; nonce < first + share; nonce++) {
        const waiting = byNonce.get(nonce);
        if (!waiting || waiting.dueHeight > height || !this.#hasLasted(waiting, height)) break;
        this.#world.count("commitment due");
        if (!packed.has(nameOf({ sender, nonce }))) leftOut.push(waiting);
      }
    }
    return leftOut;
  }

  /** Nodes drop a commitment that has expired, or that any parameters since would refuse. */
  #hasLasted({ commitment: { expiry, slots, patience }, takenAt }: Waiting, height: number): boolean {
    for (let auction = takenAt; auction <= height; auction++) {
      const rules = this.#world.head.rulesAt(auction);
      if (slots > maxSlotsOf(rules) || patience > rules.params.maxPatience) return false;
    }
    return expiry >= height;
  }
}
