import { execFileSync } from "node:child_process";
import { CLI, newFolder, serve } from "./support/processes.ts";
import { quantile, timeMs } from "./support/statistics.ts";

const ROUNDS = 21;
// Extra certificates slow every start of Node alike, which would flatter the ratio.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

export async function benchStartup(): Promise<Record<string, number>> {
  const start = performance.now();
  const devnet = await serve("devnet", "--dir", newFolder());
  await devnet.nextBlock();
  const firstBlockMs = performance.now() - start;
  await devnet.stop();

  const dir = newFolder();
  const idle = await serve("devnet", "--dir", dir, "--no-mining");
  const run = (...args: string[]) => timeMs(() => execFileSync(process.execPath, args, { env }));
  const [bare, status]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(await run("-e", "0"));
    status.push(await run(CLI, "status", "--dir", dir));
  }
  await idle.stop();
  return { statusVsBareNode: quantile(status, 0.5) / quantile(bare, 0.5), firstBlockMs };
}
