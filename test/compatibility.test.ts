/**
 * Each fixture was written by the release that introduced its format, and must never change. It is a devnet with every
 * kind of slash, killed while alice's bid was packed but not revealed. Only node0 has kept its stores. `answers.json`
 * has what that release printed for some commands. From rules version 3, bids are standing too, a fifth validator has
 * joined and left, a vote has changed the rule, and another vote is open.
 */
import { cpSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { sandbox } from "./support/sandbox.ts";

const FIXTURES = fileURLToPath(new URL("fixtures/", import.meta.url));

describe.each(readdirSync(FIXTURES))("%s", (name) => {
  const answers = JSON.parse(readFileSync(`${FIXTURES}${name}/answers.json`, "utf8"));

  function unpacked() {
    const box = sandbox();
    cpSync(FIXTURES + name, box.dir, { recursive: true });
    // A fresh copy would pass for a bid that its old process is still following.
    for (const file of readdirSync(box.path("wallet"), { recursive: true })) utimesSync(box.path("wallet", file), 0, 0);
    return box;
  }

  test("verifies, and gives every answer that it gave when it was written", async () => {
    const box = unpacked();
    expect(answers.verify.ok).toBe(true);
    for (const [command, answer] of Object.entries(answers)) {
      expect(await box.json(`${command} --dir net`), command).toMatchObject(answer);
    }
  });

  test("verifies to the same hash without the native modules", async () => {
    expect(await unpacked().json("verify --dir net", { env: { SOFTBID_NATIVE: "0" } })).toMatchObject(answers.verify);
  });

  test.runIf(answers.status.rulesVersion >= 3)(
    "keeps its queue, its changes and the keys of one who left",
    async () => {
      const box = unpacked();
      const read = (command) => box.json(`${command} --dir net`);
      expect(await read("status")).toMatchObject({
        standing: 16,
        validators: 4,
        motionsPassed: 3,
        params: { mechanism: "backlog", blockSize: 12, entryFee: "5" },
      });
      expect(await read("auction 1")).toMatchObject({ mechanism: "plateau" });
      expect(await read("votes")).toMatchObject([{ set: { blockSize: 20 }, votes: [{ validator: 2 }] }]);
      const { publicKey } = JSON.parse(readFileSync(box.path("joiner/card.json"), "utf8"));
      expect((await read("validators"))[4]).toMatchObject({ publicKey, standing: "left", stake: "1000000000" });

      const { nodes } = await box.serve("devnet --dir net --no-mining");
      const { stderr } = await box.run(`vote --dir joiner --rpc ${nodes[0].rpc} set blockSize=20`);
      expect(stderr).toContain("validator 4 has left");
      // The open vote still counts, and the founders can still sign for the key that they made.
      for (const at of [0, 1]) await box.json(`vote --dir net/node${at} --rpc ${nodes[0].rpc} set blockSize=20`);
      await box.json("mine 2 --dir net");
      expect(await read("status")).toMatchObject({ motionsPassed: 4, params: { blockSize: 20 } });
    },
  );

  test("carries on, and its wallet finishes the open bid", async () => {
    const box = unpacked();
    const { height } = answers.status;
    const devnet = await box.serve("devnet --dir net --no-mining");
    const resuming = box.start("resume --dir net --json");
    await resuming.says(/still sealed/);
    // The fixture's reveal window is short, so no block is asked for until every node holds the reveal.
    for (const { rpc } of devnet.nodes) {
      await expect.poll(() => box.json(`mempool --rpc ${rpc}`), { timeout: 120_000 }).toMatchObject({ revealsHeld: 1 });
    }
    await box.json("mine 2 --dir net");
    expect(JSON.parse((await resuming.ended).stdout)).toMatchObject([
      { status: "confirmed", amount: "77", bid: "1234" },
    ]);
    await devnet.stop();
    expect(await box.json("verify --dir net/node3")).toMatchObject({ ok: true, height: height + 2 });
    expect((await box.json("account alice --dir net")).balance).toBe(`${1_000_000_000 - 77}`);
  });
});
