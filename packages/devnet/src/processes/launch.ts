import { spawn } from "node:child_process";
import type { Launched, NodeCalls, ParentCalls } from "../calls.ts";
import { callAcross } from "./channel.ts";

const STOP_PATIENCE_MS = 10_000;

export interface ParentProcess extends ParentCalls {
  /** The node is about to exit, for this reason. */
  seeFailure(cause: string): Promise<void>;
}

/** Runs one `softbid node` under this process. */
export function launchProcess(dir: string, calls: ParentCalls, onLogs: (logs: Buffer) => void): Launched {
  // In a process group of its own it misses the terminal's Ctrl-C, and so can settle the open auctions.
  const child = spawn(process.execPath, [...process.execArgv, process.argv[1], "node", "--dir", dir, "--supervised"], {
    detached: true,
    windowsHide: true,
    serialization: "advanced",
    // Inheriting standard error would make writes to it block, here too. The last entry only holds it open, so that
    // whoever waits for the devnet's output to end waits for its nodes.
    stdio: ["ignore", "ignore", "pipe", "ipc", 2],
  });
  child.stderr?.on("data", onLogs);

  let cause: string | undefined;
  const ended = new Promise<string>((resolve) => {
    child.on("error", ({ message }) => resolve(`its process failed: ${message}.`));
    child.on("exit", (code, signal) => {
      resolve(cause ?? (signal ? `it was killed by ${signal}.` : `it exited with status ${code}.`));
    });
  });
  const parent: ParentProcess = {
    ...calls,
    async seeFailure(why) {
      cause = why;
    },
  };
  const lost = async () => new Error(`the node in ${dir} has ended: ${await ended} Try again.`);
  const { remote: node, serve } = callAcross<NodeCalls>(child, lost);
  serve(parent);

  async function stop(): Promise<void> {
    const timer = setTimeout(() => child.kill("SIGKILL"), STOP_PATIENCE_MS);
    if (child.connected) child.disconnect();
    await ended;
    clearTimeout(timer);
  }
  return { node, ended, stop };
}
