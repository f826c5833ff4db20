/** The figures here are those of docs/reference/rpc.md. */
import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { COMMITMENT, REVEAL, signCommitment } from "@softbid/chain";
import { keyPairOf, signatures, toHex } from "@softbid/crypto";
import { planNetwork, writeNetwork } from "@softbid/devnet";
import { faucetAccount } from "@softbid/node/setup";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { type Devnet, startDevnet } from "../../packages/devnet/src/public.ts";
import { Backlog } from "../../packages/node/src/rpc/backlog.ts";
import { startRpcServer } from "../../packages/node/src/rpc/server.ts";
import { openNode } from "../../packages/node/src/runtime/node.ts";
import { scratchFolders } from "./folders.ts";
import { callOf, openSocket, post } from "./wire.ts";

const MIB = 1024 * 1024;
const OPENING = { recipient: "22".repeat(20), amount: 1n, bid: 5n, tip: 0n, salt: "33".repeat(32) };
const folder = scratchFolders();
const eventually = (read) => expect.poll(read, { timeout: 60_000 });
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const padded = (call, bytes) => JSON.stringify(call).padEnd(bytes);
const overLimit = (text) => ({ error: { code: -32005, message: expect.stringContaining(text) } });
const commitmentOf = (genesisHash, keys, nonce) =>
  signCommitment({ genesisHash, signatures }, keys, OPENING, { nonce, expiry: 1000 });

describe("a node", () => {
  let devnet: Devnet;
  const send = (body, headers?) => post(devnet.rpcUrl, body, headers);

  beforeAll(async () => {
    devnet = await startDevnet({ mining: false, params: { revealWindowMs: 0, maxPerAccount: 2000 } });
  });
  afterAll(() => devnet.stop());

  test("takes a request of 4 MiB, and not a byte more", async () => {
    const [largest, tooLarge] = [0, 1].map((extra) => padded(callOf("peers"), 4 * MIB + extra));
    for (const headers of [{}, { "transfer-encoding": "chunked" }]) {
      expect((await send(largest, headers)).json.result).toEqual([]);
      expect(await send(tooLarge, headers)).toMatchObject({ status: 413, json: overLimit("4194304 bytes") });
    }
    const { socket, ask } = await openSocket(devnet.rpcUrl);
    expect((await ask(largest)).result).toEqual([]);
    socket.send(tooLarge);
    expect((await once(socket, "close"))[0]).toBe(1009);
  });

  test("refuses a large request by its stated length, without waiting for it", async () => {
    expect((await send("", { "content-length": 1e12, connection: "close" })).status).toBe(413);
  });

  test("takes JSON 16 levels deep, and does not count brackets in strings", async () => {
    const nested = (depth) => `${"[".repeat(depth)}${"]".repeat(depth)}`;
    expect((await send(nested(16))).json).toMatchObject([{ error: { code: -32600 } }]);
    for (const depth of [17, 2_000_000]) expect((await send(nested(depth))).json).toMatchObject(overLimit("16 levels"));
    expect((await send(callOf("peers", {}, `"${nested(99)}`))).json.result).toEqual([]);
  });

  test("takes 1,000 calls in a batch and 2,000 items in a call", async () => {
    expect((await send(times(1000, () => callOf("peers")))).json).toHaveLength(1000);
    expect((await send(times(1001, () => callOf("mine")))).json).toMatchObject(overLimit("1000 calls"));
    expect((await devnet.client.call("status")).height).toBe(0);
    const reveal = (count) => callOf("reveal", { auction: 9, reveals: Array(count).fill("00".repeat(REVEAL.size)) });
    expect((await send(reveal(2000))).json.result).toHaveLength(2000);
    expect((await send(reveal(2001))).json.error.message).toContain("up to 2000 items");
  });

  test("takes a full block of bids as fast as they can be sent", async () => {
    const { client, accounts } = devnet;
    const { genesisHash } = await client.call("status");
    const refusalsOf = async (batch) => (await send(batch)).json.flatMap((reply) => reply.result ?? [reply]);
    const batches = accounts.map(({ secretKey }) => {
      const keys = keyPairOf(secretKey);
      const encoded = (nonce) => toHex(COMMITMENT.encode(commitmentOf(genesisHash, keys, nonce)));
      return times(1000, (id) => callOf("commit", { commitments: [2 * id, 2 * id + 1].map(encoded) }, id));
    });
    expect((await Promise.all(batches.map(refusalsOf))).flat()).toEqual(Array(20_000).fill(null));

    const { height: auction } = await client.call("mine");
    const revealOf = (position) =>
      callOf("reveal", { auction, reveals: [toHex(REVEAL.encode({ ...OPENING, position }))] });
    const replies = times(200, (batch) => refusalsOf(times(100, (at) => revealOf(100 * batch + at))));
    expect((await Promise.all(replies)).flat()).toEqual(Array(20_000).fill(null));
    await client.call("mine", { blocks: 2 });
    expect((await client.call("auction", { height: auction })).bids).toHaveLength(20_000);
  });

  test("keeps 16 subscriptions on a socket, and tells each of a block", async () => {
    const { ask, next } = await openSocket(devnet.rpcUrl);
    const subscribe = callOf("subscribe", { topic: "blocks" });
    const [ended, ...kept] = (await ask(Array(16).fill(subscribe))).map(({ result }) => result);
    expect(await ask(subscribe)).toMatchObject(overLimit("16 subscriptions"));
    expect((await (await openSocket(devnet.rpcUrl)).ask(callOf("unsubscribe", { id: ended }))).result).toBe(false);
    expect((await ask(callOf("unsubscribe", { id: ended }))).result).toBe(true);
    const { height } = await devnet.client.call("mine");
    for (const subscription of kept) expect((await next()).params).toMatchObject({ subscription, result: { height } });
    expect(await ask(subscribe)).toHaveProperty("result");
  });
});

