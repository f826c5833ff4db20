/** Throughput beside that of another checkout, such as the last release. Each runs its own driver, on its own new chain. */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const THIS_CHECKOUT = fileURLToPath(new URL("..", import.meta.url));
/** One run moves by a tenth on a virtual machine, so it takes many to see a twentieth. */
const CASES = [
  { name: "oneValidator", validators: 1, auctions: 20, rounds: 12 },
  { name: "fourValidators", validators: 4, auctions: 6, rounds: 4 },
];

function bidsPerMs(checkout: string, { validators, auctions }: (typeof CASES)[number]): number {
  const program = `
    const { settleOnNewNetwork } = await import("./bench/support/settle.ts");
    const { bids, ms } = await settleOnNewNetwork({ validators: ${validators}, accounts: 1000, n: 5000 }, ${auctions});
    console.log(bids / ms);
    process.exit();`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", program];
  return Number(execFileSync(process.execPath, args, { cwd: checkout, stdio: ["ignore", "pipe", "inherit"] }));
}

export function benchRelease(): Record<string, number> {
  const release = process.env.SOFTBID_BENCH_RELEASE;
  if (!release || !existsSync(join(release, "dist/cli.js"))) {
    throw new Error("set SOFTBID_BENCH_RELEASE to another checkout, in which npm run bench has run once.");
  }
  const figures: Record<string, number> = {};
  for (const each of CASES) {
    const logRatios = Array.from({ length: each.rounds }, () => {
      // In this order, a machine that is speeding up or slowing down favours neither.
      const [a, b, c, d] = [release, THIS_CHECKOUT, THIS_CHECKOUT, release].map((dir) => bidsPerMs(dir, each));
      return Math.log((b * c) / (a * d)) / 2;
    });
    const mean = logRatios.reduce((total, value) => total + value) / each.rounds;
    figures[`${each.name}VsRelease`] = Math.exp(mean);
    figures[`${each.name}VsReleaseLowest`] = Math.exp(Math.min(...logRatios));
    figures[`${each.name}VsReleaseHighest`] = Math.exp(Math.max(...logRatios));
  }
  return figures;
}
