/** Joining from a snapshot, and pruning. */
import { cpSync, existsSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ScriptedChain } from "@softbid/chain/testing";
import { Client } from "@softbid/client/rpc";
import { LongChain } from "./support/long-chain.ts";
import { CLI, newFolder, serve, startNodeProgram } from "./support/processes.ts";
import { SCALE, scaled } from "./support/scale.ts";
import { quantile, timeMs } from "./support/statistics.ts";

/** A loaded block is a default devnet's: 200 bids for 50 slots. */
const LOADED = { bidsPerBlock: 200, slots: 50 };
const SHORT = scaled(2000);
const LONG = 10 * SHORT;
const KEPT = scaled(1000);
const FEW_ACCOUNTS = scaled(100_000);
/** Making the chains takes minutes, so they are kept between runs. */
const CACHE = join(tmpdir(), `softbid-bench-chains-${rulesFingerprint()}-${SCALE}`);
const PRINT_PEAK_MEMORY = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

/** It changes with the chain's rules or encodings, so that no run takes a chain that the node would refuse. */
function rulesFingerprint(): string {
  const script = new ScriptedChain();
  for (let block = 0; block < 3; block++) script.mine({ pack: [script.commit(0)], reveals: script.reveals() });
  return script.chain.state.hash.slice(0, 8);
}

function bytesIn(dir: string): number {
  const sizes = readdirSync(dir).map((name) => statSync(join(dir, name), { throwIfNoEntry: false })?.size ?? 0);
  return sizes.reduce((total, size) => total + size, 0);
}

function keep(dir: string, name: string): void {
  const path = join(CACHE, name);
  cpSync(dir, `${path}.new`, { recursive: true });
  rmSync(path, { recursive: true, force: true });
  renameSync(`${path}.new`, path);
}

/** The size swings as LevelDB compacts, so each figure is the mean over the last quarter of the short chain's length. */
async function makeLongChain(): Promise<{ short: number; long: number }> {
  const dir = newFolder();
  const sizes = new Map<number, number>();
  const onWritten = (height: number) => void sizes.set(height, bytesIn(join(dir, "node0", "chain")));
  const chain = await LongChain.create(dir, LOADED.slots);
  await chain.grow({ ...LOADED, blocks: LONG, keepBlocks: KEPT, onWritten });
  keep(dir, "long");
  const meanUpTo = (end: number) => {
    const samples = [...sizes].filter(([height]) => height > end - SHORT / 4 && height <= end);
    return samples.reduce((total, [, bytes]) => total + bytes, 0) / samples.length;
  };
  return { short: meanUpTo(SHORT), long: meanUpTo(LONG) };
}

export async function benchDisk(): Promise<Record<string, number>> {
  const { short, long } = await makeLongChain();
  return {
    diskLongVsShortChain: long / short,
    diskShortMegabytes: short / 1e6,
    diskLongMegabytes: long / 1e6,
    diskBlocks: LONG,
  };
}

async function makeMissingChains(): Promise<void> {
  const lacks = (name: string) => !existsSync(join(CACHE, name));
  if (lacks("short")) {
    const dir = newFolder();
    await (await LongChain.create(dir, LOADED.slots)).grow({ ...LOADED, blocks: SHORT, isSigned: true });
    keep(dir, "short");
  }
  if (lacks("many")) await makeWideChains();
  if (lacks("long")) await makeLongChain();
}

async function makeWideChains(): Promise<void> {
  const dir = newFolder();
  const bidsPerBlock = FEW_ACCOUNTS / 20;
  const chain = await LongChain.create(dir, bidsPerBlock);
  for (const [name, accounts] of Object.entries({ few: FEW_ACCOUNTS, many: 10 * FEW_ACCOUNTS })) {
    const blocks = Math.ceil((accounts - chain.accounts) / bidsPerBlock);
    await chain.grow({ blocks, bidsPerBlock, opensAccounts: true, keepBlocks: 1 });
    await chain.grow({ blocks: 5, bidsPerBlock: 0 });
    if (chain.accounts < accounts) throw new Error(`the chain has only ${chain.accounts} accounts`);
    keep(dir, name);
  }
}

interface Joined {
  /** From the node's being ready to its reporting the peer's head. */
  readonly ms: number;
  readonly startMs: number;
  readonly peakKilobytes: number;
}

/** The median of several new followers, each alone with one peer. */
async function timeJoining(name: string, sync: string, rounds: number): Promise<Joined> {
  const dir = newFolder();
  cpSync(join(CACHE, name), dir, { recursive: true });
  const peer = await serve("node", "--dir", join(dir, "node0"), "--no-mining");
  const { hash } = await new Client(peer.rpc).call("status");
  const runs: Joined[] = [];
  for (let round = 0; round < rounds; round++) {
    const flags = ["--dir", newFolder(), "--genesis", join(dir, "genesis.json"), "--peer", peer.p2p, "--sync", sync];
    const beganMs = performance.now();
    const follower = startNodeProgram(["--import", PRINT_PEAK_MEMORY, CLI, "node", ...flags, "--json"]);
    const client = new Client(JSON.parse(await follower.line()).nodes[0].rpc);
    const startMs = performance.now() - beganMs;
    const ms = await timeMs(async () => {
      while ((await client.call("status")).hash !== hash) await sleep(sync === "full" ? 200 : 10);
    });
    await follower.stop();
    let line = await follower.line();
    while (line.startsWith("{")) line = await follower.line();
    runs.push({ ms, startMs, peakKilobytes: Number(line) });
  }
  await peer.stop();
  const median = (field: keyof Joined) =>
    quantile(
      runs.map((run) => run[field]),
      0.5,
    );
  return { ms: median("ms"), startMs: median("startMs"), peakKilobytes: median("peakKilobytes") };
}

export async function benchJoining(): Promise<Record<string, number>> {
  await makeMissingChains();
  const short = await timeJoining("short", "snapshot", 5);
  const long = await timeJoining("long", "snapshot", 5);
  // Every block costs the same, so the short chain's replay stands for a tenth of the long one's.
  const replayMs = (LONG / SHORT) * (await timeJoining("short", "full", 1)).ms;
  const few = await timeJoining("few", "snapshot", 3);
  const many = await timeJoining("many", "snapshot", 1);
  return {
    joinVsReplay: (long.startMs + long.ms) / replayMs,
    joinLongVsShortChain: long.ms / short.ms,
    joinTimeTenfoldAccounts: many.ms / few.ms,
    joinMemoryTenfoldAccounts: many.peakKilobytes / few.peakKilobytes,
    joinBlocks: LONG,
    joinSeconds: (long.startMs + long.ms) / 1000,
    replaySeconds: replayMs / 1000,
    joinManyAccounts: 10 * FEW_ACCOUNTS,
    joinManySeconds: many.ms / 1000,
    joinManyMegabytes: many.peakKilobytes / 1000,
  };
}
