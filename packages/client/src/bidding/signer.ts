import type { ChainIdentity, Genesis, ValidatorSet } from "@softbid/chain";
import { paramsSchema, settingsOf, transactionId, unsignedCommitment } from "@softbid/chain";
import { type Address, formatAddress } from "@softbid/crypto";
import { signingKeyOf } from "../account.ts";
import { KnownSets } from "../known-sets.ts";
import type { OpenBid, WalletPorts } from "../ports.ts";
import { RefusedError } from "../refusal.ts";
import type { AccountView, StatusView } from "../views.ts";
import { escrowOf, SET_CHANGING } from "./escrow.ts";
import { fundsRefusal } from "./funds.ts";
import { stillOpen } from "./lookup.ts";
import type { ReadyNode } from "./nodes.ts";
import { readableBids } from "./stored.ts";
import { checkTransfer, type Limits, lifetimeBlocks, openingOf, type Transfer } from "./transfer.ts";

interface Sender {
  account: AccountView;
  nextNonce: number;
  /** From before this batch. */
  earlier: OpenBid[];
  isPruned: boolean;
  readonly signed: OpenBid[];
}

/** What a vote has set is taken on the node's word. No vote can change the deposit or the bid cap. */
function limitsOf({ rulesVersion, params }: Genesis, status: StatusView): Limits {
  if (!status.motionsPassed) return { rulesVersion, params };
  return { rulesVersion, params: { ...params, ...settingsOf(paramsSchema.strip().parse(status.params)) } };
}

/** Signs and saves the bids of one batch, giving each sender's their nonces in turn. */
export class BatchSigner {
  readonly #ports: WalletPorts;
  readonly #chain: ChainIdentity;
  readonly #ready: ReadyNode;
  readonly #validators: ValidatorSet;
  readonly #earliestPack: number | undefined;
  readonly #limits: Limits;
  readonly #stored: readonly OpenBid[];
  readonly #senders = new Map<Address, Sender>();

  constructor(ports: WalletPorts, chain: ChainIdentity, ready: ReadyNode, validators: ValidatorSet) {
    this.#ports = ports;
    this.#chain = chain;
    this.#ready = ready;
    this.#validators = validators;
    this.#earliestPack = KnownSets.of(chain).earliestPack;
    this.#limits = limitsOf(chain.genesis, ready.status);
    this.#stored = readableBids(ports.store, chain.genesisHash);
  }

  async sign(given: Transfer, replaced?: OpenBid, safetyNet = false): Promise<OpenBid> {
    const { genesisHash } = this.#chain;
    const transfer = checkTransfer(this.#limits, given, this.#ready.status.maxSlots);
    const usualEscrow = replaced ? replaced.escrow : safetyNet ? "net" : undefined;
    const escrow = escrowOf(this.#chain, this.#validators, transfer.escrow, usualEscrow);
    if (escrow === "detached" && this.#ready.status.keyGeneration) throw new RefusedError(SET_CHANGING);
    const key = signingKeyOf(transfer.from, this.#ports);
    const opening = openingOf(transfer, this.#ports.randomSalt());
    const sender = await this.#sender(key.address);
    // A node keeps whichever expires later.
    const usualExpiry = Math.max(
      sender.account.height + lifetimeBlocks(this.#limits, transfer.from),
      (replaced?.commitment.expiry ?? 0) + 1,
    );
    const { nonce = sender.nextNonce, expiry = usualExpiry } = transfer;
    const unsigned = unsignedCommitment(genesisHash, key, opening, { ...transfer, nonce, expiry });
    const draft: OpenBid = {
      id: transactionId(genesisHash, unsigned),
      commitment: unsigned,
      opening,
      replaces: replaced && [...(replaced.replaces ?? []), replaced.id],
      reverts: this.#ready.status.devnet?.reverts.count,
      earliestPack: this.#earliestPack,
      escrow,
    };
    // Nobody is asked to sign what would be refused.
    await this.#checkFunds(sender, draft);
    const bid = { ...draft, commitment: { ...unsigned, signature: await key.sign(draft.id) } };
    await this.#ports.store.saveBid(genesisHash, bid);
    sender.signed.push(bid);
    if (nonce === sender.nextNonce) sender.nextNonce++;
    return bid;
  }

  #account(address: Address): Promise<AccountView> {
    return this.#ready.node.call("account", { address: formatAddress(address), limit: 0 });
  }

  async #sender(address: Address): Promise<Sender> {
    const known = this.#senders.get(address);
    if (known) return known;
    const account = await this.#account(address);
    const earlier = this.#stored.filter(({ commitment }) => commitment.sender === address);
    const sender = { account, nextNonce: account.nextNonce, earlier, isPruned: earlier.length === 0, signed: [] };
    this.#senders.set(address, sender);
    return sender;
  }

  /** The node is asked which stored bids are still open only if counting them all leaves too little. */
  async #checkFunds(sender: Sender, bid: OpenBid): Promise<void> {
    const { account, earlier, signed } = sender;
    const refusal = fundsRefusal(this.#limits.params, account, [...earlier, ...signed], bid);
    if (!refusal) return;
    if (sender.isPruned) throw new RefusedError(refusal);
    sender.earlier = await stillOpen(this.#ready.node, this.#ready.status, earlier);
    sender.account = await this.#account(bid.commitment.sender);
    sender.isPruned = true;
    return this.#checkFunds(sender, bid);
  }
}
