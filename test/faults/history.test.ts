/** Pruning and joining, as an operator meets them. */
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { Client, provePacked, Wallet } from "../../packages/client/src/public.ts";
import { startDevnet, startNode } from "../../packages/devnet/src/public.ts";
import { sandbox } from "../support/sandbox.ts";
import { runHistoryKills } from "./support/history-kills.ts";
import { BRISK, Network } from "./support/network.ts";

const FIXTURES = fileURLToPath(new URL("../fixtures/", import.meta.url));
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

async function started(options) {
  const node = await startNode({ rpcPort: 0, logLevel: "silent", ...options });
  onTestFinished(() => node.stop());
  const client = new Client(node.rpcUrl);
  return { ...node, client, status: () => client.call("status") };
}

test("kill -9 during joining and pruning loses no block, and leaves no wrong state", async () => {
  const kills = [];
  const { faults } = await runHistoryKills(sandbox(), 5, (what) => kills.push(what));
  expect(faults, kills.join("\n")).toEqual([]);
});

test.each(readdirSync(FIXTURES))("%s can be pruned, and joined from a snapshot", async (name) => {
  const box = sandbox();
  cpSync(FIXTURES + name, box.dir, { recursive: true });
  const slashes = await box.json("slashes --dir net/node0");
  const listen = "/ip4/127.0.0.1/tcp/0";
  const old = await started({ dir: box.path("net/node0"), listen, keepBlocks: 8, mining: false });
  const { height, hash } = await old.status();
  await eventually(old.status).toSatisfy(({ earliestHeight }) => earliestHeight > 1);
  expect(await old.client.call("slashes")).toEqual(slashes);

  const genesis = box.path("net/genesis.json");
  const joiner = await started({
    dir: box.path("new"),
    genesis,
    peers: [old.p2pAddress],
    sync: "snapshot",
    trust: hash,
  });
  await eventually(joiner.status).toMatchObject({
    hash,
    earliestHeight: height - 1,
    checkedFrom: height + 1,
    joining: null,
  });
  for (const [method, params] of [["supply"], ["auction", { height: height - 1 }], ["blocks", { limit: 2 }]]) {
    expect(await joiner.client.call(method, params)).toEqual(await old.client.call(method, params));
  }
  expect(await box.json("verify --dir new")).toMatchObject({
    ok: true,
    hash,
    replayed: false,
    checkedFrom: height + 1,
  });
  for (const dir of ["new", "net/node0"]) {
    expect(JSON.parse(readFileSync(box.path(dir, "chain/softbid-store.json"), "utf8")).format).toBe(2);
  }
});

