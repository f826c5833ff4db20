import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";

const { bundle, nextSeed, endSeed } = workerData;
const { runSeed } = createRequire(import.meta.url)(bundle);
const takeSeed = () => Atomics.add(nextSeed, 0, 1);

for (let seed = takeSeed(); seed < endSeed; seed = takeSeed()) parentPort.postMessage(await runSeed(seed));
