import { type Address, type Hex, hashLeaf, type InclusionProof, MerkleTree, type TreeUpdate } from "@softbid/crypto";
import { ADDRESS, AMOUNT, record, U32 } from "../encoding/fields.ts";

export interface Funds {
  balance: bigint;
  /** Deposits held for open auctions. */
  locked: bigint;
  /** The next one to be packed. */
  nonce: number;
}

export interface Account extends Funds {
  /** Its leaf in the state tree. Accounts are numbered as they first appear. */
  readonly index: number;
  readonly address: Address;
}

export interface AccountChanges {
  readonly accounts: readonly Readonly<Account>[];
  readonly tree: TreeUpdate;
}

export const ACCOUNT = record<Account>({ index: U32, address: ADDRESS, balance: AMOUNT, locked: AMOUNT, nonce: U32 });
const NO_FUNDS: Readonly<Funds> = { balance: 0n, locked: 0n, nonce: 0 };

/** Every account as of the last final block. */
export class Accounts {
  readonly #byAddress = new Map<Address, Readonly<Account>>();
  readonly #tree = new MerkleTree();

  /** Takes them in order of index. */
  constructor(accounts: readonly Account[]) {
    this.apply(this.prepare(accounts));
  }

  get size(): number {
    return this.#byAddress.size;
  }

  get root(): Hex {
    return this.#tree.root;
  }

  subtreeRoots(depth: number): Hex[] {
    return this.#tree.subtreeRoots(depth);
  }

  /** In order of index. */
  all(): Iterable<Readonly<Account>> {
    return this.#byAddress.values();
  }

  find(address: Address): Readonly<Account> | undefined {
    return this.#byAddress.get(address);
  }

  fundsOf(address: Address): Readonly<Funds> {
    return this.#byAddress.get(address) ?? NO_FUNDS;
  }

  proofOf({ index }: Account): InclusionProof {
    return this.#tree.proofOf(index);
  }

  prepare(accounts: readonly Account[]): AccountChanges {
    const leaves = new Map(accounts.map((account) => [account.index, hashLeaf(ACCOUNT.encode(account))]));
    return { accounts, tree: this.#tree.prepare(leaves) };
  }

  apply(changes: AccountChanges): void {
    for (const account of changes.accounts) this.#byAddress.set(account.address, account);
    this.#tree.apply(changes.tree);
  }
}

/** Copies of the accounts that a block touches, so that a block which is never decided leaves no trace. */
export class AccountDraft {
  readonly #base: Accounts;
  readonly #touched = new Map<Address, Account>();
  #nextIndex: number;

  constructor(base: Accounts) {
    this.#base = base;
    this.#nextIndex = base.size;
  }

  balanceOf(address: Address): bigint {
    return (this.#touched.get(address) ?? this.#base.fundsOf(address)).balance;
  }

  edit(address: Address): Funds {
    let account = this.#touched.get(address);
    if (!account) {
      const existing = this.#base.find(address);
      const { balance, locked, nonce } = existing ?? NO_FUNDS;
      account = { index: existing?.index ?? this.#nextIndex++, address, balance, locked, nonce };
      this.#touched.set(address, account);
    }
    return account;
  }

  finish(): AccountChanges {
    return this.#base.prepare([...this.#touched.values()]);
  }
}
