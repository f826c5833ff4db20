/**
 * Shares a batch of signature checks with a worker thread. The caller works from the front and the worker from the
 * back, and neither waits for the other's verdicts. Why that is safe:
 *
 * - The checks are handed over, not shared, so nothing can change one while it is read.
 * - Each batch has flags of its own, which start at 0. Only the worker writes them, and only once a check has passed.
 * - The worker can only vouch for a signature. The caller checks all others itself, so a slow or dead worker costs
 *   only its help, and every verdict is the same with it as without.
 */
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

/** Below this, waking the worker costs about as much as it saves. */
export const MIN_SHARED_CHECKS = 256;
/** A check is a signature, a digest and an uncompressed public key. */
export const KEY_OFFSET = 64 + 32;
export const CHECK_BYTES = KEY_OFFSET + 65;
const EXIT_PATIENCE_MS = 2000;

export interface Batch {
  readonly number: number;
  /** End to end. */
  readonly checks: ArrayBuffer;
  /** Written by the worker: 1 for each check that passed. */
  readonly passed: Int32Array;
  /** Written by the caller: how many checks it has taken from the front. */
  readonly taken: Int32Array;
}

export interface WorkerData {
  /** Of a module with an `ecdsaVerify`. */
  readonly modulePath: string;
  /** Written by the caller: the only batch that is worth working on. */
  readonly latest: Int32Array;
  /** Written by the worker: 1 while it may be inside the native module. */
  readonly busy: Int32Array;
}

const sharedNumbers = (count: number) => new Int32Array(new SharedArrayBuffer(4 * count));

/** Node ends its workers on exit, and the native module aborts the process if that happens under it. */
function recall({ latest, busy }: WorkerData): void {
  Atomics.add(latest, 0, 1);
  Atomics.wait(busy, 0, 1, EXIT_PATIENCE_MS);
}

export class SecondCore {
  readonly #data: WorkerData;
  /** Null once it has failed to start. */
  #worker: Worker | null | undefined;

  constructor(modulePath: string) {
    this.#data = { modulePath, latest: sharedNumbers(1), busy: sharedNumbers(1) };
  }

  /** Returns whether the worker has found a check valid by now. If not, that check and those before it are the caller's. */
  share(count: number, write: (checks: Buffer) => void): (index: number) => boolean {
    if (count < MIN_SHARED_CHECKS || availableParallelism() < 2) return () => false;
    if (this.#worker === undefined) this.#worker = this.#start();
    const [checks, passed, taken] = [new ArrayBuffer(count * CHECK_BYTES), sharedNumbers(count), sharedNumbers(1)];
    write(Buffer.from(checks));
    const number = Atomics.add(this.#data.latest, 0, 1) + 1;
    this.#worker?.postMessage({ number, checks, passed, taken } satisfies Batch, [checks]);
    return (index) => {
      if (Atomics.load(passed, index) === 1) return true;
      Atomics.store(taken, 0, index + 1);
      return false;
    };
  }

  #start(): Worker | null {
    try {
      const file = new URL("./second-core.worker.mjs", import.meta.url);
      const worker = new Worker(file, { execArgv: [], workerData: this.#data });
      worker.on("error", () => {}).unref();
      process.once("exit", () => recall(this.#data));
      return worker;
    } catch {
      // Node's permission model may forbid threads, and a container may have run out of them.
      return null;
    }
  }
}
