import { soakHistoryKills, soakKills } from "./faults/soak.ts";
import { type SimulatorOptions, simulatorCommand, soakSimulator, wholeNumber } from "./simulator/soak.ts";

const command = simulatorCommand()
  .option("--kills <count>", "kill -9 real validators this many times, and simulate only with --seeds", wholeNumber)
  .option("--history-kills <count>", "kill -9 a node this many times as it joins or prunes, likewise", wholeNumber)
  .parse();
const options = command.opts<SimulatorOptions & { kills?: number; historyKills?: number }>();
const wantsSimulator =
  (options.kills ?? options.historyKills) === undefined || command.getOptionValueSource("seeds") === "cli";

if (wantsSimulator && !(await soakSimulator(options))) process.exitCode = 1;
if (options.kills !== undefined && !(await soakKills(options.kills))) process.exitCode = 1;
if (options.historyKills !== undefined && !(await soakHistoryKills(options.historyKills))) process.exitCode = 1;
