import { execFile } from "node:child_process";
import { readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Rules } from "@softbid/chain";
import { Level } from "level";
import { beforeAll, describe, expect, test } from "vitest";
import { Client, Wallet } from "../packages/client/src/public.ts";
import { startDevnet, startNode } from "../packages/devnet/src/public.ts";
import { readNodeFolder } from "../packages/node/src/folder/node-folder.ts";
import { loadRules } from "../packages/node/src/runtime/stores.ts";
import { ChainStore } from "../packages/node/src/store/chain-store.ts";
import { StoreError } from "../packages/node/src/store/errors.ts";
import { KEYS } from "../packages/node/src/store/keys.ts";
import { SigningStore } from "../packages/node/src/store/signing-store.ts";
import { contentsOf, scratchFolders } from "./edges/folders.ts";

const folder = scratchFolders();
const run = promisify(execFile);
const start = (dir) => startNode({ dir, rpcPort: 0, listen: "/ip4/127.0.0.1/tcp/0", mining: false });
const HEIGHT = 40;
const DAMAGED = /^the store .* is damaged: .*delete that folder and start again.*$/i;

/** One stopped validator twice: with its writes still in LevelDB's logs, and with them moved into tables. */
const stopped = { logs: "", tables: "" };
let rules: Rules;
let answers: unknown[];
let transactionId: string;

async function answersOf(client) {
  return Promise.all([
    client.call("blocks", { limit: HEIGHT }),
    client.call("rawBlocks", { from: 1 }),
    client.call("block", { hash: (await client.call("block", { height: 7 })).hash }),
    client.call("tx", { id: transactionId }),
    client.call("proof", { id: transactionId }),
    client.call("supply"),
    client.call("validators"),
  ]);
}

beforeAll(async () => {
  const devnet = await startDevnet({ dir: folder(), mining: false, params: { revealWindowMs: 0 } });
  const wallet = await Wallet.open(devnet.client, { dir: folder() });
  const [from, to] = devnet.accounts;
  transactionId = await wallet.commit({ from, to: to.address, amount: 1n, bid: 5n });
  await devnet.client.call("mine", { blocks: HEIGHT });
  answers = await answersOf(devnet.client);
  await devnet.stop();
  stopped.logs = devnet.nodes[0].dir;
  stopped.tables = folder(stopped.logs);
  await (await start(stopped.tables)).stop();
  rules = await loadRules(readNodeFolder(stopped.logs).genesis);
});

/** Every way in which these tests damage one file of a store. */
function* damages(store, flipsPerFile) {
  for (const name of readdirSync(store)) {
    const { size } = statSync(join(store, name));
    yield { what: `${name} missing`, name, apply: (path) => rmSync(path) };
    if (size === 0 || name.startsWith("LOG")) continue;
    for (const length of [0, size >> 1, size - 2]) {
      yield { what: `${name} cut to ${length}`, name, apply: (path) => truncateSync(path, length) };
    }
    const flips = size > 1000 ? flipsPerFile : 3;
    for (let step = 0; step < flips; step++) {
      const at = Math.floor(((size - 1) * step) / (flips - 1));
      const apply = (path) =>
        writeFileSync(
          path,
          readFileSync(path).map((byte, i) => (i === at ? byte ^ 0x44 : byte)),
        );
      yield { what: `${name} flipped at ${at}`, name, apply };
    }
  }
}

/** After each damage, `read` must give what it gave before, or fail with the remedy, and fail again on a second try. */
async function expectWholeOrRefused(store, read) {
  const whole = await read(folder(store));
  let refusals = 0;
  for (const { what, name, apply } of damages(store, 24)) {
    const path = folder(store);
    apply(join(path, name));
    const outcome = await read(path).catch((error) => error);
    if (outcome instanceof Error) {
      refusals++;
      expect(outcome.message, what).toMatch(DAMAGED);
      await expect(read(path), `${what}, again`).rejects.toThrow(DAMAGED);
    } else {
      expect(outcome, what).toEqual(whole);
    }
  }
  expect(refusals).toBeGreaterThan(20);
}

async function readSigned(path) {
  const store = await SigningStore.open(path, rules.genesisHash);
  return store.load().finally(() => store.close());
}

async function readChain(path) {
  const store = await ChainStore.open(path, rules);
  try {
    const { height, state } = await store.loadChain();
    const blocks = [];
    for (let at = 1; at <= height; at++) blocks.push(await store.block(at), await store.digest(at));
    return JSON.stringify([state.hash, blocks], (_, value) => (typeof value === "bigint" ? `${value}` : value));
  } finally {
    await store.close();
  }
}

describe.each(["logs", "tables"])("with writes in LevelDB's %s", (kind) => {
  test("a restarted node gives the same answers, and mines on", async () => {
    const node = await start(folder(stopped[kind]));
    const client = new Client(node.rpcUrl);
    expect(await answersOf(client)).toEqual(answers);
    expect(await client.call("mine")).toEqual({ height: HEIGHT + 1 });
    await node.stop();
  });

  test("damage never changes the signing record unnoticed", async () => {
    expect((await readSigned(folder(join(stopped[kind], "signed"))))?.height).toBeGreaterThanOrEqual(HEIGHT);
    await expectWholeOrRefused(join(stopped[kind], "signed"), readSigned);
  });

  test("damage never changes the chain unnoticed", () => expectWholeOrRefused(join(stopped[kind], "chain"), readChain));
});

