import { ACT, COMMITMENT, REVEAL, signAct, signCommitment } from "@softbid/chain";
import { keyPairOf, signatures, toHex } from "@softbid/crypto";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Devnet, startDevnet } from "../../packages/devnet/src/public.ts";
import { readSecrets } from "../../packages/node/src/folder/node-folder.ts";
import { callOf, http, openSocket, post } from "./wire.ts";

/** Every method, with its parameters. None takes a key, and none signs. */
const METHODS = {
  status: [],
  genesis: [],
  params: ["height"],
  block: ["height", "hash"],
  blocks: ["to", "limit"],
  rawBlocks: ["from"],
  auction: ["height"],
  tx: ["id"],
  journey: ["id", "from"],
  queue: ["limit", "offset"],
  account: ["address", "limit", "sentBefore"],
  activity: ["address", "from"],
  balanceProof: ["address"],
  validators: [],
  vote: ["vote"],
  votes: [],
  setChanges: ["from"],
  slashes: ["to", "limit"],
  supply: [],
  mempool: ["limit"],
  peers: [],
  pack: ["height"],
  proof: ["id"],
  commit: ["commitments"],
  reveal: ["auction", "reveals"],
  mine: ["blocks"],
  estimate: ["bid", "slots", "patience"],
  escrow: ["envelopes"],
  escrowReceipts: ["ids"],
  "rpc.discover": [],
};
/** A devnet adds these. They would change the chain under the other tests, and have tests of their own. */
const CONTROLS = `snapshot revert stopNode restartNode partition delay heal addFollower misbehave behave setBalance
  addValidator removeValidator setParams`.split(/\s+/);
const CALLERS_FAULTS = [-32700, -32600, -32601, -32602, -32001, -32005];
const SEED = 2718;

let devnet: Devnet;
let secrets: string[];
let plausible: Record<string, fc.Arbitrary<unknown>>;

const hexOf = (size) => fc.uint8Array({ minLength: size, maxLength: size }).map(toHex);
const nearTo = (text) =>
  fc
    .tuple(fc.nat(text.length - 1), fc.constantFrom(..."01f"))
    .map(([at, digit]) => text.slice(0, at) + digit + text.slice(at + 1));

beforeAll(async () => {
  devnet = await startDevnet({ mining: false, params: { revealWindowMs: 0 } });
  const { client, accounts, nodes } = devnet;
  const { genesisHash } = await client.call("status");
  const keys = keyPairOf(accounts[0].secretKey);
  const opening = { recipient: keys.address, amount: 1n, bid: 5n, tip: 0n, salt: "5a".repeat(32) };
  const sign = (nonce) =>
    toHex(COMMITMENT.encode(signCommitment({ genesisHash, signatures }, keys, opening, { nonce, expiry: 1000 })));
  await client.call("commit", { commitments: [sign(0)] });
  await client.call("mine", { blocks: 3 });
  await client.call("commit", { commitments: [sign(1)] });
  await client.call("mine");

  const { peerKey, secretKey, beaconSecretKey } = readSecrets(nodes[0].dir);
  secrets = [peerKey.slice(0, 64), secretKey, beaconSecretKey, keys.secretKey, opening.salt];
  const { transactions } = await client.call("account", { address: accounts[0].address });
  // It is for block 0, which is past, so that it cannot change the chain under the other tests.
  const motion = { type: "validators", keep: [0], add: [] };
  const vote = { type: "vote", validator: 0, changes: 0, expiry: 0, motion };
  const number = fc.oneof(fc.nat(6), fc.constantFrom(-1, 0.5, 1000, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53, 1e300));
  const known = (text) => fc.oneof(fc.constant(text), nearTo(text));
  const listOf = (text) => fc.array(fc.oneof(known(text), hexOf(text.length / 2)), { maxLength: 4 });
  plausible = {
    ...Object.fromEntries(["height", "to", "from", "limit", "offset", "auction"].map((name) => [name, number])),
    bid: fc.constantFrom("0", "5", 7, "1000000", "1000001", "-1", "1e3"),
    slots: number,
    sentBefore: number,
    patience: fc.oneof(fc.constant(0), number),
    envelopes: fc.array(hexOf(300), { maxLength: 2 }),
    ids: fc.array(fc.oneof(...transactions.map(({ id }) => known(id))), { maxLength: 2 }),
    blocks: fc.constantFrom(0, 1, 10_001),
    hash: known((await client.call("block")).hash),
    id: fc.oneof(...transactions.map(({ id }) => known(id))),
    address: known(accounts[0].address),
    vote: known(toHex(ACT.encode(signAct({ genesisHash, signatures }, vote, secretKey)))),
    commitments: listOf(sign(2)),
    reveals: listOf(toHex(REVEAL.encode({ ...opening, position: 0 }))),
  };
});
afterAll(() => devnet.stop());

