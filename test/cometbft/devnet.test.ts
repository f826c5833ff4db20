import { cpSync, existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { COMMITMENT, decodeCertifiedBlock, REVEAL } from "@softbid/chain";
import { Client } from "@softbid/client/rpc";
import { fromHex, toHex } from "@softbid/crypto";
import { describe, expect, test } from "vitest";
import { askEach, expectOneVerifiedChain, isAlive } from "../devnet/checks.ts";
import { openDevnet } from "../devnet/in-process.ts";
import { paramsFlag, patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { askEngine, doubleVoteBy, editConfig, engineHeight, enginePidOf, hasCometBft } from "./support.ts";

const ETHEREUM = fileURLToPath(new URL("../../../shared/fees/ethereum-rpc", import.meta.url));
const EVENTUALLY = { timeout: 120_000, interval: 200 };

describe.skipIf(!hasCometBft)("on stock CometBFT", () => {
  test("a program's devnet settles a bid and sets a balance, and refuses a snapshot", async () => {
    const devnet = await openDevnet({ engine: "cometbft", mining: "auto" });
    expect(await devnet.wallet.send(devnet.transfer(0))).toMatchObject({ status: "confirmed" });
    const [{ address }] = devnet.accounts;
    await devnet.setBalance(address, 7n);
    expect(await devnet.client.call("account", { address })).toMatchObject({ balance: "7" });
    expect(await engineHeight(devnet.nodes[0].dir)).toBeGreaterThanOrEqual(3);
    await expect(devnet.snapshot()).rejects.toThrow("needs the built-in engine");
  });

  test.skipIf(!existsSync(ETHEREUM))(
    "four validators settle the mainnet bids, and slash one who drops reveals",
    async () => {
      const box = sandbox();
      const flags = `--block-time 0 ${patientFlag(box)} --bids ${ETHEREUM} --misbehave 1:drop-reveals=0.3`;
      const devnet = await box.serve(`devnet --engine cometbft ${flags}`);
      const engines = devnet.nodes.map(({ pid }) => enginePidOf(pid));
      expect(new Set(engines.filter(isAlive)).size).toBe(4);
      expect(await devnet.ended).toMatchObject({
        status: 0,
        stderr: expect.not.stringContaining("CometBFT has ended"),
      });
      expect(engines.filter(isAlive)).toEqual([]);

      const { blocks, nodes } = devnet;
      expect(blocks.reduce((total, { settled }) => total + (settled?.bids ?? 0), 0)).toBe(2844);
      const slashes = blocks.flatMap((block) => block.slashes.map(({ validator, reason }) => `${validator} ${reason}`));
      expect(new Set(slashes)).toEqual(new Set(["1 dropped-reveals"]));
      // A block's hash covers its state root, and all the hashes before it.
      await expectOneVerifiedChain(box, nodes, blocks.at(-1).height);
    },
  );

  test("a recorded series gives the same receipts and balances as on the built-in engine", async () => {
    const box = sandbox();
    await box.json(
      `init --dir comet --engine cometbft --validators 1 ${patientFlag(box, { blockSize: 10, entryFee: 7 })}`,
    );
    cpSync(box.path("comet"), box.path("builtin"), { recursive: true });
    editConfig(box.path("builtin/node0"), { engine: "builtin" });
    await (await box.serve("devnet --dir builtin --block-time 0 --load 60 --blocks 4")).ended;

    const [recorded, replayed] = await Promise.all(
      ["builtin", "comet"].map(
        async (dir) =>
          new Client(
            (await box.serve(`node --dir ${dir}/node0 --no-mining --listen /ip4/127.0.0.1/tcp/0`)).nodes[0].rpc,
          ),
      ),
    );
    const series = (await recorded.call("rawBlocks", { from: 1 })).map(
      (hex) => decodeCertifiedBlock(fromHex(hex)).block,
    );
    expect(series.map(({ pack }) => pack.length)).toEqual([60, 60, 60, 60, 0, 0]);
    for (const { header, pack, reveals } of series) {
      await replayed.call("commit", { commitments: pack.map((each) => toHex(COMMITMENT.encode(each))) });
      await replayed.call("reveal", {
        auction: header.height - 1,
        reveals: reveals.map((each) => toHex(REVEAL.encode(each))),
      });
      await replayed.call("mine", {});
    }
    for (const {
      header: { height, stateRoot, resultRoot },
    } of series) {
      expect(await replayed.call("block", { height })).toMatchObject({ stateRoot, resultRoot });
      expect(await replayed.call("auction", { height })).toEqual(await recorded.call("auction", { height }));
    }
    expect(await replayed.call("supply")).toEqual(await recorded.call("supply"));
    await expect
      .poll(
        async () => (await askEngine(box.path("comet/node0"), "abci_info")).response.last_block_app_hash,
        EVENTUALLY,
      )
      .toBe(Buffer.from(series.at(-1).header.stateRoot, "hex").toString("base64"));
  });

  test("proposers pass while no block is asked for, and CometBFT's evidence slashes", async () => {
    const box = sandbox();
    const params = paramsFlag(box, { blockTimeMs: 0, revealWindowMs: 0, voteTimeoutMs: 300, proposeTimeoutMs: 5000 });
    const devnet = await box.serve(`devnet --engine cometbft --no-mining ${params}`);
    const [dir] = devnet.nodes.map(({ dir }) => box.path(dir));
    await expect.poll(() => engineHeight(dir), EVENTUALLY).toBeGreaterThan(4);
    expect(await box.json("status")).toMatchObject({ height: 0 });

    const culprit = box.path(devnet.nodes[2].dir);
    await expect.poll(() => engineHeight(culprit), EVENTUALLY).toBeGreaterThan(3);
    await askEngine(dir, "broadcast_evidence", { evidence: await doubleVoteBy(culprit, 2) });
    const slashesAfterABlock = () => box.json("mine").then(() => box.json("slashes"));
    // 5% of the default stake.
    await expect
      .poll(slashesAfterABlock, EVENTUALLY)
      .toMatchObject([{ validator: 2, reason: "double-sign", amount: "250000000" }]);
    const { height } = await box.json("mine 6");
    expect(await box.json("slashes")).toHaveLength(1);
    await devnet.block(height);
    expect(devnet.blocks.slice(-6).map(({ miner }) => miner)).not.toContain(2);
    expect((await box.run("snapshot")).stderr).toContain("needs the built-in engine");
    await devnet.stop();
    for (const replay of await askEach(box, devnet.nodes, "verify")) expect(replay).toMatchObject({ ok: true });
  });

  test("send and prove work as they do on the built-in engine", async () => {
    const box = sandbox();
    const devnet = await box.serve(
      `devnet --engine cometbft --validators 1 --load 0 --block-time 100 ${patientFlag(box)}`,
    );
    const { id, status } = await box.json("send --from dev0 --to dev1 --amount 5 --bid 1000");
    expect(status).toBe("confirmed");
    expect(await box.json(`prove ${id} --genesis-hash ${devnet.genesis}`)).toMatchObject({ position: 0 });
    await devnet.stop();
  });
});
