// @ts-check
/** The worker's half of second-core.ts. It is JavaScript so that a thread can run it unbuilt. */
import { createRequire } from "node:module";
import { parentPort, workerData } from "node:worker_threads";

/** @type {import("./second-core.ts").WorkerData} */
const { modulePath, latest, busy } = workerData;
const load = createRequire(import.meta.url);

/** @param {import("./second-core.ts").Batch} batch */
function checkFromTheBack({ number, checks, passed, taken }) {
  // Giving way to a newer batch keeps the queue short.
  const isWanted = () => Atomics.load(latest, 0) === number;
  if (!isWanted()) return;
  const { ecdsaVerify } = load(modulePath);
  const checkBytes = checks.byteLength / passed.length;
  for (let index = passed.length - 1; isWanted() && index >= Atomics.load(taken, 0); index--) {
    const check = new Uint8Array(checks, index * checkBytes, checkBytes);
    try {
      if (ecdsaVerify(check.subarray(0, 64), check.subarray(64, 96), check.subarray(96)))
        Atomics.store(passed, index, 1);
    } catch {
      // A malformed check does not pass.
    }
  }
}

parentPort?.on("message", (batch) => {
  Atomics.store(busy, 0, 1);
  try {
    checkFromTheBack(batch);
  } finally {
    Atomics.store(busy, 0, 0);
    Atomics.notify(busy, 0);
  }
});
