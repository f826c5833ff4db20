import { readdir, stat, statfs } from "node:fs/promises";
import { join } from "node:path";
import type { StatusView, ValidatorView } from "@softbid/client/rpc";
import type { Registry } from "prom-client";
import { cometPathsIn } from "../engines/cometbft/layout.ts";
import { pathsIn } from "../folder/layout.ts";
import type { Replica } from "../replica/replica.ts";
import type { Call } from "../rpc/dispatch.ts";
import type { Page } from "../rpc/explorer-files.ts";
import type { BlockDigest } from "../store/digest.ts";

/** A long chain's stores have a hundred thousand files, so they are not measured for every scrape. */
const MEASURE_STORES_MS = 60_000;

interface Reading {
  readonly replica: Replica;
  readonly status: StatusView;
  readonly disk: { readonly bavail: number; readonly blocks: number; readonly bsize: number };
  readonly storeBytes: number;
}

type Table<Source> = Record<string, [help: string, read: (source: Source) => number | bigint | string | boolean]>;

const GAUGES: Table<Reading> = {
  height: ["The last final block", ({ status }) => status.height],
  round: ["The consensus round of the next block", ({ status }) => status.round],
  block_age_seconds: ["How long the next block has been awaited", ({ replica }) => replica.waitedMs / 1000],
  halted: ["1 while a block is overdue", ({ status }) => status.halted !== null],
  catching_up: ["1 while this node is too far behind to take bids", ({ status }) => status.catchingUp],
  not_voting: ["1 while this validator's vote does not count", ({ status }) => status.notVoting !== null],
  peers: ["Connected peers", ({ status }) => status.peers],
  validators: ["Validators in the set", ({ status }) => status.validators],
  quorum: ["How many of them a block needs", ({ replica }) => replica.chain.validators.quorum],
  min_stake_units: ["The stake below which a validator mines no more", ({ status }) => status.params.minStake],
  pending_commitments: ["Commitments in the mempool", ({ status }) => status.pending],
  standing_bids: ["Bids in the queue", ({ status }) => status.standing],
  standing_bids_limit: [
    "The size of the queue past which the lowest bids leave",
    ({ status }) => status.params.maxPack,
  ],
  envelopes: ["Envelopes held in escrow", ({ replica }) => replica.escrow?.size ?? 0],
  burnt_units: ["Net burn since genesis", ({ replica }) => replica.chain.state.ledger.burnt],
  disk_free_bytes: ["Room left on the disk that holds the chain", ({ disk }) => disk.bavail * disk.bsize],
  disk_size_bytes: ["The size of that disk", ({ disk }) => disk.blocks * disk.bsize],
  store_bytes: ["The size of the chain's store and CometBFT's, up to a minute ago", ({ storeBytes }) => storeBytes],
  resident_memory_bytes: ["Resident memory of the process", () => process.memoryUsage.rss()],
};

/** Each has the label `validator`, for those in the set. */
const VALIDATOR_GAUGES: Table<ValidatorView> = {
  validator_missed_turns: ["Turns to mine that it let pass, in the last 10,000 blocks", (view) => view.missedTurns],
  validator_absent: ["1 while it has missed its last two turns", (view) => view.absent],
  validator_stake_units: ["Its stake", (view) => view.stake],
  validator_in_good_standing: ["1 while it may mine", (view) => view.standing === "good"],
};

const COUNTERS: Table<BlockDigest> = {
  blocks: ["Blocks made final", () => 1],
  commitments: ["Commitments packed", (block) => block.packed],
  reveals: ["Reveals included", (block) => block.revealed],
  winners: ["Bids that won a draw", (block) => block.winners],
  slashes: ["Slashes", (block) => block.slashes.length],
  forfeited_units: ["Deposits lost by bidders who did not reveal", (block) => block.forfeited],
  fines_units: ["Fines paid by miners for the bids that they left out", (block) => block.fines],
};

/** A file may go at any moment, and a node on the built-in engine has no second store. */
async function bytesUnder(dirs: readonly string[]): Promise<number> {
  let bytes = 0;
  for (const dir of dirs) {
    for (const name of await readdir(dir, { recursive: true }).catch(() => [])) {
      const stats = await stat(join(dir, name)).catch(() => undefined);
      if (stats?.isFile()) bytes += stats.size;
    }
  }
  return bytes;
}

/** `/metrics`, for Prometheus. */
export class Metrics {
  readonly #replica: Replica;
  readonly #call: Call;
  readonly #dir: string;
  readonly #totals = new Map<string, number>();
  #stores: { readonly atMs: number; readonly bytes: Promise<number> } | undefined;

  constructor(replica: Replica, call: Call, dir: string) {
    this.#replica = replica;
    this.#call = call;
    this.#dir = dir;
  }

  count(block: BlockDigest): void {
    for (const [name, [, countIn]] of Object.entries(COUNTERS)) {
      this.#totals.set(name, (this.#totals.get(name) ?? 0) + Number(countIn(block)));
    }
  }

  async page(): Promise<Page> {
    const [status, validators, disk, storeBytes] = await Promise.all([
      this.#call("status", {}) as Promise<StatusView>,
      this.#call("validators", {}) as Promise<ValidatorView[]>,
      statfs(pathsIn(this.#dir).chain),
      this.#storeBytes(),
    ]);
    const members = validators.filter(({ standing }) => standing !== "left" && standing !== "joining");
    const registry = await this.#registryOf({ replica: this.#replica, status, disk, storeBytes }, members);
    return { status: 200, type: registry.contentType, body: await registry.metrics() };
  }

  #storeBytes(): Promise<number> {
    const atMs = performance.now();
    if (!this.#stores || atMs - this.#stores.atMs > MEASURE_STORES_MS) {
      this.#stores = { atMs, bytes: bytesUnder([pathsIn(this.#dir).chain, cometPathsIn(this.#dir).data]) };
    }
    return this.#stores.bytes;
  }

  /** The library loads at the first scrape, which most nodes never get. */
  async #registryOf(reading: Reading, members: readonly ValidatorView[]): Promise<Registry> {
    const { Counter, Gauge, Registry } = await import("prom-client");
    const registry = new Registry();
    const named = (name: string, help: string) => ({ name: `softbid_${name}`, help, registers: [registry] });
    const count = (name: string, help: string, total: number) =>
      new Counter(named(`${name}_total`, `${help} since the node started`)).inc(total);
    for (const [name, [help, read]] of Object.entries(GAUGES)) new Gauge(named(name, help)).set(Number(read(reading)));
    for (const [name, [help, read]] of Object.entries(VALIDATOR_GAUGES)) {
      const gauge = new Gauge({ ...named(name, help), labelNames: ["validator"] });
      for (const member of members) gauge.set({ validator: member.index }, Number(read(member)));
    }
    for (const [name, [help]] of Object.entries(COUNTERS)) count(name, help, this.#totals.get(name) ?? 0);
    const { user, system } = process.cpuUsage();
    count("cpu_seconds", "Processor time of the process", (user + system) / 1e6);
    return registry;
  }
}
