/**
 * Shares a batch of signature checks with a worker thread. The caller works from the front and the worker from the
 * back, and neither waits for the other's verdicts. So a slow or dead worker costs only its help.
 */
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

export type Verify = (signature: Uint8Array, digest: Uint8Array, publicKey: Uint8Array) => boolean;

/** Below this, waking the worker costs about as much as it saves. */
export const MIN_SHARED_CHECKS = 256;
/** A check is a signature, a digest and an uncompressed public key. */
export const KEY_OFFSET = 64 + 32;
export const CHECK_BYTES = KEY_OFFSET + 65;
export const [OPEN, TAKEN, VALID] = [0, 1, 2];
const EXIT_PATIENCE_MS = 2000;

interface Batch {
  readonly number: number;
  /** The checks end to end, and a mark for each. Both are in shared memory. */
  readonly checks: Uint8Array;
  readonly marks: Uint8Array;
}

/** One shared number each. */
interface Signals {
  /** The only batch that is worth working on. */
  readonly latest: Int32Array;
  /** 1 while the worker may be inside the native module. */
  readonly busy: Int32Array;
}

const sharedNumber = () => new Int32Array(new SharedArrayBuffer(4));

/** Runs in the worker from its source text, so it can use nothing outside itself. */
function serve(require: NodeJS.Require): void {
  const { parentPort, workerData } = require("node:worker_threads");
  const { modulePath, CHECK_BYTES, OPEN, VALID } = workerData;
  const { latest, busy }: Signals = workerData;
  let verify: Verify | undefined;
  parentPort.on("message", ({ number, checks, marks }: Batch) => {
    Atomics.store(busy, 0, 1);
    try {
      // Giving way to a newer batch keeps the queue short.
      if (Atomics.load(latest, 0) !== number) return;
      verify ??= require(modulePath).ecdsaVerify as Verify;
      for (let index = marks.length - 1; Atomics.load(latest, 0) === number && marks[index] === OPEN; index--) {
        const check = checks.subarray(index * CHECK_BYTES, (index + 1) * CHECK_BYTES);
        try {
          if (verify(check.subarray(0, 64), check.subarray(64, 96), check.subarray(96))) marks[index] = VALID;
        } catch {
          // The caller checks again whatever is not marked valid.
        }
      }
    } finally {
      Atomics.store(busy, 0, 0);
      Atomics.notify(busy, 0);
    }
  });
}

/** Node ends its workers on exit, and the native module aborts the process if that happens under it. */
function recall({ latest, busy }: Signals): void {
  Atomics.add(latest, 0, 1);
  Atomics.wait(busy, 0, 1, EXIT_PATIENCE_MS);
}

export class SecondCore {
  readonly #modulePath: string;
  readonly #signals: Signals = { latest: sharedNumber(), busy: sharedNumber() };
  /** Null once it has failed to start. */
  #worker: Worker | null | undefined;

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
    if (this.#worker === undefined) this.#worker = this.#start();
    const number = Atomics.add(this.#signals.latest, 0, 1) + 1;
    this.#worker?.postMessage({ number, checks, marks } satisfies Batch);
    return marks;
  }

  #start(): Worker | null {
    const workerData = { modulePath: this.#modulePath, ...this.#signals, CHECK_BYTES, OPEN, VALID };
    try {
      const worker = new Worker(`(${serve})(require)`, { eval: true, execArgv: [], workerData });
      worker.on("error", () => {}).unref();
      process.once("exit", () => recall(this.#signals));
      return worker;
    } catch {
      // Node's permission model may forbid threads, and a container may have run out of them.
      return null;
    }
  }
}
