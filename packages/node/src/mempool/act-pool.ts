import { type Act, actFault, type Chain, MAX_DEALINGS_PER_BLOCK, slotOf, UNSIGNED_ACT } from "@softbid/chain";

/** Votes and key generation messages that wait for a block. It holds one in each slot, so at most three for a validator. */
export class ActPool {
  readonly #chain: Chain;
  readonly #held = new Map<string, { readonly act: Act; readonly sinceHeight: number }>();

  constructor(chain: Chain) {
    this.#chain = chain;
  }

  all(): Act[] {
    return Array.from(this.#held.values(), ({ act }) => act);
  }

  /** Those that this many blocks have passed over. */
  overdue(blocks: number): Act[] {
    const due = [...this.#held.values()].filter(({ sinceHeight }) => sinceHeight + blocks <= this.#chain.height);
    return due.map(({ act }) => act);
  }

  /** From a client, or this node itself. Gives the cause and the remedy if it is refused. Sending one again is harmless. */
  submit(act: Act): string | undefined {
    const fault = actFault(this.#chain, act);
    const held = this.#held.get(slotOf(act))?.act;
    if (fault || held?.signature === act.signature) return fault;
    if (held && !replaces(act, held)) return "an earlier one waits for a block. To replace a vote, use a later expiry.";
    this.#held.set(slotOf(act), { act, sinceHeight: this.#chain.height });
    return undefined;
  }

  /** From a peer. Each act goes to every node and costs its author nothing, so a vote is replaced once a height at most. */
  receive(act: Act): "accept" | "ignore" | "reject" {
    const held = this.#held.get(slotOf(act));
    if (held && !(replaces(act, held.act) && held.sinceHeight < this.#chain.height)) return "ignore";
    const fault = this.submit(act);
    if (fault === undefined) return "accept";
    return fault === UNSIGNED_ACT ? "reject" : "ignore";
  }

  forBlock(): Act[] {
    let dealings = 0;
    return this.all().filter(({ type }) => type !== "dealing" || ++dealings <= MAX_DEALINGS_PER_BLOCK);
  }

  /** Call after each block. */
  prune(): void {
    for (const [slot, { act }] of this.#held) if (actFault(this.#chain, act)) this.#held.delete(slot);
  }
}

function replaces(next: Act, held: Act): boolean {
  return next.type === "vote" && held.type === "vote" && next.expiry > held.expiry;
}
