import { soakBackupKills, soakHistoryKills, soakKills } from "./faults/soak.ts";
import { type SimulatorOptions, simulatorCommand, soakSimulator, wholeNumber } from "./simulator/soak.ts";

const command = simulatorCommand()
  .option("--kills <count>", "kill -9 real validators this many times, and simulate only with --seeds", wholeNumber)
  .option("--history-kills <count>", "kill -9 a node this many times as it joins or prunes, likewise", wholeNumber)
  .option("--backup-kills <count>", "kill -9 a node, backup or restore this many times, likewise", wholeNumber)
  .option("--engine <name>", "for --backup-kills: builtin or cometbft", "builtin")
  .parse();
const options = command.opts<
  SimulatorOptions & { kills?: number; historyKills?: number; backupKills?: number; engine: string }
>();
const wantsSimulator =
  (options.kills ?? options.historyKills ?? options.backupKills) === undefined ||
  command.getOptionValueSource("seeds") === "cli";

if (wantsSimulator && !(await soakSimulator(options))) process.exitCode = 1;
if (options.kills !== undefined && !(await soakKills(options.kills))) process.exitCode = 1;
if (options.historyKills !== undefined && !(await soakHistoryKills(options.historyKills))) process.exitCode = 1;
if (options.backupKills !== undefined && !(await soakBackupKills(options.backupKills, options.engine)))
  process.exitCode = 1;
