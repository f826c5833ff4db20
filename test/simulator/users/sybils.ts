import { type Commitment, type FinalBlock, maxSlotsOf, type Opening, signCommitment } from "@softbid/chain";
import type { KeyPair } from "@softbid/crypto";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { Random } from "../random.ts";
import type { World } from "../world.ts";
import { SPAM, type SpamName, type SpamTerms } from "./spam.ts";

/** A zero bid can never cost its sender a fee. */
export const ZERO_BID: Opening = { recipient: "00".repeat(20), amount: 0n, bid: 0n, tip: 0n, salt: "00".repeat(32) };

/** Accounts that speak to each node directly, as a peer can. They reveal whatever is packed, so they never forfeit. */
export class Sybils implements Observer {
  readonly #world: World;
  readonly #spam: readonly SpamName[];
  readonly #random: Random;
  readonly #signed = new Map<string, Commitment>();

  constructor(world: World, spam: readonly SpamName[]) {
    this.#world = world;
    this.#spam = spam;
    this.#random = world.random("sybils");
  }

  started(machine: Machine): void {
    this.#world.time.after(this.#random.between(0, 50), () => this.#besiege(machine, false));
  }

  saved(machine: Machine, { block }: FinalBlock): void {
    const reveals = block.pack.flatMap(({ sender }, position) =>
      this.#world.isOneOf("sybils", sender) ? [{ position, ...ZERO_BID }] : [],
    );
    this.#world.time.after(this.#random.between(0, 50), () => {
      machine.whisper({ type: "reveals", height: block.header.height + 1, reveals });
      this.#besiege(machine, false);
    });
  }

  sent(machine: Machine, message: Message): void {
    if (message.type !== "statement" || message.statement.validator !== machine.index) return;
    if (this.#spam.includes("replace")) this.#world.time.after(0, () => this.#besiege(machine, true));
  }

  #besiege(machine: Machine, hasTestified: boolean): void {
    const world = this.#world;
    if (this.#spam.length === 0 || !machine.replica) return;
    const { height, accounts, rules } = machine.replica.chain;
    const limits = { ...rules.params, maxSlots: maxSlotsOf(rules) };
    for (const [index, sybil] of world.users.sybils.entries()) {
      const name = this.#spam[index % this.#spam.length];
      if (hasTestified && name !== "replace") continue;
      const { nonce } = accounts.fundsOf(sybil.address);
      const terms = SPAM[name]({ ...limits, height, nonce, hasTestified, random: this.#random });
      world.count(name);
      const commitments = terms.map((each) => this.#sign(sybil, each));
      machine.whisper({ type: "commitments", height: height + 1, commitments });
    }
  }

  #sign(sybil: KeyPair, terms: SpamTerms): Commitment {
    const key = `${sybil.address} ${terms.nonce} ${terms.expiry} ${terms.slots} ${terms.patience}`;
    const commitment = this.#signed.get(key) ?? signCommitment(this.#world.chain.rules, sybil, ZERO_BID, terms);
    this.#signed.set(key, commitment);
    return commitment;
  }
}
