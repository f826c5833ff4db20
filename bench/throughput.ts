import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { anvilTransfersPerSecond, type Setting, signTransfers } from "./anvil.ts";
import type { Run } from "./support/drive.ts";
import type { Network } from "./support/network.ts";
import { CLI, newFolder, serve } from "./support/processes.ts";
import { signatureChecksPerSecond } from "./support/secp256k1.ts";
import { settleOnNewNetwork } from "./support/settle.ts";
import { quantile, timeMs } from "./support/statistics.ts";

const BIDS = 100_000;
const N = 5000;
const ACCOUNTS = 1000;
/** The plain way first, then the fastest two that a search found. */
const ANVIL_SETTINGS: Setting[] = [
  { inFlight: 1, mineEvery: 1000 },
  { inFlight: 10, mineEvery: 1000 },
  { inFlight: 20, mineEvery: 2000 },
];

const perSecond = (count: number, ms: number) => (1000 * count) / ms;

async function anvilRates(): Promise<number[]> {
  const transfers = signTransfers(BIDS, ACCOUNTS);
  const rates: number[] = [];
  for (const setting of ANVIL_SETTINGS) rates.push(await anvilTransfersPerSecond(transfers, setting));
  return rates;
}

/** From the start of the process to its exit. */
function verifyMs({ dir }: Network): Promise<number> {
  return timeMs(() => execFileSync(process.execPath, [CLI, "verify", "--dir", join(dir, "node0")], { stdio: "pipe" }));
}

/** From a new follower's being ready to its having the last block on disk. */
async function catchUpMs({ dir }: Network, height: number): Promise<number> {
  const peer = await serve("node", "--dir", join(dir, "node0"), "--no-mining");
  const follower = await serve(
    "node",
    "--dir",
    newFolder(),
    "--genesis",
    join(dir, "genesis.json"),
    "--peer",
    peer.p2p,
  );
  const ms = await timeMs(async () => {
    while ((await follower.nextBlock()).height < height);
  });
  await Promise.all([peer.stop(), follower.stop()]);
  return ms;
}

export async function benchThroughput(): Promise<Record<string, number>> {
  const signatureChecks = signatureChecksPerSecond();
  const rates = await anvilRates();
  const anvil = Math.max(...rates);
  const one = await settleOnNewNetwork({ validators: 1, accounts: ACCOUNTS, n: N }, BIDS / N);
  const four = await settleOnNewNetwork({ validators: 4, accounts: ACCOUNTS, n: N }, BIDS / N);
  const figuresOf = (name: string, { bids, transfers, ms, latenciesMs }: Run) => ({
    [`${name}VsAnvil`]: perSecond(bids, ms) / anvil,
    [`${name}VsSignatureChecks`]: perSecond(bids, ms) / signatureChecks,
    [`${name}BidsPerSecond`]: perSecond(bids, ms),
    [`${name}TransfersPerSecond`]: perSecond(transfers, ms),
    [`${name}MedianLatencyMs`]: quantile(latenciesMs, 0.5),
    [`${name}P99LatencyMs`]: quantile(latenciesMs, 0.99),
  });
  return {
    anvilTransfersPerSecond: anvil,
    anvilOneBatchAtATimePerSecond: rates[0],
    signatureChecksPerSecond: signatureChecks,
    ...figuresOf("oneValidator", one),
    ...figuresOf("fourValidators", four),
    verifyVsSignatureChecks: perSecond(BIDS, await verifyMs(one.network)) / signatureChecks,
    catchUpVsSignatureChecks: perSecond(BIDS, await catchUpMs(one.network, one.height)) / signatureChecks,
  };
}
