import { setTimeout as sleep } from "node:timers/promises";
import { metricOf } from "./support/metrics.ts";
import { startValidators, writeBenchNetwork } from "./support/network.ts";
import type { Served } from "./support/processes.ts";

const VALIDATORS = 16;
/** A new process is still compiling its code, and collecting what it loaded. */
const WARM_UP_MS = 40_000;
/** One whole round of pings. */
const MEASURED_MS = 30_000;

async function totalOf(nodes: readonly Served[], metric: string): Promise<number> {
  const values = await Promise.all(nodes.map((node) => metricOf(node, metric)));
  return values.reduce((total, value) => total + value);
}

async function idleUse(paceFlag: string): Promise<{ cores: number; blocksPerSecond: number }> {
  const network = await writeBenchNetwork({ validators: VALIDATORS, accounts: 10, n: 50 });
  const nodes = await startValidators(network, paceFlag);
  const totals = () => Promise.all([totalOf(nodes, "cpu_seconds_total"), totalOf(nodes, "height"), performance.now()]);
  // The first scrape loads the metrics' library.
  await totals();
  await sleep(WARM_UP_MS);
  const before = await totals();
  await sleep(MEASURED_MS);
  const [cpuSeconds, blocks, ms] = (await totals()).map((total, index) => total - before[index]);
  await Promise.all(nodes.map((node) => node.stop()));
  return { cores: (1000 * cpuSeconds) / ms, blocksPerSecond: (1000 * blocks) / VALIDATORS / ms };
}

/** The processor time of validators that get no bids. */
export async function benchIdle(): Promise<Record<string, number>> {
  const waiting = await idleUse("--no-mining");
  const mining = await idleUse("--block-time=1000");
  return {
    idleCoresWaitingForMine: waiting.cores,
    idleCoresMakingEmptyBlocks: mining.cores,
    emptyBlocksPerSecond: mining.blocksPerSecond,
  };
}
