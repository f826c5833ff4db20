import { COMMITMENT, type Opening, REVEAL, signCommitment, transactionId } from "@softbid/chain/bid";
import type { ChainIdentity } from "@softbid/chain/identity";
import { formatAddress, keyPairOf, parseAddress, randomSalt, toHex } from "@softbid/crypto";
import type { Account } from "./account.ts";
import { submitCommitments } from "./batches.ts";
import type { Client } from "./client.ts";
import { Follower } from "./follow.ts";
import { isNotFound } from "./methods.ts";
import { checkPackProof, fetchIdentity } from "./proof.ts";
import type { Refusal } from "./refusal.ts";
import type { TransactionView } from "./views.ts";
import { type OpenBid, WalletFolder } from "./wallet-folder.ts";

/** Short, so that a miner cannot hold a commitment until its owner has gone. */
const DEFAULT_LIFETIME_BLOCKS = 20;
const MIN_LIFETIME_MS = 5000;
const MAX_LIFETIME_BLOCKS = 1000;
/** Another process may take the same nonce first. */
const MAX_NONCE_RACES = 20;

export interface Transfer {
  readonly from: Account;
  readonly to: string;
  readonly amount: bigint;
  /** The most that the transfer is worth in fees. */
  readonly bid: bigint;
  /** Only `eip1559` reads it. */
  readonly tip?: bigint;
  readonly nonce?: number;
  /** The last height that may pack it. */
  readonly expiry?: number;
}

/** Called each time the transaction's status changes. */
export type OnProgress = (transaction: TransactionView) => void;

export class RefusedError extends Error {
  readonly reason: string;

  constructor({ reason, message }: Refusal) {
    super(message);
    this.reason = reason;
  }
}

/** Takes transfers through commit, reveal and the draw. The salt is on disk before the commitment leaves. */
export class Wallet {
  readonly #client: Client;
  readonly #folder: WalletFolder;
  /** The chain that the node ran at the last commit. */
  #chain: ChainIdentity;
  #lastCommit: Promise<unknown> = Promise.resolve();
  readonly #followed = new Set<OpenBid>();
  #resending: Promise<unknown> | undefined;

  static async open(client: Client, options: { readonly dir?: string } = {}): Promise<Wallet> {
    return new Wallet(client, await fetchIdentity(client), new WalletFolder(options.dir));
  }

  private constructor(client: Client, chain: ChainIdentity, folder: WalletFolder) {
    this.#client = client;
    this.#chain = chain;
    this.#folder = folder;
  }

  /** Resolves when the auction has settled, win or lose. */
  async send(transfer: Transfer, onProgress?: OnProgress): Promise<TransactionView> {
    return this.finish(await this.commit(transfer), onProgress);
  }

  /** The first half of `send`. It resolves with the transaction's id once the node has the commitment. */
  commit(transfer: Transfer): Promise<string> {
    const committed = this.#lastCommit.then(() => this.#commit(transfer));
    this.#lastCommit = committed.catch(() => {});
    return committed;
  }

  /** The ids of bids on this chain that were committed and not yet seen to settle, and that no other process follows. */
  unfinished(): string[] {
    const { genesisHash } = this.#chain;
    return this.#folder.openBidIds(genesisHash).filter((id) => !this.#folder.isClaimedElsewhere(genesisHash, id));
  }

