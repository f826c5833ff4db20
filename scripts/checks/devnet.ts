// Runs a short devnet with the command in the arguments, such as `node dist/cli.js`, and loads its explorer.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

const BLOCKS = 5;
const TIMEOUT_MS = 180_000;

async function checkExplorer(url: string): Promise<void> {
  for (const [path, type] of Object.entries({ "/": /html/, "/app.js": /javascript/, "/app.css": /css/ })) {
    const response = await fetch(new URL(path, url));
    assert.equal(response.status, 200, `GET ${path} gave ${response.status}`);
    assert.match(response.headers.get("content-type") ?? "", type);
    assert.notEqual(await response.text(), "");
  }
}

const dir = mkdtempSync(join(tmpdir(), "softbid-devnet-"));
const [command, ...args] = process.argv.slice(2);
const flags = ["--blocks", `${BLOCKS}`, "--rpc-port", "0", "--dir", join(dir, "chain"), "--json"];
const devnet = spawn(command, [...args, "devnet", ...flags], {
  stdio: ["ignore", "pipe", "inherit"],
  env: { ...process.env, SOFTBID_WALLET: join(dir, "wallet") },
  timeout: TIMEOUT_MS,
  killSignal: "SIGKILL",
});
const closed = once(devnet, "close");
try {
  const seen = new Map();
  for await (const line of createInterface({ input: devnet.stdout })) {
    const event = JSON.parse(line);
    seen.set(event.event, event);
    if (event.event === "ready") await checkExplorer(event.nodes[0].rpc);
  }
  assert.deepEqual(await closed, [0, null], "the devnet did not exit with status 0");
  assert.ok(seen.has("ready") && seen.get("done")?.height >= BLOCKS, `the devnet did not finish ${BLOCKS} blocks`);
  console.log(`The devnet served its explorer and stopped at height ${seen.get("done").height}.`);
} finally {
  devnet.kill();
  await closed;
  rmSync(dir, { recursive: true });
}