test("the mempool takes 100,000 commitments", async () => {
  const dir = folder();
  // One of two is no quorum, so it never drafts a block from the stand-in statement below.
  writeNetwork(dir, await planNetwork({ validators: 2, rpcPort: 0 }));
  const { node, replica } = await openNode({ dir: join(dir, "node0"), mining: false });
  onTestFinished(() => node.stop());
  const last = [0, 1].map((nonce) => commitmentOf(node.genesisHash, faucetAccount(), nonce));
  // Put straight into the pool, which spares signing them. Each is its sender's first, and listed, so none gives way.
  const filling = Array.from({ length: 99_999 }, (_, index) => ({ ...last[0], sender: `${index}`.padStart(40, "0") }));
  const pending = filling.map(({ sender }) => ({ sender, count: 1 }));
  replica.mempool.standBy({ statement: { validator: 0, pending }, items: { commitments: filling, reveals: [] } });
  const commitments = last.map((commitment) => toHex(COMMITMENT.encode(commitment)));
  const { json } = await post(node.rpcUrl, [callOf("commit", { commitments }), callOf("mempool", { limit: 0 })]);
  expect(json[0].result).toEqual([null, { reason: "mempool-full", message: expect.stringContaining("100000") }]);
  expect(json[1].result).toMatchObject({ pending: 100_000, limit: 100_000 });
});

/** The real server, with three methods: `large` gives a MiB, `wait` waits for `release`, and any other gives 0. */
async function startServer() {
  const gate = Promise.withResolvers();
  const counts = { large: 0, wait: 0, other: 0, reveal: 0, proof: 0 };
  const results = { large: "x".repeat(MIB), wait: gate.promise, other: 0, reveal: 1, proof: 2 };
  const call = async (method) => {
    counts[method]++;
    return results[method];
  };
  const allowed = { hosts: [], origins: [] };
  const { url, close } = await startRpcServer({ host: "127.0.0.1", port: 0, allowed, call, pages: new Map() });
  onTestFinished(close);
  const openConnection = async () => {
    const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
    onTestFinished(() => void socket.destroy());
    await once(socket, "connect");
    return socket;
  };
  const ask = () => post(url, callOf("other"), { connection: "close" });
  return { url, counts, ask, openConnection, release: () => gate.resolve(0) };
}

function rawPost(call) {
  const body = JSON.stringify(call);
  return `POST / HTTP/1.1\r\nhost: localhost\r\ncontent-length: ${body.length}\r\n\r\n${body}`;
}

