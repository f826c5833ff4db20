import type { Outcome } from "@softbid/chain";
import type { AuctionView } from "@softbid/client/rpc";

type Ending = Exclude<Outcome, "standing">;

export interface Settled {
  readonly packed: number;
  readonly settled: number;
  readonly outcomes: Readonly<Record<Ending, number>>;
  /** In base units, as are the next two. */
  readonly fees: string;
  readonly entryFees: string;
  readonly forfeited: string;
  /** From when a bid was due until its receipt was seen. Null if none settled. */
  readonly latencyMs: { readonly median: number; readonly p95: number; readonly max: number } | null;
}

/** Follows bids from their pack to their receipt. It holds only the open ones, so a run may last for weeks. */
export class Tally {
  /** When each was due, by its pack and its position. */
  readonly #open = new Map<string, number>();
  readonly #outcomes = { confirmed: 0, lost: 0, "transfer-failed": 0, dropped: 0, forfeited: 0 };
  readonly #paid = { fees: 0n, entryFees: 0n, forfeited: 0n };
  /** How many took so many milliseconds, to three digits. */
  readonly #latencies = new Map<number, number>();
  #packed = 0;

  get open(): number {
    return this.#open.size;
  }

  notePacked(auction: number, position: number, dueAtMs: number, entryFee: bigint): void {
    this.#open.set(`${auction} ${position}`, dueAtMs);
    this.#paid.entryFees += entryFee;
    this.#packed++;
  }

  noteSettled({ bids, unrevealed }: Pick<AuctionView, "bids" | "unrevealed">, nowMs: number): void {
    for (const { packedIn, position, status, paid } of [...bids, ...unrevealed]) {
      const dueAtMs = this.#open.get(`${packedIn} ${position}`);
      if (dueAtMs === undefined || !(status in this.#outcomes)) continue;
      this.#open.delete(`${packedIn} ${position}`);
      this.#outcomes[status as Ending]++;
      this.#paid[status === "forfeited" ? "forfeited" : "fees"] += BigInt(paid ?? 0);
      const ms = Number(Math.round(nowMs - dueAtMs).toPrecision(3));
      this.#latencies.set(ms, (this.#latencies.get(ms) ?? 0) + 1);
    }
  }

  summary(): Settled {
    const settled = this.#packed - this.open;
    const { fees, entryFees, forfeited } = this.#paid;
    const rank = (share: number) => this.#latencyAtRank(Math.ceil(share * settled));
    return {
      packed: this.#packed,
      settled,
      outcomes: { ...this.#outcomes },
      fees: `${fees}`,
      entryFees: `${entryFees}`,
      forfeited: `${forfeited}`,
      latencyMs: settled > 0 ? { median: rank(0.5), p95: rank(0.95), max: rank(1) } : null,
    };
  }

  #latencyAtRank(rank: number): number {
    let passed = 0;
    for (const [ms, count] of [...this.#latencies].sort(([a], [b]) => a - b)) {
      passed += count;
      if (passed >= rank) return ms;
    }
    return 0;
  }
}
