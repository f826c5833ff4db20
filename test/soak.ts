import { type SimulatorOptions, simulatorCommand, soakSimulator } from "./simulator/soak.ts";

const options = simulatorCommand().parse().opts<SimulatorOptions>();
process.exitCode = (await soakSimulator(options)) ? 0 : 1;
