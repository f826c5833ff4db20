import { cpSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasCometBft } from "../cometbft/support.ts";
import { patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";

async function chainOfOne(flags = "", params = {}) {
  const box = sandbox();
  await box.json(`init --dir net --validators 1 ${patientFlag(box, { blockTimeMs: 50, ...params })} ${flags}`.trim());
  const node = await box.serve("node --dir net/node0");
  const balance = async (name = "dev0") => BigInt((await box.json(`account ${name} --dir net`)).balance);
  return { box, node, balance, rpc: node.nodes[0].rpc };
}

describe.for(["builtin", "cometbft"])("on %s", (engine) => {
  test.skipIf(engine === "cometbft" && !hasCometBft)("what it says it paid has left the account", async () => {
    const { box, rpc, balance } = await chainOfOne(`--engine ${engine} --mechanism backlog --entry-fee 7`);
    const before = await balance();
    const report = await box.json(`load --rpc ${rpc} --from dev0 --count 350 --load 100 --patience 3`);
    expect(report).toMatchObject({ settled: 350, open: 0, entryFees: `${350 * 7}`, forfeited: "0" });
    expect(report.outcomes.confirmed + report.outcomes.lost).toBe(350);
    expect(report.latencyMs.median).toBeGreaterThanOrEqual(100);
    expect(BigInt(report.fees)).toBeGreaterThan(0n);
    expect(before - (await balance())).toBe(BigInt(report.fees) + 350n * 7n);
    expect(await box.json("account dev0 --dir net")).toMatchObject({ nonce: 350, locked: "0" });
  });
});

test("it ends with a file, at a time, or when asked, and leaves no bid open", async () => {
  const { box, node } = await chainOfOne();
  writeFileSync(box.path("bids.csv"), "block,bid\n1,5\n1,9\n2,4\n2,6\n2,8\n");
  expect(await box.json("load --dir net --from dev0 --bids bids.csv")).toMatchObject({ settled: 5, open: 0 });
  const timed = await box.json("load --dir net --from dev0 --from dev1 --load 10 --duration 1");
  expect(timed).toMatchObject({ open: 0, forfeited: "0" });
  expect(timed.seconds).toBeGreaterThanOrEqual(1);

  const endless = box.start("load --dir net --from dev2 --load 7 --duration 9999 --json");
  await node.event(({ packed }) => packed === 7);
  const { status, stdout } = await endless.stop();
  expect([status, JSON.parse(stdout).open]).toEqual([0, 0]);
  expect(await box.json("account dev2 --dir net")).toMatchObject({ nonce: JSON.parse(stdout).settled, locked: "0" });
});

test("its bids have the patience that a vote has since allowed", async () => {
  const { box, node } = await chainOfOne();
  await box.json("vote --dir net/node0 set mechanism=backlog");
  await box.json("load --dir net --from dev0 --count 3 --patience 2");
  const { height } = await node.event(({ packed }) => packed === 3);
  expect((await box.json(`auction ${height} --dir net`)).bids.map(({ patience }) => patience)).toEqual([2, 2, 2]);
});

test("it refuses what the chain would, and stops when the money does", async () => {
  const { box } = await chainOfOne();
  await box.json("keys new poor");
  const said = async (flags) => (await box.run(`load --dir net ${flags}`)).stderr;
  expect(await said("--from dev0")).toMatch(/Give --count or --duration/);
  expect(await said("--from dev0 --count 1 --patience 1")).toMatch(/patience is 0. Lower --patience/);
  expect(await said("--from poor --count 1")).toMatch(/error: the balance of 0 does not cover/);
});

test.for(["format-1", "rules-2"])("it loads a chain of an earlier release: %s", async (name) => {
  const box = sandbox();
  cpSync(new URL(`../fixtures/${name}`, import.meta.url), box.dir, { recursive: true });
  await box.serve("devnet --dir net --load 0 --block-time 300");
  const { stdout } = await box.run("load --dir net --from dev0 --count 6 --load 3 --json");
  expect(JSON.parse(stdout)).toMatchObject({ settled: 6, open: 0 });
});
