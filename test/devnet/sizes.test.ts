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
