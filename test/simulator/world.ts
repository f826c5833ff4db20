import { setImmediate } from "node:timers/promises";
import {
  type Card,
  Chain,
  type FinalBlock,
  type Params,
  rulesOf,
  stakeAddressOf,
  type Validator,
} from "@softbid/chain";
import { type CheapChain, type CheapParams, cheapCandidate, cheapChain } from "@softbid/chain/testing";
import type { Address, Hex, KeyPair } from "@softbid/crypto";
import type { OwnKeys } from "../../packages/node/src/application/seat.ts";
import { VirtualTime } from "../../packages/node/src/replica/testing/virtual-time.ts";
import type { Counts, EventName } from "./events.ts";
import { Random } from "./random.ts";

export type Check =
  | "one block per height"
  | "one set per height"
  | "changes by vote"
  | "no replayed act"
  | "fair lapses"
  | "changes in time"
  | "no early beacon"
  | "stakes"
  | "double-signers pay"
  | "supply"
  | "transfers"
  | "slots"
  | "one receipt"
  | "queue"
  | "no honest slash"
  | "no honest fine"
  | "no free omission"
  | "no unjust forfeit"
  | "no wallet forfeits"
  | "no escrowed bid forfeits"
  | "no early opening"
  | "room in escrow"
  | "bounded censorship"
  | "packed in time"
  | "honest turns"
  | "block times"
  | "no honest double signature"
  | "no honest peer dropped"
  | "durability"
  | "progress"
  | "no exception";

export interface Failure {
  readonly check: Check;
  readonly detail: string;
}

/**
 * Bidders are careless, customers use the product's wallet, and sybils work for the faulty validators. Leavers count on
 * escrow, and forgers abuse it.
 */
const USER_KINDS = ["bidders", "customers", "sybils", "leavers", "forgers"] as const;
export type UserKind = (typeof USER_KINDS)[number];

export interface Founding {
  /** The founders. */
  readonly validators: number;
  readonly roles: readonly { readonly validator?: number; readonly isHonest: boolean }[];
  readonly params: CheapParams;
  readonly balances: Partial<Record<UserKind, readonly bigint[]>>;
}

/** What every part of one run shares. */
export class World {
  readonly time = new VirtualTime();
  readonly counts: Counts = {};
  readonly seed: number;
  /** As it was founded. */
  readonly chain: CheapChain;
  /** At the latest block that any node has saved. */
  readonly head: Chain;
  /** The founders' and then the candidates'. */
  readonly keys: readonly OwnKeys[];
  /** Each has its stake in place from genesis. */
  readonly candidates: readonly Card[];
  readonly faultyKeys: ReadonlySet<Hex>;
  readonly users: Record<UserKind, readonly KeyPair[]>;
  /** Absent unless the run is traced. */
  readonly trace: ((line: string) => void) | undefined;
  /** The first one, which ends the run. */
  failure: Failure | undefined;
  /** Those of each key generation, by the height of the block before. */
  readonly #nextValidators: (readonly Validator[])[] = [];
  #hasWokenPromises = false;

  constructor(seed: number, { validators, roles, balances, params }: Founding, write?: (line: string) => void) {
    this.seed = seed;
    const founded = cheapChain(
      validators,
      USER_KINDS.flatMap((kind) => balances[kind] ?? []),
      params,
    );
    const { genesis, signatures, beacon } = founded.rules;
    const candidates = roles.flatMap(({ validator = 0 }) => (validator >= validators ? cheapCandidate(validator) : []));
    this.candidates = candidates.map(({ card }) => card);
    const stakes = this.candidates.map(({ publicKey }) => ({
      address: stakeAddressOf(publicKey),
      balance: genesis.params.stake,
    }));
    const rules = rulesOf({ ...genesis, accounts: [...genesis.accounts, ...stakes] }, { signatures, beacon });
    this.chain = { ...founded, rules };
    this.head = new Chain(rules);
    this.keys = [...founded.validators, ...candidates];
    const faulty = roles.flatMap(({ validator = 0, isHonest }) => (isHonest ? [] : this.keys[validator]));
    this.faultyKeys = new Set(faulty.map(({ secretKey }) => signatures.publicKeyOf(secretKey)));
    const unassigned = [...this.chain.users];
    const take = (kind: UserKind) => [kind, unassigned.splice(0, balances[kind]?.length ?? 0)];
    this.users = Object.fromEntries(USER_KINDS.map(take));
    this.trace = write && ((line) => write(`${this.time.nowMs().toFixed(1).padStart(9)}  ${line}`));
  }

  random(purpose: string, index = 0): Random {
    return new Random(this.seed, purpose, index);
  }

  /** For an action that settles a promise. Whatever awaits it runs before the next event. */
  wakeAfter(delayMs: number, action: () => void): () => void {
    return this.time.after(delayMs, () => {
      this.#hasWokenPromises = true;
      action();
    });
  }

  /** Stops early, and says so, at a failure or once `isDone` holds. */
  async run(durationMs: number, isDone = () => false): Promise<boolean> {
    const endMs = this.time.nowMs() + durationMs;
    const mustPause = () => this.#hasWokenPromises || this.failure !== undefined || isDone();
    while (this.time.run(endMs - this.time.nowMs(), mustPause)) {
      if (!this.#hasWokenPromises) return true;
      this.#hasWokenPromises = false;
      await setImmediate();
    }
    return false;
  }

  extend({ block, execution }: FinalBlock): void {
    this.head.extend(block.header, execution);
    this.#nextValidators[this.head.height] = this.head.nextValidators;
  }

  paramsAt(auction: number): Params {
    return this.head.rulesAt(auction).params;
  }

  /** The index of one that is still joining may go to another, so it is read as this block would. */
  isHonest(index: number, height = this.head.height + 1): boolean {
    const joiner = this.#nextValidators[height - 1]?.find((next) => next.index === index);
    return !this.faultyKeys.has((joiner ?? this.head.roster[index])?.publicKey);
  }

  isOneOf(kind: UserKind, address: Address): boolean {
    return this.users[kind].some((user) => user.address === address);
  }

  count(event: EventName): void {
    this.counts[event] = (this.counts[event] ?? 0) + 1;
  }

  fail(check: Check, detail: string): void {
    this.failure ??= { check, detail };
    this.trace?.(`FAILED ${check}: ${detail}`);
  }
}
