import { readdirSync, utimesSync } from "node:fs";
import { DEFAULT_MNEMONIC } from "@softbid/crypto/mnemonic";
import { devKeysOf } from "@softbid/devnet/accounts";
import { expect, test } from "vitest";
import { accountOf, Client, Wallet } from "../../packages/client/src/public.ts";
import { freePorts } from "../../packages/node/src/network/ports.ts";
import { patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";

const SEND = "send --from dev0 --to dev1 --amount 7 --bid 900000";
const [alice, bob] = devKeysOf({ mnemonic: DEFAULT_MNEMONIC, count: 2 }).map(({ secretKey }) => accountOf(secretKey));
const TRANSFER = { from: alice, to: bob.address, amount: 7n, bid: 900_000n };

/** Blocks come on request, and wait for every reveal, so a slow machine changes no outcome. */
async function startDevnet(box, port, ...flags) {
  const usual = ["--json", "--validators=1", "--no-mining", patientFlag(box)];
  const devnet = box.start(["devnet", ...usual, `--rpc-port=${port}`, ...flags]);
  const { genesis, nodes } = await devnet.event(({ event }) => event === "ready");
  return { devnet, genesis, client: new Client(nodes[0].rpc) };
}

async function committed(send) {
  return (await send.says(/Transaction (\w{64})/))[1];
}

test("a wallet killed between commit and reveal finishes when it runs again", async () => {
  const box = sandbox();
  const { client, genesis } = await startDevnet(box, 0);
  const wallet = await Wallet.open(client, { dir: box.path("wallet") });

  const send = box.start(SEND);
  const id = await committed(send);
  expect(wallet.unfinished(), "its own process is following it").toEqual([]);
  await send.stop("SIGKILL");
  expect(wallet.unfinished()).toEqual([id]);
  await client.call("mine");
  expect(await client.call("tx", { id })).toMatchObject({ status: "sealed" });

  const resume = box.start("resume --json");
  await resume.says(new RegExp(id));
  expect(wallet.unfinished(), "resume has taken it on").toEqual([]);
  await client.call("mine", { blocks: 2 });
  expect(JSON.parse((await resume.ended).stdout)).toMatchObject([{ id, status: "confirmed", amount: "7" }]);

  // The next send finishes what the last one left, too.
  const killed = box.start(SEND);
  const left = await committed(killed);
  await killed.stop("SIGKILL");
  await client.call("mine");
  const next = box.start(SEND);
  await committed(next);
  await client.call("mine", { blocks: 3 });
  expect(await next.ended).toMatchObject({ status: 0, stderr: expect.stringContaining(`Also finishing ${left}`) });
  expect(await client.call("account", { address: bob.address })).toMatchObject({ balance: "1000000000021" });
  expect(await client.call("account", { address: alice.address })).toMatchObject({ locked: "0" });
  expect(readdirSync(box.path("wallet", "bids", genesis))).toEqual([]);

  // A living process that has stopped following does not keep its bid.
  const suspended = box.start(SEND);
  const stale = await committed(suspended);
  suspended.child.kill("SIGSTOP");
  const aMinuteAgo = new Date(Date.now() - 60_000);
  await expect
    .poll(() => {
      utimesSync(box.path("wallet", "bids", genesis, `${stale}.json`), aMinuteAgo, aMinuteAgo);
      return wallet.unfinished();
    })
    .toEqual([stale]);
});

test("a wallet outlives a reset devnet, both as a folder and as an object", async () => {
  const box = sandbox();
  const [port] = await freePorts(1);
  const { devnet, client } = await startDevnet(box, port);
  const wallet = await Wallet.open(client, { dir: box.path("wallet") });
  await wallet.commit(TRANSFER);
  await devnet.stop("SIGKILL");
  await startDevnet(box, port, "--reset");

  const id = await wallet.commit(TRANSFER);
  expect(wallet.unfinished()).toEqual([id]);
  const send = box.start(SEND);
  await committed(send);
  const [finished] = await Promise.all([wallet.finish(id), client.call("mine", { blocks: 3 })]);
  expect(finished).toMatchObject({ status: "confirmed", nonce: 0 });
  expect(await send.ended).toMatchObject({ status: 0 });
  expect(await client.call("account", { address: bob.address })).toMatchObject({ balance: "1000000000014" });
});

test("a bid that died with a mempool is given up only once it can no longer be packed", async () => {
  const box = sandbox();
  const [port] = await freePorts(1);
  const { devnet, client } = await startDevnet(box, port);
  const wallet = await Wallet.open(client, { dir: box.path("wallet") });
  const overtaken = await wallet.commit(TRANSFER);
  const behindGap = await wallet.commit(TRANSFER);
  const lapsed = await wallet.commit({ ...TRANSFER, from: bob, expiry: 1 });
  await devnet.stop("SIGKILL");
  await startDevnet(box, port);

  const waiting = wallet.finish(behindGap);
  const usurper = wallet.finish(await wallet.commit(TRANSFER));
  await client.call("mine");
  await expect(wallet.finish(overtaken)).rejects.toThrow("another commitment was packed with nonce 0");
  await expect(wallet.finish(lapsed)).rejects.toThrow("expired at height 1");
  await client.call("mine", { blocks: 3 });
  expect(await Promise.all([usurper, waiting])).toMatchObject([{ status: "confirmed" }, { status: "confirmed" }]);
  expect(wallet.unfinished()).toEqual([]);
});

test("one client follows more bids than a node allows connections, through a restart", async () => {
  const box = sandbox();
  const [port] = await freePorts(1);
  const { devnet, client } = await startDevnet(box, port, "--block-size=300");
  const wallet = await Wallet.open(client, { dir: box.path("wallet") });
  const transfers = Array.from({ length: 300 }, (_, index) => ({ ...TRANSFER, from: index % 2 ? alice : bob }));
  const ids = await Promise.all(transfers.map((transfer) => wallet.commit(transfer)));
  const seen = new Set();
  const finished = Promise.all(ids.map((id) => wallet.finish(id, () => seen.add(id))));
  await expect.poll(() => seen.size, { timeout: 120_000 }).toBe(300);
  const sockets = process.getActiveResourcesInfo().filter((kind) => kind === "TCPSocketWrap");
  expect(sockets.length).toBeLessThan(64);

  // The mempool dies with the node, so the wallet must send every commitment again.
  await devnet.stop("SIGKILL");
  await startDevnet(box, port);
  await expect.poll(async () => (await client.call("status")).pending, { timeout: 120_000 }).toBe(300);
  await client.call("mine", { blocks: 3 });
  expect((await finished).map(({ status }) => status)).toEqual(ids.map(() => "confirmed"));
});
