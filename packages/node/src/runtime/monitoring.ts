import type { StatusView } from "@softbid/client/rpc";
import type { Logger } from "pino";
import type { Registry } from "prom-client";
import type { HeldBlocks } from "../queries/history.ts";
import type { Replica } from "../replica/replica.ts";
import type { Page } from "../rpc/explorer-files.ts";
import type { BlockDigest } from "../store/digest.ts";

const COUNTED = {
  blocks: ["Blocks made final", () => 1],
  commitments: ["Commitments packed", (block) => block.packed],
  reveals: ["Reveals included", (block) => block.revealed],
  winners: ["Bids that won a draw", (block) => block.winners],
  slashes: ["Slashes", (block) => block.slashes.length],
} satisfies Record<string, [string, (block: BlockDigest) => number]>;

type Reading = [name: string, help: string, read: () => number];

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const LOOK_MS = 1000;
/** A validator that has just started needs a moment, and that is not worth a warning. */
const LOOKS_TO_WARN = 5;

/** Says once when the validator's vote stops counting, and once when it counts again. Returns the way to stop. */
export function logTrouble(replica: Replica, log: Logger): () => void {
  let looks = 0;
  const timer = setInterval(() => {
    const { trouble } = replica;
    if (!trouble && looks >= LOOKS_TO_WARN) log.warn("this validator's vote counts again");
    looks = trouble ? looks + 1 : 0;
    if (looks === LOOKS_TO_WARN) log.warn({ cause: trouble }, "this validator's vote does not count");
  }, LOOK_MS);
  return () => clearInterval(timer);
}

/** `/health` and `/metrics`. */
export class Monitoring {
  readonly #replica: Replica;
  readonly #totals = new Map<string, number>();
  #registry: Promise<Registry> | undefined;

  constructor(replica: Replica) {
    this.#replica = replica;
  }

  count(block: BlockDigest): void {
    for (const [name, [, countIn]] of Object.entries(COUNTED)) {
      this.#totals.set(name, (this.#totals.get(name) ?? 0) + countIn(block));
    }
  }

  health({ height, peers, halted, catchingUp, notVoting }: Omit<StatusView, keyof HeldBlocks>): Page {
    const ok = halted === null && notVoting === null && !catchingUp;
    const body = JSON.stringify({ ok, height, peers, catchingUp, halted, notVoting });
    return { status: ok ? 200 : 503, type: "application/json", body };
  }

  async metrics(): Promise<Page> {
    this.#registry ??= this.#register();
    const registry = await this.#registry;
    return { status: 200, type: registry.contentType, body: await registry.metrics() };
  }

  /** Put off until the first scrape, which most nodes never get. */
  async #register(): Promise<Registry> {
    const { Counter, Gauge, Registry } = await import("prom-client");
    const registry = new Registry();
    const { chain, mempool, peers } = this.#replica;
    const totals = this.#totals;
    const gauges: Reading[] = [
      ["height", "The last final block", () => chain.height],
      ["round", "The consensus round of the next block", () => this.#replica.status.round],
      ["block_age_seconds", "How long the next block has been awaited", () => this.#replica.waitedMs / 1000],
      ["not_voting", "1 while this validator's vote does not count", () => (this.#replica.trouble ? 1 : 0)],
      ["peers", "Connected peers", () => peers.size],
      ["pending_commitments", "Commitments in the mempool", () => mempool.commitments.size],
      ["envelopes", "Envelopes held in escrow", () => this.#replica.escrow?.size ?? 0],
      ["burnt_units", "Net burn since genesis", () => Number(chain.state.ledger.burnt)],
      ["resident_memory_bytes", "Resident memory of the process", () => process.memoryUsage.rss()],
    ];
    for (const [name, help, read] of gauges) {
      new Gauge({
        name: `softbid_${name}`,
        help,
        registers: [registry],
        collect() {
          this.set(read());
        },
      });
    }
    const counters: Reading[] = [
      ...Object.entries(COUNTED).map(([name, [help]]): Reading => [name, help, () => totals.get(name) ?? 0]),
      ["cpu_seconds", "Processor time of the process", cpuSeconds],
    ];
    for (const [name, help, read] of counters) {
      new Counter({
        name: `softbid_${name}_total`,
        help: `${help} since the node started`,
        registers: [registry],
        collect() {
          this.reset();
          this.inc(read());
        },
      });
    }
    return registry;
  }
}