describe("the server", () => {
  const BUSY = { status: 503, json: overLimit("too many requests open") };

  test("holds 64 MiB of requests at once", async () => {
    const { url, counts, ask, release } = await startServer();
    const held = times(16, () => post(url, padded(callOf("wait"), 4 * MIB)));
    await eventually(() => counts.wait).toBe(16);
    expect(await ask()).toMatchObject(BUSY);
    expect(await (await openSocket(url)).ask(callOf("other"))).toMatchObject(BUSY.json);
    release();
    expect((await Promise.all(held)).map(({ status }) => status)).toEqual(Array(16).fill(200));
    expect((await ask()).status).toBe(200);
  });

  test("holds 2,048 requests at once", async () => {
    const { counts, ask, openConnection, release } = await startServer();
    (await openConnection()).write(rawPost(callOf("wait")).repeat(2048));
    await eventually(() => counts.wait).toBe(2048);
    expect(await ask()).toMatchObject(BUSY);
    release();
    expect((await ask()).status).toBe(200);
  });

  test("answers a proof and a reveal even then", async () => {
    const { url, counts, openConnection, release } = await startServer();
    (await openConnection()).write(rawPost(callOf("wait")).repeat(2048));
    await eventually(() => counts.wait).toBe(2048);
    expect((await post(url, callOf("reveal"))).json.result).toBe(1);
    expect((await (await openSocket(url)).ask(callOf("proof"))).result).toBe(2);
    expect(await post(url, padded(callOf("reveal"), 4097))).toMatchObject(BUSY);
    release();
  });

  test("forgets requests that their clients give up half way", async () => {
    const { url, openConnection } = await startServer();
    const head = `POST / HTTP/1.1\r\nhost: localhost\r\ncontent-length: ${4 * MIB}\r\n\r\n`;
    for (let client = 0; client < 17; client++) {
      await once((await openConnection()).end(head.padEnd(4 * MIB)).resume(), "close");
    }
    await eventually(() => post(url, padded(callOf("other"), 4 * MIB))).toMatchObject({ status: 200 });
  });

  test("holds 256 WebSockets among 1,024 connections", async () => {
    const { url, ask, openConnection } = await startServer();
    const sockets = await Promise.all(times(256, () => openSocket(url)));
    await expect(openSocket(url)).rejects.toThrow("503");
    for (let count = 256; count < 1024; count++) await openConnection();
    expect(await ask()).toMatchObject({ status: 503, json: overLimit("1024 connections") });
    sockets[0].socket.terminate();
    await eventually(ask).toMatchObject({ status: 200 });
  });

  test("ends a batch whose reply has passed 32 MiB", async () => {
    const { url, counts } = await startServer();
    const { json } = await post(url, Array(1000).fill(callOf("large")));
    expect(counts.large).toBe(32);
    expect(json.slice(32)).toMatchObject(Array(968).fill(overLimit("Split the batch")));
  });

  test("cuts off a client that leaves 64 MiB unread, and serves one that reads", async () => {
    const { url, counts } = await startServer();
    const { socket } = await openSocket(url);
    socket.on("error", () => {}).pause();
    for (let count = 0; count < 1000; count++) socket.send(JSON.stringify(callOf("large")));
    // Only a write shows a paused socket that it was cut off.
    await eventually(() => socket.ping() ?? socket.readyState).toBe(socket.CLOSED);
    expect(counts.large).toBeGreaterThan(64);
    expect(counts.large).toBeLessThan(128);
    const reader = await openSocket(url);
    for (let count = 0; count < 70; count++) expect((await reader.ask(callOf("large"))).result).toHaveLength(MIB);
  });
});

test("past 256 MiB unread in all, the client with the most is cut off", () => {
  const backlog = new Backlog();
  const clients = [50, 60, 50, 50, 50, 1].map((mebibytes) => {
    const client = new PassThrough();
    backlog.track(client);
    backlog.begin(client).grow(mebibytes * MIB);
    return client;
  });
  expect(clients.map(({ destroyed }) => destroyed)).toEqual([false, true, false, false, false, false]);
});
