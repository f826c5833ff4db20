import { type Execution, InvalidBlockError } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import type { Proposal, TendermintHost } from "./messages.ts";

/** One height's proposals. A block is run at most once, and only when the answer matters. */
export class ProposalBook {
  readonly #host: TendermintHost;
  readonly #firstOfRound = new Map<number, Proposal>();
  readonly #byValue = new Map<Hex, Proposal>();
  readonly #executions = new Map<Hex, Execution | undefined>();

  constructor(host: TendermintHost) {
    this.#host = host;
  }

  add(proposal: Proposal, execution?: Execution): void {
    const { round, value } = proposal.vote;
    if (!this.#firstOfRound.has(round)) this.#firstOfRound.set(round, proposal);
    if (!this.#byValue.has(value)) this.#byValue.set(value, proposal);
    if (execution) this.#executions.set(value, execution);
  }

  ofRound(round: number): Proposal | undefined {
    return this.#firstOfRound.get(round);
  }

  ofValue(value: Hex): Proposal | undefined {
    return this.#byValue.get(value);
  }

  /** Nothing if the block is missing or invalid. */
  executionOf(value: Hex): Execution | undefined {
    const proposal = this.#byValue.get(value);
    if (proposal && !this.#executions.has(value)) this.#executions.set(value, this.#run(proposal));
    return this.#executions.get(value);
  }

  #run({ block }: Proposal): Execution | undefined {
    try {
      return this.#host.check(block);
    } catch (error) {
      if (error instanceof InvalidBlockError) return undefined;
      throw error;
    }
  }
}
