import { execFileSync } from "node:child_process";
import { CLI, newFolder, serve } from "./support/processes.ts";
import { quantile, timeMs } from "./support/statistics.ts";

// Extra certificates slow every start of Node alike, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

const run = (program: string, ...args: string[]) => timeMs(() => execFileSync(program, args));
const node = (...args: string[]) => run(process.execPath, ...args);

/** The median time of each, taken in turns so that all meet the same machine. */
async function medians(rounds: number, ...measures: (() => Promise<number>)[]): Promise<number[]> {
  const times = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) times[index].push(await measure());
  }
  return times.map((each) => quantile(each, 0.5));
}

async function firstBlockMs(): Promise<number> {
  const startMs = performance.now();
  const devnet = await serve("devnet", "--dir", newFolder(), "--block-time", "50");
  await devnet.nextBlock();
  const ms = performance.now() - startMs;
  await devnet.stop();
  return ms;
}

export async function benchStartup(): Promise<Record<string, number>> {
  const [firstBlock] = await medians(3, firstBlockMs);
  const [npx, npxOnATool, version] = await medians(
    7,
    () => run("npx", "softbid", "--version"),
    () => run("npx", "esbuild", "--version"),
    () => node(CLI, "--version"),
  );
  const dir = newFolder();
  const idle = await serve("devnet", "--dir", dir, "--no-mining");
  const [bare, status] = await medians(
    21,
    () => node("-e", "0"),
    () => node(CLI, "status", "--dir", dir),
  );
  await idle.stop();
  return {
    npxVsToolAndProgram: npx / (npxOnATool + version),
    firstBlockVsBareNode: firstBlock / bare,
    statusVsBareNode: status / bare,
    firstBlockMs: firstBlock,
  };
}
