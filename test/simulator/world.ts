import { setImmediate } from "node:timers/promises";
import { type CheapChain, type CheapParams, cheapChain } from "@softbid/chain/testing";
import type { Address, KeyPair } from "@softbid/crypto";
import { VirtualTime } from "../../packages/node/src/replica/testing/virtual-time.ts";
import type { Counts, EventName } from "./events.ts";
import { Random } from "./random.ts";

export type Check =
  | "one block per height"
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
  readonly validators: number;
  readonly params: CheapParams;
  readonly balances: Partial<Record<UserKind, readonly bigint[]>>;
}

/** What every part of one run shares. */
export class World {
  readonly time = new VirtualTime();
  readonly counts: Counts = {};
  readonly seed: number;
  readonly chain: CheapChain;
  readonly users: Record<UserKind, readonly KeyPair[]>;
  /** Absent unless the run is traced. */
  readonly trace: ((line: string) => void) | undefined;
  /** The first one, which ends the run. */
  failure: Failure | undefined;
  #hasWokenPromises = false;

  constructor(seed: number, { validators, balances, params }: Founding, write?: (line: string) => void) {
    this.seed = seed;
    this.chain = cheapChain(
      validators,
      USER_KINDS.flatMap((kind) => balances[kind] ?? []),
      params,
    );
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
