import { parentPort, type Worker } from "node:worker_threads";
import { flagOf, OptionError } from "@softbid/options";
import type { Progress } from "./demand/experiment.ts";

export const MAX_THREADS = 64;
const PROGRESS_STEP = 0.02;

export type Work<Task, Result> = (task: Task, progress: Progress) => Promise<Result>;

/** Runs one task at a time. */
export interface Runner<Task, Result> {
  readonly run: Work<Task, Result>;
  stop?(): unknown;
}

/** From a thread. */
type Message<Result> = { progress: number } | { done: Result } | { error: string; forCommand?: string };

/** The whole of a thread's life. */
export function serveTasks<Task, Result>(work: Work<Task, Result>): void {
  const send = (message: Message<Result>) => parentPort?.postMessage(message);
  parentPort?.on("message", (task: Task) => {
    let told = 0;
    function progress(share: number): void {
      if (share - told < PROGRESS_STEP) return;
      told = share;
      send({ progress: share });
    }
    work(task, progress).then(
      (done) => send({ done }),
      (error) => send({ error: error?.message ?? String(error), forCommand: error?.forCommand }),
    );
  });
}

function errorOf(message: string, forCommand?: string): Error {
  return forCommand ? new OptionError((name) => (name === flagOf ? forCommand : message)) : new Error(message);
}

/** For a thread that calls `serveTasks`. Start it with no `execArgv`, since it would refuse flags such as --input-type. */
export function runnerOf<Task, Result>(worker: Worker): Runner<Task, Result> {
  const ended = new Promise<never>((_, reject) => {
    worker.on("error", reject);
    worker.on("exit", () => reject(new Error("a thread ended before its work did.")));
  });
  ended.catch(() => {});
  const run: Work<Task, Result> = (task, progress) =>
    new Promise((resolve, reject) => {
      worker.removeAllListeners("message").on("message", (message: Message<Result>) => {
        if ("progress" in message) progress(message.progress);
        else if ("done" in message) resolve(message.done);
        else reject(errorOf(message.error, message.forCommand));
      });
      worker.postMessage(task);
    });
  return { run: (task, progress) => Promise.race([run(task, progress), ended]), stop: () => worker.terminate() };
}

/** Each runner takes the next task as it comes free. The results are in the order of the tasks. */
export async function runAll<Task, Result>(
  tasks: readonly Task[],
  runners: readonly Runner<Task, Result>[],
  progress?: Progress,
): Promise<Result[]> {
  const results: Result[] = [];
  const shares = tasks.map(() => 0);
  const waiting = tasks.entries();
  let total = 0;
  async function work(runner: Runner<Task, Result>): Promise<void> {
    for (const [index, task] of waiting) {
      const advance = (share: number) => {
        total += share - shares[index];
        shares[index] = share;
        progress?.(Math.min(total / tasks.length, 1));
      };
      results[index] = await runner.run(task, advance);
      advance(1);
    }
  }
  try {
    await Promise.all(runners.map(work));
    return results;
  } finally {
    await Promise.all(runners.map((runner) => runner.stop?.()));
  }
}
