import { cpus } from "node:os";
import { formatTable } from "@softbid/cli/terminal/table";
import { Argument, Command } from "commander";
import { benchAccounts } from "./accounts.ts";
import { benchMemory } from "./memory.ts";
import { benchPricing } from "./pricing.ts";
import { benchStartup } from "./startup.ts";
import { verdictOn } from "./targets.ts";
import { benchThroughput } from "./throughput.ts";

const PARTS = {
  pricing: benchPricing,
  throughput: benchThroughput,
  accounts: benchAccounts,
  memory: benchMemory,
  startup: benchStartup,
};

const command = new Command("npm run bench --")
  .addArgument(new Argument("[parts...]", "which to run (default: all)").choices(Object.keys(PARTS)))
  .option("--json", "end with one object that holds every figure")
  .parse();

const figures: Record<string, number> = {};
for (const [name, run] of Object.entries(PARTS)) {
  if (command.args.length > 0 && !command.args.includes(name)) continue;
  console.error(`Measuring ${name}…`);
  for (const [figure, value] of Object.entries(await run())) figures[figure] = Number(value.toPrecision(3));
}

const hardware = `${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.versions.node}`;
const rows = Object.entries(figures).map(([name, value]) => [name, `${value}`, verdictOn(name, value)]);
if (command.opts().json) console.log(JSON.stringify({ ...figures, hardware }));
else console.log(`${formatTable(["Figure", "Value", "Target"], rows)}\n\nOn ${hardware}.`);
