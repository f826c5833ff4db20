import { bidSigner } from "./support/bids.ts";
import { drive } from "./support/drive.ts";
import { residentMib } from "./support/metrics.ts";
import { startValidators, writeBenchNetwork } from "./support/network.ts";
import { quantile } from "./support/statistics.ts";

const N = 50;
const [EARLY, LATE] = [1000, 10_000];
/** Memory rises and falls with each collection, so a figure is the median over this many blocks. */
const WINDOW = 200;
const SAMPLE_EVERY = 10;

export async function benchMemory(): Promise<Record<string, number>> {
  const network = await writeBenchNetwork({ validators: 1, accounts: 1000, n: N });
  const sign = bidSigner(network);
  const [node] = await startValidators(network);
  const samples = new Map([EARLY, LATE].map((end) => [end, [] as Promise<number>[]]));
  await drive([node], {
    opener: sign(1)[0],
    auctions: LATE,
    bidsOf: (_, height) => sign(N, height),
    onSettled(auctions) {
      if (auctions % SAMPLE_EVERY !== 0) return;
      for (const [end, taken] of samples) {
        if (auctions > end - WINDOW && auctions <= end) taken.push(residentMib(node));
      }
    },
  });
  const [early, late] = await Promise.all(
    [...samples.values()].map(async (all) => quantile(await Promise.all(all), 0.5)),
  );
  await node.stop();
  return { memory10kVs1kBlocks: late / early, memoryMibAfter10kBlocks: late };
}