test("a signing record reads back with its large parts, and a lost part is not replaced by an older one", async () => {
  const chain = await ChainStore.open(folder(join(stopped.logs, "chain")), rules);
  const { block, certificate } = await chain.block(1);
  await chain.close();
  const vote = {
    type: "prevote",
    height: 1,
    round: 0,
    validator: 0,
    value: "ab".repeat(32),
    signature: block.signature,
  };
  const witnessOf = (count) => ({
    statement: block.statements[0],
    items: { commitments: Array(count).fill(block.pack[0]), reveals: [] },
  });
  const { height, round, miner } = block.header;
  const proposed = { ...vote, type: "proposal", height, round, validator: miner };
  const record = {
    height: 1,
    votes: [vote],
    locked: { round: 0, value: vote.value },
    valid: { proposal: { vote: proposed, block }, prevotes: certificate },
    witness: witnessOf(1000),
  };
  const path = folder();
  const store = await SigningStore.open(path, rules.genesisHash);
  await store.save({ ...record, votes: [], witness: witnessOf(1) });
  await store.save({ ...record, votes: [] });
  await store.save(record);
  await store.close();
  expect(await readSigned(folder(path))).toEqual(record);

  // The middle of the log is the second write, and LevelDB carries on with the third.
  const log = join(path, readdirSync(path).filter((name) => name.endsWith(".log"))[0]);
  writeFileSync(log, readFileSync(log).fill(7, 50_000, 50_010));
  await expect(readSigned(path)).rejects.toThrow(/damaged: a record is missing/);
});

test.each(["chain", "signed"])("a node refuses a damaged %s store, and the remedy works", async (store) => {
  const devnet = await startDevnet({ dir: folder(), validators: 4, params: { blockTimeMs: 50 } });
  try {
    const { dir } = devnet.nodes[3];
    const heightOf = async ({ rpcUrl }) => (await new Client(rpcUrl).call("status")).height;
    await expect.poll(() => heightOf(devnet.nodes[3]), { timeout: 60_000 }).toBeGreaterThan(2);
    await devnet.nodes[3].stop();
    rmSync(join(dir, store, "CURRENT"));
    await expect(startNode({ dir, rpcPort: 0 })).rejects.toThrow(DAMAGED);

    const stoppedAt = await heightOf(devnet.nodes[0]);
    await expect.poll(() => heightOf(devnet.nodes[0]), { timeout: 60_000 }).toBeGreaterThan(stoppedAt + 1);
    rmSync(join(dir, store), { recursive: true });
    const node = await startNode({ dir, rpcPort: 0 });
    await expect.poll(() => heightOf(node), { timeout: 60_000 }).toBeGreaterThan(stoppedAt + 2);
    await node.stop();
    expect(await devnet.client.call("slashes")).toEqual([]);
  } finally {
    await devnet.stop();
  }
});

test("damage that is found only on a later read stops the running node", async () => {
  const dir = folder(stopped.tables);
  const level = new Level(join(dir, "chain"), { keyEncoding: "view" });
  await level.put(KEYS.result(7), "not what was written");
  await level.close();
  const node = await start(dir);
  const fault = node.stopped.catch((error) => error.message);
  await expect(new Client(node.rpcUrl).call("block", { height: 7 })).rejects.toThrow(DAMAGED);
  expect(await fault).toMatch(/a record fails its checksum.*fetch the chain from its peers/);
});

test("a store in use is refused, in this process and then still in another", async () => {
  const path = folder(join(stopped.tables, "chain"));
  const store = await ChainStore.open(path, rules);
  await expect(ChainStore.open(path, rules)).rejects.toThrow(/is in use by another node/);
  const open = `new (require("level").Level)(process.argv[1]).open().catch((error) => console.log(error.cause.code))`;
  expect((await run(process.execPath, ["-e", open, path])).stdout).toBe("LEVEL_LOCKED\n");
  await store.close();
  await (await ChainStore.open(path, rules)).close();
});

test.each([
  ["chain", { format: 3 }, /store format 3, and this release reads up to 2. Upgrade softbid/],
  ["signed", { format: 3 }, /store format 3, and this release reads up to 2. Upgrade softbid/],
  ["chain", { format: 1, genesisHash: "00".repeat(32) }, /another genesis/],
])("a %s store labelled %j is refused untouched", async (store, label, message) => {
  const dir = folder(stopped.logs);
  writeFileSync(join(dir, store, "softbid-store.json"), JSON.stringify(label));
  const before = contentsOf(dir);
  const error = await start(dir).catch((error) => error);
  expect(error).toBeInstanceOf(StoreError);
  expect(error.message).toMatch(message);
  expect(contentsOf(dir)).toEqual(before);
});

test.skipIf(process.platform === "win32")("a failing write stops the node, and loses no final block", async () => {
  const dir = folder(stopped.tables);
  const script = fileURLToPath(new URL("edges/mine-until-fault.ts", import.meta.url));
  // A limit on the size of files fails a write part of the way through, as a full disk does.
  const { stdout } = await run(
    "sh",
    ["-c", 'ulimit -f 100; exec "$0" --import tsx "$1" "$2"', process.execPath, script, dir],
    {
      env: { ...process.env, TSX_DISABLE_CACHE: "1" },
    },
  );
  const lines = stdout.trim().split("\n");
  expect(lines.pop()).toMatch(/^the disk that holds .* is full. Free some space and start again/);
  const lastFinal = Number(lines.pop());
  expect(lastFinal).toBeGreaterThan(HEIGHT);

  const node = await start(dir);
  const client = new Client(node.rpcUrl);
  expect((await client.call("status")).height).toBe(lastFinal);
  expect(await client.call("mine")).toEqual({ height: lastFinal + 1 });
  expect(await client.call("slashes")).toEqual([]);
  await node.stop();
});
