import { type ChildProcess, spawn } from "node:child_process";
import { on, once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { BlockSummary } from "@softbid/client/rpc";
import type { NodeAddresses } from "@softbid/devnet";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "softbid-bench-"));
const children = new Set<ChildProcess>();
process.on("SIGINT", () => process.exit(130));
process.on("exit", () => {
  for (const child of children) child.kill();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

export function newFolder(): string {
  return mkdtempSync(join(scratch, "run-"));
}

export interface Program {
  /** The next line that it prints. Rejects if it has ended. */
  line(): Promise<string>;
  stop(): Promise<unknown>;
}

export function startNodeProgram(args: readonly string[]): Program {
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  children.add(child);
  const ended = once(child, "close").then(() => children.delete(child));
  const lines = on(createInterface(child.stdout), "line", { close: ["close"] });
  return {
    async line() {
      const { done, value } = await lines.next();
      if (done) throw new Error(`${args.join(" ")} ended early`);
      return value[0];
    },
    stop() {
      child.kill();
      return ended;
    },
  };
}

export interface Served extends NodeAddresses {
  /** Each block in turn, once it is on disk. */
  nextBlock(): Promise<BlockSummary>;
  stop(): Promise<unknown>;
}

/** Starts `softbid node` or `softbid devnet`, and gives the addresses of its first node. */
export async function serve(...args: string[]): Promise<Served> {
  const { line, stop } = startNodeProgram([CLI, ...args, "--json", "--rpc-port=0"]);
  const { nodes } = JSON.parse(await line());
  return { ...nodes[0], nextBlock: async () => JSON.parse(await line()), stop };
}