function expectSound(reply) {
  expect(reply.jsonrpc).toBe("2.0");
  expect("result" in reply).not.toBe("error" in reply);
  if (reply.error) {
    expect(CALLERS_FAULTS, reply.error.message).toContain(reply.error.code);
    // The longest lists every method.
    expect(reply.error.message).toMatch(/^[^\n]{10,600}$/);
  }
  const text = JSON.stringify(reply);
  expect(secrets.filter((secret) => text.includes(secret))).toEqual([]);
}

test("these are all the methods there are", async () => {
  for (const name of ["sign", "eth_sendTransaction", "constructor", "__proto__", "toString"]) {
    const { error } = (await post(devnet.rpcUrl, callOf(name))).json;
    expect(error.code).toBe(-32601);
    const listed = /Use one of (.*)\.$/.exec(error.message)[1].split(", ");
    expect(listed.sort()).toEqual([...Object.keys(METHODS), ...CONTROLS].sort());
  }
});

test.each(Object.entries(METHODS))("%s answers any parameters, and gives no secret away", async (method, names) => {
  const anyOf = (name) => (name === "blocks" ? fc.string() : fc.jsonValue({ maxDepth: 2 }));
  const params = fc.oneof(
    { weight: 3, arbitrary: fc.record(Object.fromEntries(names.map((name) => [name, plausible[name]]))) },
    fc.record(Object.fromEntries(names.map((name) => [name, plausible[name]])), { requiredKeys: [] }),
    fc.record(Object.fromEntries(names.map((name) => [name, anyOf(name)]))),
    fc.dictionary(fc.string({ unit: "binary" }), fc.jsonValue({ maxDepth: 1 }), { minKeys: 1, maxKeys: 2 }),
  );
  let results = 0;
  const answers = fc.asyncProperty(fc.array(params, { minLength: 1, maxLength: 10 }), async (batch) => {
    const { json } = await post(
      devnet.rpcUrl,
      batch.map((each, id) => callOf(method, each, id)),
    );
    expect(json.map(({ id }) => id)).toEqual([...batch.keys()]);
    json.forEach(expectSound);
    results += json.filter((reply) => "result" in reply).length;
  });
  await fc.assert(answers, { seed: SEED, numRuns: 40 });
  expect(results > 0).toBe(method !== "vote");
});

test("any bytes get a well-formed reply, and the same one over HTTP and WebSocket", async () => {
  const { ask } = await openSocket(devnet.rpcUrl);
  const call = JSON.stringify(callOf("pack", { height: 1 }));
  const part = (usual) => fc.oneof(fc.constant(usual), fc.jsonValue({ maxDepth: 2 }));
  const envelope = fc.record({ jsonrpc: part("2.0"), id: part(1), method: part("peers"), params: part({}) });
  const requests = fc.oneof(
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
    fc.json(),
    nearTo(call),
    fc.nat(call.length).map((length) => call.slice(0, length)),
    envelope,
    fc.array(envelope),
  );
  const answers = fc.asyncProperty(requests, async (request) => {
    const { status, json } = await post(devnet.rpcUrl, request);
    // Without an id it is a notification.
    if (status === 204) return;
    [json].flat().forEach(expectSound);
    expect(await ask(request)).toEqual(json);
  });
  await fc.assert(answers, { seed: SEED, numRuns: 400 });
});

test("after all that the node still mines, and its pages hold no secret", async () => {
  const { height } = await devnet.client.call("status");
  expect(await devnet.client.call("mine")).toEqual({ height: height + 1 });
  for (const path of ["/health", "/metrics"]) {
    const { status, body } = await http(devnet.rpcUrl + path);
    expect(status).toBe(200);
    expect(secrets.filter((secret) => body.includes(secret))).toEqual([]);
  }
});
