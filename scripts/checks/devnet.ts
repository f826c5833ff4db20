import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const AUCTIONS = 2;
const BIDS = 60;
const TIMEOUT_MS = 180_000;

async function checkExplorer(url: string): Promise<void> {
  for (const [path, type] of Object.entries({ "/": /html/, "/app.js": /javascript/, "/app.css": /css/ })) {
    const response = await fetch(new URL(path, url));
    assert.equal(response.status, 200, `GET ${path} gave ${response.status}`);
    assert.match(response.headers.get("content-type") ?? "", type);
    assert.notEqual(await response.text(), "");
  }
}

/** Runs a short devnet with a command such as `node dist/cli.js`, loads its explorer, and gives its warnings. */
export async function checkDevnet(command: string, ...args: string[]): Promise<string> {
  const dir = mkdtempSync(join(tmpdir(), "softbid-devnet-"));
  // Several checks share the machine, and none may lose a reveal for being slow.
  writeFileSync(join(dir, "params.json"), JSON.stringify({ revealWindowMs: TIMEOUT_MS }));
  const flags = [`--blocks=${AUCTIONS}`, `--load=${BIDS}`, "--params=params.json", "--rpc-port=0", "--json"];
  const devnet = spawn(command, [...args, "devnet", ...flags], {
    cwd: dir,
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, SOFTBID_WALLET: join(dir, "wallet") },
    timeout: TIMEOUT_MS,
    killSignal: "SIGKILL",
  });
  const closed = once(devnet, "close");
  let warnings = "";
  devnet.stderr.on("data", (chunk) => {
    warnings += chunk;
    process.stderr.write(chunk);
  });
  try {
    let explored = false;
    let settledBids = 0;
    for await (const line of createInterface({ input: devnet.stdout })) {
      const { event, nodes, settled } = JSON.parse(line);
      settledBids += settled?.bids ?? 0;
      if (event !== "ready") continue;
      await checkExplorer(nodes[0].rpc);
      explored = true;
    }
    assert.deepEqual(await closed, [0, null], "the devnet did not exit with status 0");
    assert.ok(explored, "the devnet never said that it was ready");
    assert.equal(settledBids, AUCTIONS * BIDS);
    console.log(`The devnet served its explorer and settled ${settledBids} bids.`);
    return warnings;
  } finally {
    devnet.kill();
    await closed;
    rmSync(dir, { recursive: true });
  }
}
