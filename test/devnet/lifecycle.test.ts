import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { paramsFlag, patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { askEach, expectOneVerifiedChain, isAlive, listenOn, runDevnet } from "./checks.ts";

const ETHEREUM = fileURLToPath(new URL("../../../shared/fees/ethereum-rpc", import.meta.url));

test("a devnet runs four processes, leaves nothing behind after Ctrl-C, and resumes", async () => {
  const box = sandbox();
  const first = box.start(`devnet --rpc-port 0 --block-time 100 ${patientFlag(box)}`);
  await first.says(/auction 2: 200 bids, 50 winners, fees [\d,]+, miner revenue [\d,]+, burnt [\d,]+/);
  const nodes = [...first.stdout.matchAll(/(\d+) +http:\/\/127\.0\.0\.1:(\d+) +\/ip4\/127\.0\.0\.1\/tcp\/(\d+)/g)];
  const pids = nodes.map(([, pid]) => Number(pid));
  expect(new Set(pids.filter(isAlive)).size).toBe(4);
  expect(first.stdout).toMatch(/dev0 +sb1.*keys are public.*Explorer: http.*softbid send/s);
  const early = await box.json("auction 1");

  const { status, stdout } = await first.stop();
  expect(status).toBe(0);
  expect(pids.filter(isAlive)).toEqual([]);
  for (const [, , ...ports] of nodes) for (const port of ports) (await listenOn(Number(port))).close();
  const height = Number(/Stopped at height (\d+)/.exec(stdout)[1]);
  const { hash } = await box.json(`block ${height}`);

  const second = await runDevnet(box, `--blocks ${height + 2}`);
  expect(second.blocks[0].height).toBe(height + 1);
  expect((await box.json(`block ${height + 1}`)).parent).toBe(hash);
  expect(await box.json("auction 1")).toEqual(early);
  await expectOneVerifiedChain(box, second.nodes, height + 4);
});

test("Ctrl-C does not wait out a long block time, nor mine a block that nobody asked for", async () => {
  const box = sandbox();
  const slow = await box.serve("devnet --validators 1 --block-time 3600000 --load 10");
  expect(await slow.stop()).toMatchObject({ status: 0 });
  expect((await box.json("supply")).locked).toBe("0");

  const manual = await box.serve("devnet --validators 1 --no-mining --reset");
  expect(await box.json("mine 2")).toEqual({ height: 2 });
  await manual.stop();
  expect(manual.events.at(-1)).toEqual({ event: "done", height: 2 });
});

test("a closed pipe stops a devnet and its nodes quietly", async () => {
  const devnet = await sandbox().serve("devnet --validators 1 --block-time 10 --load 10");
  devnet.child.stdout.destroy();
  const { status, stderr } = await devnet.ended;
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/error|EPIPE/i);
  expect(isAlive(devnet.nodes[0].pid)).toBe(false);
});

test("four nodes run by hand form a chain, and a fifth catches up from an empty folder and takes bids", async () => {
  const box = sandbox();
  await box.json(`init --dir net --block-time 200 ${patientFlag(box)}`);
  const validators = await Promise.all([0, 1, 2, 3].map((index) => box.serve(`node --dir net/node${index}`)));
  const blocks = await Promise.all(validators.map((validator) => validator.block(3)));
  expect(new Set(blocks.map(({ hash }) => hash)).size).toBe(1);

  const follower = await box.serve(`node --dir fifth --genesis net/genesis.json --peer ${validators[0].nodes[0].p2p}`);
  expect((await follower.block(3)).hash).toBe(blocks[0].hash);
  await follower.block(validators[0].blocks.at(-1).height);
  const sent = await box.json("send --dir fifth --from dev0 --to dev1 --amount 5 --bid 100");
  expect(sent.status).toBe("confirmed");
  await validators[3].block(sent.auction + 2);
  expect(await box.json(`tx ${sent.id} --dir net/node3`)).toMatchObject({ status: "confirmed", amount: "5" });
});

test.skipIf(!existsSync(ETHEREUM))("all 2,844 Ethereum bids in ../shared settle, on one hash", async () => {
  const box = sandbox();
  const { nodes, blocks, height } = await runDevnet(box, `--bids ${ETHEREUM} ${patientFlag(box)}`);
  expect(blocks.reduce((sum, { settled }) => sum + (settled?.bids ?? 0), 0)).toBe(2844);
  expect(blocks.flatMap(({ slashes }) => slashes)).toEqual([]);
  expect(blocks.filter(({ settled }) => settled && settled.forfeited !== "0")).toEqual([]);
  expect(height).toBeGreaterThanOrEqual(readdirSync(ETHEREUM).length + 2);
  await expectOneVerifiedChain(box, nodes, height);
});

test("tune's parameters run a devnet, whose export the lab reads back", async () => {
  const box = sandbox();
  const gwei = Array.from({ length: 80 }, (_, index) => (index % 40) + 1);
  writeFileSync(box.path("bids.csv"), `block,bid\n${gwei.map((bid, at) => `${at < 40 ? 7 : 8},${bid}`).join("\n")}`);
  const params = await box.json("tune bids.csv --block-size 5 --max-bid 40");
  const { nodes } = await runDevnet(box, `--validators 1 ${paramsFlag(box, params)} --bids bids.csv`);
  const [auction] = await askEach(box, nodes, "auction 2");
  expect(auction).toMatchObject({ k: 5, m: params.ruleOptions.m, maxBid: "40000000000", packed: 40, winners: 5 });

  for (const file of ["receipts.csv", "receipts.jsonl", "auctions.csv", "auctions.jsonl"]) {
    expect(await box.run(`export ${file.split(".")[0]} --out ${file}`)).toMatchObject({ status: 0 });
    const { bids } = await box.json(`price ${file} --block-size 5`);
    expect(bids.toSorted((a, b) => a - b)).toEqual(gwei.map((bid) => bid * 1e9).sort((a, b) => a - b));
    expect((await box.json(`compare ${file} --block-size 5 --mechanism bayesian`)).inputs.auctions).toBe(2);
  }
  expect(readFileSync(box.path("auctions.csv"), "utf8")).toMatch(/^height,.*\n1,bayesian,5,.*\n2,bayesian,5,.*\n$/);
});

test.each([
  "bayesian-paper",
  "soft-second-price",
  "first-price",
  "second-price",
  "burning-second-price",
  "monopolistic",
  "rsop",
  "eip1559",
  "dynamic-posted-price",
])("a devnet runs %s", async (mechanism) => {
  const box = sandbox();
  const { nodes } = await runDevnet(box, `--validators 1 --blocks 2 --mechanism ${mechanism}`);
  const { bids, ...auction } = await box.json("auction 2");
  const winners = bids.filter(({ confirmed }) => confirmed);
  expect(auction).toMatchObject({ mechanism, phase: "settled", packed: 200 });
  expect(winners.length).toBeGreaterThan(0);
  expect(winners.filter(({ paid, bid }) => BigInt(paid) > BigInt(bid))).toEqual([]);
  await expectOneVerifiedChain(box, nodes, 4);
});
