import { parentPort, workerData } from "node:worker_threads";
import type { CompareOptions } from "../compare/run.ts";
import { OptionError } from "../options/checks.ts";
import { type Message, runSetting } from "./task.ts";

const PROGRESS_STEP = 0.02;

const send = (message: Message) => parentPort?.postMessage(message);

parentPort?.on("message", (options: CompareOptions) => {
  let told = 0;
  function progress(share: number): void {
    if (share - told < PROGRESS_STEP) return;
    told = share;
    send({ progress: share });
  }
  runSetting(options, workerData, progress).then(
    (done) => send({ done }),
    (error) => send({ error: error?.message ?? String(error), ofOptions: error instanceof OptionError }),
  );
});
