import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { expectOneVerifiedChain, runDevnet } from "./checks.ts";

const BIDS = "bid,size\n1,100\n2,101\n3,1000\n4,1001\n5,250\n";

test("a devnet replays a file's sizes, and funds its bidders for an entry fee far above the deposit", async () => {
  const box = sandbox();
  writeFileSync(box.path("bids.csv"), BIDS);
  const entryFee = 10n ** 20n;
  const chain = `--validators 1 --block-size 10 --mechanism plateau ${patientFlag(box, { entryFee: `${entryFee}` })}`;
  const { nodes, stderr } = await runDevnet(box, `${chain} --bids bids.csv --slot-size 100`);
  expect(stderr).toContain("Left out 1 bid");
  const { bids } = await box.json("auction 1");
  expect(bids.toSorted((a, b) => a.bid - b.bid).map(({ slots }) => slots)).toEqual([1, 2, 10, 3]);
  expect(BigInt((await box.json("supply")).burnt) / entryFee).toBe(16n);
  await expectOneVerifiedChain(box, nodes, 3);
});

test("sizes that the chain cannot take are refused before anything is written", async () => {
  const box = sandbox();
  const refused = await box.run("devnet --rpc-port 0 --block-size 10 --max-slots 11");
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("cannot take 11 slots") });
  expect((await box.run("status --dir .softbid")).stderr).toContain("does not exist");
});

test("a rule of the user's own takes sizes on a chain if it says so, and is told how if it does not", async () => {
  const box = sandbox();
  const quote =
    "({ bids, sizes }) => ({ allocation: bids.map(() => 1), price: bids.map((_, at) => sizes[at]), minerRevenue: 0 })";
  for (const takesSizes of [true, false]) {
    writeFileSync(
      box.path(`${takesSizes}.mjs`),
      `export default { name: "own", takesSizes: ${takesSizes}, quote: ${quote} };`,
    );
  }
  writeFileSync(box.path("bids.csv"), "bid,size\n9,100\n9,300\n");
  const flags = `--validators 1 ${patientFlag(box)} --bids bids.csv --slot-size 100`;
  expect((await box.run(`devnet --rpc-port 0 ${flags} --rule false.mjs`)).stderr).toContain(
    "a rule that sets takesSizes",
  );
  await runDevnet(box, `${flags} --rule true.mjs`);
  const { bids } = await box.json("auction 1 --rule true.mjs");
  expect(bids.map(({ paid }) => paid).sort()).toEqual(["1", "9"]);
});
