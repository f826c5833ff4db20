/**
 * Shares a batch of signature checks with a worker thread. The caller works from the front and the worker from the
 * back, and neither ever waits for the other. So a slow or dead worker costs only its help.
 */
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

export type Verify = (signature: Uint8Array, digest: Uint8Array, publicKey: Uint8Array) => boolean;

/** Below this, waking the worker costs about as much as it saves. */
export const MIN_SHARED_CHECKS = 256;
/** A signature, a digest and a public key. */
export const CHECK_BYTES = 64 + 32 + 33;
export const [OPEN, TAKEN, VALID] = [0, 1, 2];

interface Batch {
  readonly number: number;
  /** The checks end to end, and a mark for each. Both are in shared memory. */
  readonly checks: Uint8Array;
  readonly marks: Uint8Array;
}

/** Runs in the worker from its source text, so it can use nothing outside itself. */
function serve(require: NodeJS.Require): void {
  const { parentPort, workerData } = require("node:worker_threads");
  const { modulePath, CHECK_BYTES, OPEN, VALID } = workerData;
  const latest: Int32Array = workerData.latest;
  const verify: Verify = require(modulePath).ecdsaVerify;
  parentPort.on("message", ({ number, checks, marks }: Batch) => {
    // Giving way to a newer batch keeps the queue short.
    for (let index = marks.length - 1; Atomics.load(latest, 0) === number && marks[index] === OPEN; index--) {
      const check = checks.subarray(index * CHECK_BYTES, (index + 1) * CHECK_BYTES);
      try {
        if (verify(check.subarray(0, 64), check.subarray(64, 96), check.subarray(96))) marks[index] = VALID;
      } catch {
        // The caller checks again whatever is not marked valid.
      }
    }
  });
}

export class SecondCore {
  readonly #modulePath: string;
  #worker: Worker | undefined;
  #latest: Int32Array | undefined;

  /** Takes the path of a module with an `ecdsaVerify`. */
  constructor(modulePath: string) {
    this.#modulePath = modulePath;
  }

  /** Returns the marks, which the worker fills in and the caller sets to `TAKEN` as it goes. */
  share(count: number, write: (checks: Buffer) => void): Uint8Array {
    if (count < MIN_SHARED_CHECKS || availableParallelism() < 2) return new Uint8Array(count);
    const memory = new SharedArrayBuffer(count * (CHECK_BYTES + 1));
    const [marks, checks] = [new Uint8Array(memory, 0, count), Buffer.from(memory, count)];
    write(checks);
    this.#latest ??= new Int32Array(new SharedArrayBuffer(4));
    this.#worker ??= this.#start();
    Atomics.add(this.#latest, 0, 1);
    this.#worker.postMessage({ number: this.#latest[0], checks, marks } satisfies Batch);
    return marks;
  }

  #start(): Worker {
    const workerData = { modulePath: this.#modulePath, latest: this.#latest, CHECK_BYTES, OPEN, VALID };
    const worker = new Worker(`(${serve})(require)`, { eval: true, execArgv: [], workerData });
    worker.on("error", () => {}).unref();
    return worker;
  }
}
