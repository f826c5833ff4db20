import { findCometBft } from "../packages/node/src/engines/cometbft/program.ts";
import { ENGINES } from "../packages/node/src/folder/node-folder.ts";
import { settleOnNewNetwork } from "./support/settle.ts";

/** Full auctions on four validators, and small ones on about the most that two cores can run with CometBFT. */
const RUNS = {
  four: { validators: 4, accounts: 1000, n: 5000, auctions: 10 },
  sixteen: { validators: 16, accounts: 200, n: 200, auctions: 4 },
};

export async function benchEngines(): Promise<Record<string, number>> {
  findCometBft();
  const figures: Record<string, number> = {};
  for (const [name, { auctions, ...shape }] of Object.entries(RUNS)) {
    const rates: number[] = [];
    for (const engine of ENGINES) {
      const { bids, ms } = await settleOnNewNetwork({ ...shape, engine }, auctions);
      rates.push((1000 * bids) / ms);
    }
    const [builtIn, cometBft] = rates;
    figures[`${name}CometBftVsBuiltIn`] = cometBft / builtIn;
    figures[`${name}BuiltInBidsPerSecond`] = builtIn;
    figures[`${name}CometBftBidsPerSecond`] = cometBft;
  }
  return figures;
}