  /** The second half of `send`: it reveals the bid when it is packed, and waits for the draw. */
  async finish(id: string, onProgress?: OnProgress): Promise<TransactionView> {
    const { genesisHash } = this.#chain;
    if (!/^[\da-f]{64}$/.test(id)) throw new RangeError("that is not a transaction id. Give 64 hex digits.");
    const bid = this.#folder.openBid(genesisHash, id);
    const follower = new Follower(this.#client, genesisHash);
    let lastStatus: string | undefined;
    if (bid) this.#followed.add(bid);
    try {
      for (;;) {
        const seen = await follower.next(() => (bid ? this.#advance(bid) : this.#client.call("tx", { id })));
        if (seen && seen.status !== lastStatus) onProgress?.(seen);
        lastStatus = seen?.status ?? lastStatus;
        if (!seen?.settled) continue;
        this.#folder.forgetBid(genesisHash, id);
        return seen;
      }
    } finally {
      follower.close();
      if (bid) this.#followed.delete(bid);
      this.#folder.releaseBid(genesisHash, id);
    }
  }

  async #commit(transfer: Transfer): Promise<string> {
    const { genesisHash } = await this.#currentChain();
    const key = keyPairOf(transfer.from.secretKey);
    const opening = this.#openingFor(transfer);
    for (let races = 0; ; races++) {
      const account = await this.#client.call("account", { address: transfer.from.address, limit: 0 });
      const needed = opening.amount + opening.bid;
      if (BigInt(account.balance) < needed) {
        const message = `the balance of ${account.balance} does not cover ${needed} for the amount and the bid. Send less, or fund the account with softbid faucet.`;
        throw new RefusedError({ reason: "low-balance", message });
      }
      const { nonce = account.nextNonce, expiry = account.height + this.#lifetimeBlocks() } = transfer;
      const commitment = signCommitment(this.#chain, key, opening, { nonce, expiry });
      const bid = { id: transactionId(genesisHash, commitment), commitment, opening };
      this.#folder.saveBid(genesisHash, bid);
      const refusal = await this.#submit(bid);
      if (!refusal) return bid.id;
      this.#folder.forgetBid(genesisHash, bid.id);
      const lostRace = refusal.reason === "wrong-nonce" && transfer.nonce === undefined && races < MAX_NONCE_RACES;
      if (!lostRace) throw new RefusedError(refusal);
    }
  }

  /** A devnet that was reset is another chain at the same address. */
  async #currentChain(): Promise<ChainIdentity> {
    const { genesisHash } = await this.#client.call("status");
    if (genesisHash !== this.#chain.genesisHash) this.#chain = await fetchIdentity(this.#client);
    return this.#chain;
  }

  #openingFor({ to, amount, bid, tip = 0n }: Transfer): Opening {
    const { maxBid } = this.#chain.genesis.params;
    if (![amount, bid, tip].every((value) => typeof value === "bigint" && value === BigInt.asUintN(128, value))) {
      throw new RangeError("an amount is negative, too large or not a bigint. Give whole base units.");
    }
    if (bid > maxBid) throw new RangeError(`the bid ${bid} is above this chain's cap. Bid ${maxBid} or less.`);
    return { recipient: parseAddress(to), amount, bid, tip, salt: randomSalt() };
  }

  #lifetimeBlocks(): number {
    const inMinLifetime = Math.ceil(MIN_LIFETIME_MS / this.#chain.genesis.params.blockTimeMs);
    return Math.min(Math.max(DEFAULT_LIFETIME_BLOCKS, inMinLifetime), MAX_LIFETIME_BLOCKS);
  }

  /** A commitment that has just been packed is refused too, which is no refusal. */
  async #submit({ id, commitment }: OpenBid): Promise<Refusal | undefined> {
    const [refusal] = await this.#client.call("commit", { commitments: [toHex(COMMITMENT.encode(commitment))] });
    return refusal && !(await this.#find(id)) ? refusal : undefined;
  }

  /** Does whatever the bid needs now. Each step is safe to repeat. */
  async #advance(bid: OpenBid): Promise<TransactionView | undefined> {
    const { id, opening } = bid;
    this.#folder.claimBid(this.#chain.genesisHash, bid);
    const seen = (await this.#find(id)) ?? (await this.#recover(bid));
    if (seen?.status === "sealed") {
      // A node that could talk us into revealing early would see the bid while it can still change the pack.
      const { height, position } = checkPackProof(this.#chain, id, await this.#client.call("proof", { id }));
      await this.#client.call("reveal", { auction: height, reveals: [toHex(REVEAL.encode({ position, ...opening }))] });
    }
    return seen;
  }

  /** For a bid that the node does not know. Whatever this node says, another may pack it while it is still valid. */
  async #recover({ id, commitment: { sender, nonce, expiry } }: OpenBid): Promise<TransactionView | undefined> {
    await this.#resendAll();
    const account = await this.#client.call("account", { address: formatAddress(sender), limit: 0 });
    const seen = await this.#find(id);
    if (seen || (account.height < expiry && account.nonce <= nonce)) return seen;
    this.#folder.forgetBid(this.#chain.genesisHash, id);
    const [reason, cause] =
      account.nonce > nonce
        ? (["wrong-nonce", `another commitment was packed with nonce ${nonce}`] as const)
        : (["expired", `the commitment expired at height ${expiry} before it was packed`] as const);
    throw new RefusedError({ reason, message: `${cause}. Nothing was paid, so send it again.` });
  }

  /** A node that has restarted has lost them all, and takes each sender's nonces only in order. */
  #resendAll(): Promise<unknown> {
    const inOrder = () => [...this.#followed].map(({ commitment }) => commitment).sort((a, b) => a.nonce - b.nonce);
    this.#resending ??= submitCommitments(
      this.#client,
      inOrder().map((commitment) => toHex(COMMITMENT.encode(commitment))),
    ).finally(() => {
      this.#resending = undefined;
    });
    return this.#resending;
  }

  #find(id: string): Promise<TransactionView | undefined> {
    return this.#client.call("tx", { id }).catch((error) => {
      if (!isNotFound(error)) throw error;
      return undefined;
    });
  }
}
