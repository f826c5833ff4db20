import { Worker } from "node:worker_threads";
import type { CompareOptions } from "../compare/run.ts";
import type { Progress } from "../experiment.ts";
import { OptionError } from "../options/checks.ts";
import { type Done, type Message, type Readings, runSetting } from "./task.ts";

/** Runs one setting at a time. */
export interface Runner {
  run(options: CompareOptions, progress: Progress): Promise<Done>;
  stop(): unknown;
}

export function thisThread(readings: Readings): Runner {
  return { run: (options, progress) => runSetting(options, readings, progress), stop() {} };
}

export function newThread(readings: Readings): Runner {
  // A thread would inherit flags such as --input-type, which it refuses.
  const worker = new Worker(new URL("./sweep.worker.ts", import.meta.url), { workerData: readings, execArgv: [] });
  const ended = new Promise<never>((_, reject) => {
    worker.on("error", reject);
    worker.on("exit", () => reject(new Error("a thread of the sweep ended before its work did.")));
  });
  ended.catch(() => {});
  function run(options: CompareOptions, progress: Progress): Promise<Done> {
    return new Promise((resolve, reject) => {
      worker.removeAllListeners("message").on("message", (message: Message) => {
        if ("progress" in message) progress(message.progress);
        else if ("done" in message) resolve(message.done);
        else reject(new (message.ofOptions ? OptionError : Error)(message.error));
      });
      worker.postMessage(options);
    });
  }
  return { run: (options, progress) => Promise.race([run(options, progress), ended]), stop: () => worker.terminate() };
}

/** Each runner takes the next setting as it comes free. The results are in the order of the settings. */
export async function runAll(
  settings: readonly CompareOptions[],
  runners: readonly Runner[],
  progress?: Progress,
): Promise<Done[]> {
  const results: Done[] = [];
  const shares = settings.map(() => 0);
  const waiting = settings.entries();
  let total = 0;
  async function work(runner: Runner): Promise<void> {
    for (const [index, options] of waiting) {
      const advance = (share: number) => {
        total += share - shares[index];
        shares[index] = share;
        progress?.(Math.min(total / settings.length, 1));
      };
      results[index] = await runner.run(options, advance);
      advance(1);
    }
  }
  try {
    await Promise.all(runners.map(work));
    return results;
  } finally {
    await Promise.all(runners.map((runner) => runner.stop()));
  }
}