test("a pruned node says so to every query, and a node that is too far behind it is told what to do", async () => {
  const box = sandbox();
  const devnet = await startDevnet({
    dir: box.path("net"),
    mining: false,
    params: { revealWindowMs: 0, maxPatience: 1 },
  });
  const [from, to] = devnet.accounts;
  const id = await (await Wallet.open(devnet.client, { dir: box.path("wallet") })).commit({
    from,
    to: to.address,
    amount: 1n,
    bid: 5n,
  });
  await devnet.client.call("mine", { blocks: 5 });
  const following = ["node", "--dir=late", "--genesis=net/genesis.json"];
  const early = await box.serve([...following, "--peer", devnet.nodes[0].p2pAddress]);
  await early.block(5);
  await early.stop();
  await devnet.stop();

  const node = await started({ dir: box.path("net/node0"), keepBlocks: 10, mining: false });
  await node.client.call("mine", { blocks: 35 });
  await eventually(node.status).toMatchObject({ height: 40, earliestHeight: 31, checkedFrom: 1 });
  const pruned = { code: -32001, message: expect.stringMatching(/pruned.* 31\./), data: { earliestHeight: 31 } };
  const sender = from.address;
  const queries = {
    block: { height: 30 },
    blocks: { to: 30 },
    rawBlocks: { from: 1 },
    auction: { height: 1 },
    pack: { height: 1 },
    tx: { sender, nonce: 0 },
    proof: { id },
    journey: { id },
  };
  for (const [method, params] of Object.entries(queries))
    await expect(node.client.call(method, params), method).rejects.toMatchObject(pruned);
  await expect(node.client.watchBlocks({ from: 25 }).next()).rejects.toMatchObject(pruned);
  expect(await node.client.call("blocks")).toHaveLength(10);
  expect(await node.client.call("account", { address: sender })).toMatchObject({ nonce: 1, transactions: [] });
  expect(await node.client.call("validators")).toHaveLength(1);
  expect(await node.client.call("estimate", { bid: "5" })).toHaveProperty("chance");
  expect(await node.client.call("estimate", { bid: "5", patience: 1 })).toHaveProperty("wait");
  const [exported, verified, account] = await Promise.all(
    ["export auctions", "verify", "account dev1"].map((line) => box.run(`${line} --dir net`)),
  );
  expect(account.stderr).toContain("pruned what was received before auction 31");
  expect(exported.stdout.match(/^\d+/gm).map(Number)).toEqual([31, 32, 33, 34, 35, 36, 37, 38]);
  expect(verified.stdout).toMatch(/holds blocks 31 to 40.*None was replayed.*every block since genesis/s);
  const wallet = await Wallet.open(node.client, { dir: box.path("wallet") });
  await expect(wallet.finish(id)).rejects.toMatchObject({ reason: "pruned" });

  const stranded = await box.serve([...following, "--peer", node.p2pAddress]);
  await stranded.says(/too far behind: its peers have pruned block 6\. Start it with --sync snapshot/);
  expect((await box.run("status --dir late")).stdout).toMatch(/--sync snapshot/);
  await stranded.stop();
  const rejoined = await box.serve([...following, "--peer", node.p2pAddress, "--sync=snapshot"]);
  await rejoined.says(/snapshot of block 40.*100%/s);
  await node.client.call("mine", { blocks: 2 });
  await rejoined.block(42);
  expect((await box.run("status --dir late")).stdout).toMatch(
    /blocks 39 to 42.*blocks 41 to 42, after a certified snapshot of block 40/s,
  );
});

test("a wrong --trust joins nothing, and says why", async () => {
  const box = sandbox();
  const devnet = await startDevnet({ dir: box.path("net"), mining: false });
  onTestFinished(() => devnet.stop());
  await devnet.client.call("mine", { blocks: 3 });
  const options = {
    dir: box.path("new"),
    genesis: box.path("net/genesis.json"),
    peers: [devnet.nodes[0].p2pAddress],
    trust: "ab".repeat(32),
  };
  await expect(startNode(options)).rejects.toThrow(/trust pins a snapshot/);
  const node = await started({ ...options, sync: "snapshot" });
  const waiting = { height: 0, catchingUp: true, joining: { waitingFor: expect.stringMatching(/Check --trust/) } };
  await eventually(node.status).toMatchObject(waiting);
  await node.stop();
  await eventually((await started({ dir: options.dir })).status).toMatchObject(waiting);
});

test("a node joins a pruned chain whose set has changed, and a wallet can use it", async () => {
  const box = sandbox();
  const network = await Network.init(box, 2, { ...BRISK, blockTimeMs: 200, revealWindowMs: 5000 });
  await network.start(network.all, ["--keep-blocks=8"]);
  await Promise.all(network.all.map((index) => box.json(["vote", "remove", "1", "--dir", network.dir(index)])));
  const [{ client, nodes }] = network.nodes;
  await eventually(() => client.call("status")).toMatchObject({ validators: 1 });
  await network.advance([0], 10);
  const node = await started({
    dir: box.path("new"),
    genesis: box.path("net/genesis.json"),
    peers: [nodes[0].p2p],
    sync: "snapshot",
  });
  await eventually(node.status).toMatchObject({ validators: 1, catchingUp: false });
  const { id, status } = await box.json("send --dir new --from dev0 --to dev1 --amount 1 --bid 100%");
  expect(status).toBe("confirmed");
  expect((await provePacked(node.client, id)).height).toBeGreaterThan(10);
  expect(await box.json("verify --dir new")).toMatchObject({ ok: true, replayed: false });
});
