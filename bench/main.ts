import { cpus } from "node:os";
import { Argument, Command } from "commander";
import { formatTable } from "../packages/cli/src/terminal/table.ts";
import { benchAccounts } from "./accounts.ts";
import { benchChange } from "./change.ts";
import { benchEngines } from "./engines.ts";
import { benchEscrow } from "./escrow.ts";
import { benchFlood } from "./flood.ts";
import { benchDisk, benchJoining } from "./history.ts";
import { benchIdle } from "./idle.ts";
import { benchMarket } from "./market.ts";
import { benchMemory } from "./memory.ts";
import { benchPricing } from "./pricing.ts";
import { benchQueue } from "./queue.ts";
import { benchReading } from "./reading.ts";
import { benchRelease } from "./release.ts";
import { benchServing } from "./serving.ts";
import { benchStartup } from "./startup.ts";
import { verdictOn } from "./targets.ts";
import { benchThroughput } from "./throughput.ts";

const PARTS = {
  pricing: benchPricing,
  queue: benchQueue,
  market: benchMarket,
  reading: benchReading,
  throughput: benchThroughput,
  escrow: benchEscrow,
  accounts: benchAccounts,
  memory: benchMemory,
  idle: benchIdle,
  startup: benchStartup,
  serving: benchServing,
  disk: benchDisk,
  joining: benchJoining,
  flood: benchFlood,
  change: benchChange,
  engines: benchEngines,
  release: benchRelease,
};
/** They take ten minutes or more, or need CometBFT or another checkout. */
const ONLY_BY_NAME = ["disk", "joining", "flood", "change", "engines", "release"];

const command = new Command("npm run bench --")
  .addArgument(
    new Argument("[parts...]", `which to run (default: all but ${ONLY_BY_NAME.join(", ")})`).choices(
      Object.keys(PARTS),
    ),
  )
  .option("--json", "end with one object that holds every figure")
  .parse();

const { json } = command.opts();
const hardware = `${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}`;
const figures: Record<string, number> = {};
const show = json ? console.error : console.log;
show(`On ${hardware}.`);
for (const [part, run] of Object.entries(PARTS)) {
  if (command.args.length > 0 ? !command.args.includes(part) : ONLY_BY_NAME.includes(part)) continue;
  console.error(`\nMeasuring ${part}…`);
  const measured = Object.entries(await run()).map(([name, value]) => [name, Number(value.toPrecision(3))] as const);
  Object.assign(figures, Object.fromEntries(measured));
  const rows = measured.map(([name, value]) => [name, `${value}`, verdictOn(name, value)]);
  show(formatTable(["Figure", "Value", "Target"], rows));
}
if (json) console.log(JSON.stringify({ ...figures, hardware }));
