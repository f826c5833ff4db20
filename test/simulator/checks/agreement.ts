import { blockHashOf, type FinalBlock, NIL, type Vote } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import { short } from "../describe.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

/** Honest nodes agree with each other and with themselves, and stay on speaking terms. */
export class Agreement implements Observer {
  readonly #world: World;
  readonly #finalByHeight = new Map<number, Hex>();
  readonly #signatureBySlot = new Map<string, Hex>();
  readonly #precommitCounts = new Map<string, number>();

  constructor(world: World) {
    this.#world = world;
  }

  saved(machine: Machine, { block }: FinalBlock): void {
    const { height } = block.header;
    const hash = blockHashOf(block.header);
    this.#world.trace?.(`${machine.name} has block ${height}, ${short(hash)}`);
    if (machine.disk.blocks[height - 1]?.block !== block) {
      this.#world.fail("durability", `${machine.name} announced block ${height}, which is not on its disk`);
    }
    this.#noteFinal(height, hash, `${machine.name} saved`);
  }

  sent({ role, index }: Machine, message: Message): void {
    if (!role.isHonest) return;
    if (message.type === "statement" && message.statement.validator === index) {
      this.#noteSignature(`${role.name}'s statement at ${message.statement.height}`, message.statement.signature);
    }
    const vote = message.type === "proposal" ? message.proposal.vote : message.type === "vote" && message.vote;
    if (!vote || vote.validator !== index) return;
    const isNew = this.#noteSignature(`${role.name}'s ${vote.type} at ${vote.height}/${vote.round}`, vote.signature);
    if (isNew && vote.type === "precommit" && vote.value !== NIL) this.#notePrecommit(vote);
  }

  dropped(machine: Machine, peer: Machine, reason: string): void {
    if (peer.role.isHonest) this.#world.fail("no honest peer dropped", `${machine.name} of ${peer.name}: ${reason}`);
  }

  /** Signatures are deterministic, so two that differ are on different things. */
  #noteSignature(slot: string, signature: Hex): boolean {
    const earlier = this.#signatureBySlot.get(slot);
    if (earlier && earlier !== signature) this.#world.fail("no honest double signature", slot);
    this.#signatureBySlot.set(slot, signature);
    return earlier === undefined;
  }

  /** A block is as good as final once the faulty validators could complete its certificate, whether or not they do. */
  #notePrecommit({ height, round, value }: Vote): void {
    const count = (this.#precommitCounts.get(`${round} ${value}`) ?? 0) + 1;
    this.#precommitCounts.set(`${round} ${value}`, count);
    const { members } = this.#world.head.validatorsAt(height);
    const faulty = members.filter(({ index }) => !this.#world.isHonest(index)).length;
    if (count === Math.floor((2 * members.length) / 3) + 1 - faulty)
      this.#noteFinal(height, value, `round ${round} can certify`);
  }

  #noteFinal(height: number, hash: Hex, how: string): void {
    const first = this.#finalByHeight.get(height) ?? hash;
    this.#finalByHeight.set(height, first);
    if (first === hash) return;
    this.#world.fail("one block per height", `${how} ${short(hash)} at height ${height}, after ${short(first)}`);
  }
}
