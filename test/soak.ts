import { simulatorCommand, soakSimulator } from "./simulator/soak.ts";

const options = simulatorCommand().parse().opts();
process.exitCode = (await soakSimulator(options)) ? 0 : 1;
