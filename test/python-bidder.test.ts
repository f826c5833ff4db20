import { execFile, spawnSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { hasCometBft } from "./cometbft/support.ts";
import { patientFlag } from "./support/params.ts";
import { sandbox } from "./support/sandbox.ts";

const PYTHON = process.env.SOFTBID_PYTHON ?? "python3";
const BIDDER = fileURLToPath(new URL("../examples/bidder.py", import.meta.url));
const hasLibraries = spawnSync(PYTHON, ["-c", "import cryptography, embit"]).status === 0;

const DEV0_SECRET = "ac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";
const DEV1 = "sb1lwzwahm0ela9zxq7a4hr3v3ty9ltufnjkkazv8";

describe.skipIf(!hasLibraries)("the Python bidder (needs examples/requirements.txt)", () => {
  test.for(["builtin", "cometbft"])("bids on the %s engine", async (engine, { skip }) => {
    skip(engine === "cometbft" && !hasCometBft, "needs CometBFT");
    const box = sandbox();
    const chain = `--engine ${engine} --validators 1 --load 0 --block-time 200 --mechanism second-price`;
    const { nodes } = await box.serve(`devnet ${chain} ${patientFlag(box)}`);
    writeFileSync(box.path("key.hex"), DEV0_SECRET);
    const bid = async (flags) => {
      const args = [BIDDER, nodes[0].rpc, ...`--key-file key.hex --to ${DEV1} --amount 5 ${flags}`.split(" ")];
      return JSON.parse((await promisify(execFile)(PYTHON, args, { cwd: box.dir })).stdout);
    };

    // A node would pack this one, and it would forfeit.
    await expect(bid("--bid 1000001")).rejects.toThrow("--bid may be at most 1000000");

    // A lone bid wins a second-price auction.
    const won = { status: "confirmed", recipient: DEV1, amount: "5", bid: "900000" };
    expect(await bid("--bid 900000")).toMatchObject({ ...won, nonce: 0, slots: 1, patience: 0 });
    const longest = await bid("--bid 900000 --slots 2 --patience 3 --memo café");
    expect(longest).toMatchObject({ ...won, nonce: 1, slots: 2, patience: 3, memo: "café" });
    expect(readdirSync(box.dir).filter((name) => name.startsWith("bid-"))).toEqual([]);
  });
});
