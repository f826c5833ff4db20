import type { Act, Block } from "@softbid/chain";
import type { Context } from "./context.ts";
import type { SyncMessage } from "./messages.ts";
import type { PeerId } from "./ports.ts";

/** An act may just miss the block after it. */
const OVERDUE_BLOCKS = 2;

/** Gets votes and key generation messages to whoever mines next. */
export class ActExchange {
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Gives the cause and the remedy if it is refused. */
  submit(act: Act): string | undefined {
    const { mempool, network } = this.#context;
    const fault = mempool.acts.submit(act);
    if (!fault) network.gossip(this.#messageOf(act));
    return fault;
  }

  /** For a peer that may have missed the gossip. */
  shareWith(peer: PeerId): void {
    const { mempool, outbox } = this.#context;
    for (const act of mempool.acts.all()) outbox.send([peer], this.#messageOf(act));
  }

  /** A block with no acts shows that its miner lacks those that wait, since gossip may be lost. */
  resendAfter({ acts }: Block): void {
    const { mempool, outbox } = this.#context;
    if (!acts?.length) for (const act of mempool.acts.overdue(OVERDUE_BLOCKS)) outbox.broadcast(this.#messageOf(act));
  }

  #messageOf(act: Act): SyncMessage {
    return { type: "act", height: this.#context.chain.height + 1, act };
  }
}
