import { type ChildProcess, fork } from "node:child_process";
import { Client } from "@softbid/client/client";
import type { BlockSummary } from "@softbid/client/views";
import { isUnread } from "../terminal/output.ts";
import type { NodeAddresses, Order, Report } from "./messages.ts";

const STOP_PATIENCE_MS = 10_000;

/** One `softbid node` under a supervisor. */
export class NodeProcess {
  readonly dir: string;
  /** Rejects with the node's own words if it cannot start. */
  readonly ready: Promise<NodeAddresses>;
  /** Resolves with why it ended. */
  readonly ended: Promise<string>;
  height = 0;
  /** Present only while the node is up. */
  client: Client | undefined;
  readonly #child: ChildProcess;

  constructor(dir: string, flags: readonly string[], onBlock: (block: BlockSummary) => void) {
    this.dir = dir;
    // In a process group of its own it misses the terminal's Ctrl-C, and so can settle the open auctions.
    this.#child = fork(process.argv[1], ["node", "--dir", dir, ...flags, "--supervised"], {
      detached: true,
      // Inheriting standard error would make writes to it block, here too. The last entry only holds it open, so that
      // whoever waits for the devnet's output to end waits for its nodes.
      stdio: ["ignore", "ignore", "pipe", "ipc", 2],
    });
    this.#child.stderr?.on("data", (logs) => isUnread(process.stderr) || process.stderr.write(logs));
    let cause: string | undefined;
    this.ended = new Promise((resolve) => {
      this.#child.on("error", ({ message }) => resolve(`its process failed: ${message}.`));
      this.#child.on("exit", (code, signal) => {
        this.client = undefined;
        // Its last report may still be in the channel.
        const explain = () =>
          resolve(cause ?? (signal ? `it was killed by ${signal}.` : `it exited with status ${code}.`));
        if (this.#child.connected) this.#child.once("disconnect", explain);
        else explain();
      });
    });
    this.ready = new Promise((resolve, reject) => {
      this.ended.then((why) => reject(new Error(cause ?? `the node in ${dir} did not start: ${why} Try again.`)));
      this.#child.on("message", (report: Report) => {
        if (report.type === "failed") cause = report.cause;
        else if (report.type === "block") {
          this.height = report.block.height;
          onBlock(report.block);
        } else {
          this.height = report.height;
          this.client = new Client(report.addresses.rpc);
          resolve(report.addresses);
        }
      });
    });
  }

  /** An order that cannot be sent is to a node whose end is about to be reported. */
  order(order: Order): void {
    this.#child.send(order, () => {});
  }

  async stop(): Promise<void> {
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), STOP_PATIENCE_MS);
    if (this.#child.connected) this.#child.disconnect();
    await this.ended;
    clearTimeout(timer);
  }
}
