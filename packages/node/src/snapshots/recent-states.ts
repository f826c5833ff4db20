import { ACCOUNTS_PER_PIECE, type Account, type Chain, type Execution, type Ledger, PIECE_DEPTH } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";

/** Peers stand at slightly different heights, and any of them should be able to serve what one has offered. */
export const RECENT_STATES = 16;

interface Summary {
  readonly height: number;
  readonly ledger: Ledger;
  readonly pieceRoots: readonly Hex[];
}

export interface FrozenState extends Summary {
  readonly accounts: readonly Account[];
}

/** A state, and what it takes to get its accounts back from those of the next. */
interface Step extends Summary {
  readonly size: number;
  readonly replaced: readonly Account[];
}

/** The states after the last few blocks on disk. No account is ever changed in place, so a copy is only of pointers. */
export class RecentStates {
  readonly #accounts: Account[];
  /** Newest first. */
  readonly #past: Step[] = [];
  #head: Summary;

  constructor({ height, state, accounts }: Chain) {
    this.#accounts = [...accounts.all()];
    this.#head = { height, ledger: state.ledger, pieceRoots: accounts.subtreeRoots(PIECE_DEPTH) };
  }

  get height(): number {
    return this.#head.height;
  }

  advance({ next, changes: { accounts, tree } }: Execution): void {
    const replaced = accounts.flatMap(({ index }) => this.#accounts[index] ?? []);
    this.#past.unshift({ ...this.#head, size: this.#accounts.length, replaced });
    this.#past.splice(RECENT_STATES);
    for (const account of accounts) this.#accounts[account.index] = account;
    const pieceRoots = this.#accounts.length > ACCOUNTS_PER_PIECE ? [...this.#head.pieceRoots] : [tree.root];
    for (const [index, root] of tree.levels[PIECE_DEPTH] ?? []) pieceRoots[index] = root;
    this.#head = { height: this.height + 1, ledger: next.ledger, pieceRoots };
  }

  freeze(height: number): FrozenState | undefined {
    const back = this.height - height;
    if (height < 1 || back < 0 || back > this.#past.length) return undefined;
    const accounts = [...this.#accounts];
    for (const { size, replaced } of this.#past.slice(0, back)) {
      accounts.length = size;
      for (const account of replaced) accounts[account.index] = account;
    }
    const { ledger, pieceRoots } = this.#past[back - 1] ?? this.#head;
    return { height, ledger, pieceRoots, accounts };
  }
}
