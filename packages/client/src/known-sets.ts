/** Who signs each height of a chain, learnt from its genesis and from proofs, and never from a node's word. */
import { type ChainIdentity, followSetChanges, SET_CHANGE, type SetChange, type ValidatorSet } from "@softbid/chain";
import { fromHex } from "@softbid/crypto";
import type { Caller } from "./caller.ts";
import type { StatusView } from "./views.ts";

const byChain = new WeakMap<ChainIdentity, KnownSets>();

export class KnownSets {
  readonly #chain: ChainIdentity;
  /** All the bids of a pack meet a new set at once, and share one call. */
  readonly #updating = new Map<Caller, Promise<void>>();
  #changes: readonly SetChange[] = [];
  #signers: ReturnType<typeof followSetChanges>;

  static of(chain: ChainIdentity): KnownSets {
    const sets = byChain.get(chain) ?? new KnownSets(chain);
    byChain.set(chain, sets);
    return sets;
  }

  private constructor(chain: ChainIdentity) {
    this.#chain = chain;
    this.#signers = followSetChanges(chain, []);
  }

  get signers() {
    return this.#signers;
  }

  /** The first height of the latest set, if another is known to have gone. No earlier block can pack a bid that is signed now. */
  get earliestPack(): number | undefined {
    const last = this.#changes.at(-1);
    return last && !this.#mayRevert ? last.header.height + 1 : undefined;
  }

  get #mayRevert(): boolean {
    return Boolean(this.#chain.genesis.params.grants);
  }

  /** The latest that has been proved, after asking for more if the node's is another. */
  async current(node: Caller, { setHash }: StatusView): Promise<ValidatorSet> {
    // A node of an earlier release names none.
    if (setHash && setHash !== this.#signers.latest.hash) await this.update(node);
    return this.#signers.latest;
  }

  update(node: Caller): Promise<void> {
    const updating = this.#updating.get(node) ?? this.#fetch(node).finally(() => this.#updating.delete(node));
    this.#updating.set(node, updating);
    return updating;
  }

  /** No node can make it forget a change, unless the chain is a devnet's, which may have gone back. */
  async #fetch(node: Caller): Promise<void> {
    const mayRevert = this.#mayRevert;
    let [changes, signers] = mayRevert ? [[], followSetChanges(this.#chain, [])] : [this.#changes, this.#signers];
    for (;;) {
      const page = await node.call("setChanges", { from: changes.length });
      if (page.length === 0) break;
      try {
        changes = [...changes, ...page.map((encoded) => SET_CHANGE.decode(fromHex(encoded)))];
        signers = followSetChanges(this.#chain, changes);
      } catch (error) {
        throw new Error(
          `the node names validators that were never voted in: ${(error as Error).message}. Use another node.`,
        );
      }
    }
    if (mayRevert || changes.length > this.#changes.length) [this.#changes, this.#signers] = [changes, signers];
  }
}
