import type { TransactionView } from "@softbid/client/rpc";
import { type Transfer, Wallet } from "@softbid/client/wallet";
import { client } from "../../node.ts";

const MAX_LISTED = 20;

/** A bid of this browser's, as far as it has got. */
export interface Sent {
  readonly id: string;
  seen?: TransactionView;
  failure?: string;
}

/** Follows this browser's bids on one chain, whichever page shows. */
export class Outbox {
  static #current?: { genesisHash: string; opening: Promise<Outbox> };
  /** Newest first. */
  readonly sent: Sent[] = [];
  onChange = () => {};
  readonly #wallet: Wallet;

  /** Opening it takes up the bids that a reload or a closed tab left unfinished. */
  static of(genesisHash: string): Promise<Outbox> {
    if (Outbox.#current?.genesisHash !== genesisHash) {
      const opening = Wallet.open(client).then((wallet) => new Outbox(wallet));
      opening.catch(() => (Outbox.#current = undefined));
      Outbox.#current = { genesisHash, opening };
    }
    return Outbox.#current.opening;
  }

  private constructor(wallet: Wallet) {
    this.#wallet = wallet;
    for (const id of wallet.unfinished()) void this.#follow(id);
  }

  async send(transfer: Transfer): Promise<void> {
    void this.#follow(await this.#wallet.commit(transfer, { safetyNet: true }));
  }

  async #follow(id: string): Promise<void> {
    const sent: Sent = { id };
    const update = (change: Partial<Sent>) => {
      Object.assign(sent, change);
      this.onChange();
    };
    this.sent.unshift(sent);
    this.sent.splice(MAX_LISTED);
    this.onChange();
    await this.#wallet
      .finish(id, (seen) => update({ seen }))
      .then(
        (seen) => update({ seen }),
        (error: Error) => update({ failure: error.message }),
      );
  }
}

/** A bid forfeits unless it is revealed, so any page takes it up. A browser that has never sent opens no wallet. */
export async function resumeBids(genesisHash: string): Promise<void> {
  // A browser that refuses storage has no bids to resume, and can still read the chain.
  const databases = await indexedDB.databases().catch(() => []);
  if (databases.length > 0) await Outbox.of(genesisHash);
}
