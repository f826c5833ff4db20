import type { CheapChain } from "@softbid/chain/testing/cheap-chain";
import { VirtualTime } from "@softbid/node/replica/testing/virtual-time";
import type { Counts, EventName } from "./events.ts";
import { Random } from "./random.ts";

export type Check =
  | "one block per height"
  | "supply"
  | "transfers"
  | "no honest slash"
  | "no unjust forfeit"
  | "no honest double signature"
  | "no honest peer dropped"
  | "durability"
  | "progress"
  | "no exception";

export interface Failure {
  readonly check: Check;
  readonly detail: string;
}

/** What every part of one run shares. */
export class World {
  readonly time = new VirtualTime();
  readonly counts: Counts = {};
  readonly seed: number;
  readonly chain: CheapChain;
  /** Absent unless the run is traced. */
  readonly trace: ((line: string) => void) | undefined;
  /** The first one, which ends the run. */
  failure: Failure | undefined;

  constructor(seed: number, chain: CheapChain, write?: (line: string) => void) {
    this.seed = seed;
    this.chain = chain;
    this.trace = write && ((line) => write(`${this.time.nowMs().toFixed(1).padStart(9)}  ${line}`));
  }

  random(purpose: string, index = 0): Random {
    return new Random(this.seed, purpose, index);
  }

  count(event: EventName): void {
    this.counts[event] = (this.counts[event] ?? 0) + 1;
  }

  fail(check: Check, detail: string): void {
    this.failure ??= { check, detail };
    this.trace?.(`FAILED ${check}: ${detail}`);
  }
}
