import { setTimeout as sleep } from "node:timers/promises";
import { resolveParams } from "@softbid/chain";
import { Client } from "@softbid/client/rpc";
import { accountOf, Wallet } from "@softbid/client/wallet";
import { metricOf } from "./support/metrics.ts";
import { startValidators, writeBenchNetwork } from "./support/network.ts";
import { newFolder } from "./support/processes.ts";

const BIDS = 1000;
const POLL_MS = 200;

/** Four validators get one pack of bids that no wallet reveals. Blocks come on request, and so have no block time. */
async function openPack(isDetached: boolean, revealWindowMs: number) {
  const network = await writeBenchNetwork({ validators: 4, accounts: BIDS, n: BIDS }, { revealWindowMs });
  const nodes = await startValidators(network, "--no-mining");
  const client = new Client(nodes[0].rpc);
  const wallet = await Wallet.open(client, { dir: newFolder() });
  const startMs = performance.now();
  await Promise.all(
    network.keys.map(({ secretKey }, index) => {
      const from = accountOf(secretKey);
      const transfer = { from, to: from.address, amount: 1n, bid: BigInt(index), ...(isDetached && { escrow: true }) };
      return wallet.commit(transfer, { safetyNet: true });
    }),
  );
  for (const node of nodes) while ((await metricOf(node, "envelopes")) < BIDS) await sleep(POLL_MS);
  const sendMs = performance.now() - startMs;

  const mining = client.call("mine", { blocks: 2 });
  await nodes[0].nextBlock();
  const packedAtMs = performance.now();
  const { revealed } = await nodes[0].nextBlock();
  const openMs = performance.now() - packedAtMs;
  await mining;
  await Promise.all(nodes.map(({ stop }) => stop()));
  return { sendMs, openMs, opened: revealed };
}

export async function benchEscrow(): Promise<Record<string, number>> {
  const { blockTimeMs, revealWindowMs } = resolveParams({});
  const detached = await openPack(true, revealWindowMs);
  // A safety net waits for half of the block time and the window together.
  const nets = await openPack(false, blockTimeMs + revealWindowMs);
  return {
    detachedOpenedOf1000: detached.opened,
    detachedOpeningVsWindow: detached.openMs / revealWindowMs,
    detachedBidsSentPerSecond: (1000 * BIDS) / detached.sendMs,
    safetyNetsOpenedOf1000: nets.opened,
    safetyNetsOpeningVsWait: nets.openMs / (blockTimeMs + revealWindowMs),
  };
}
