/** Real libp2p on loopback. Each test sets up the node, and the peer that tries it. */
import { multiaddr } from "@multiformats/multiaddr";
import { fromHex } from "@softbid/crypto";
import { CERTIFIED_BLOCK } from "@softbid/node/chain/block";
import { RULES_VERSION } from "@softbid/node/chain/limits";
import { Client } from "@softbid/node/client/public";
import { Dialer } from "@softbid/node/network/dialer";
import { HELLO } from "@softbid/node/network/hello";
import { createHost } from "@softbid/node/network/libp2p";
import { frameOf, PROTOCOL } from "@softbid/node/network/link";
import { peerIdOf, randomPeerKey } from "@softbid/node/network/peer-key";
import { PeerNetwork } from "@softbid/node/network/peer-network";
import { RateLimit } from "@softbid/node/network/rate-limit";
import { startDevnet } from "@softbid/node/public";
import { MESSAGE } from "@softbid/node/replica/messages";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { sandbox } from "../support/sandbox.ts";

const MIB = 1024 * 1024;
const GENESIS = "11".repeat(32);
const TOPIC = `softbid/${GENESIS}/bids`;
const ANY_PORT = "/ip4/127.0.0.1/tcp/0";
const eventually = (read) => expect.poll(read, { timeout: 60_000 });
const ASK = MESSAGE.encode({ type: "get-blocks", from: 1 });

afterEach(() => void vi.useRealTimers().restoreAllMocks());

/** The network layer alone. It keeps what it hears and what it warns of. */
async function startNetwork({ genesisHash = GENESIS, peers = [], answer = () => {} } = {}) {
  const seen = { peers: new Set(), messages: [], warnings: [] };
  const log = { debug() {}, info() {}, warn: (_, text) => seen.warnings.push(text) };
  const options = { genesisHash, peers, log, listen: ANY_PORT, onFault: (error) => seen.warnings.push(error) };
  const network = new PeerNetwork({ ...options, secretKey: await randomPeerKey() });
  await network.start({
    peerUp: (peer) => seen.peers.add(peer),
    peerDown: (peer) => seen.peers.delete(peer),
    receive({ peer, message, judged }) {
      seen.messages.push(message);
      judged?.("accept");
      answer(message, (reply) => network.send([peer], reply));
    },
  });
  onTestFinished(() => network.stop());
  return { network, ...seen };
}

/** A bare libp2p host that has greeted the node, and can then write any bytes. */
async function rawPeerOf({ network }, hello = {}) {
  const watcher = { admitsFrame: () => true, admitsMessages: () => true, frameTooLarge() {}, streamFailed() {} };
  const secretKey = await randomPeerKey();
  const host = await createHost({ secretKey, listen: ANY_PORT, topic: TOPIC, watcher, isBanned: () => false });
  onTestFinished(() => host.stop());
  await host.start();
  const greet = async () => {
    const stream = await host.dialProtocol(multiaddr(network.address), PROTOCOL);
    const usual = { genesisHash: GENESIS, rulesVersion: RULES_VERSION, port: 0, peers: [] };
    stream.send(frameOf(HELLO.encode({ ...usual, ...hello })));
    return stream;
  };
  const direct = await greet();
  const gossip = async () => {
    const streams = host.services.gossip.streamsOutbound;
    await eventually(() => streams.size).toBe(1);
    return [...streams.values()][0].rawStream;
  };
  return { direct, gossip, greet };
}

function varint(value) {
  return value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)];
}
const prefixed = (bytes) => Buffer.concat([Buffer.from(varint(bytes.length)), bytes]);
const field = (number, bytes) => Buffer.concat([Buffer.of(8 * number + 2), prefixed(bytes)]);
const repeated = (bytes, count) => Buffer.alloc(bytes.length * count, bytes);

/** In the protobuf of the pubsub specification. */
function gossipFrame(data, copies = 1) {
  return prefixed(repeated(field(2, Buffer.concat([field(2, data), field(4, Buffer.from(TOPIC))])), copies));
}

test("the largest honest messages get through, directly and by gossip", async () => {
  const receiver = await startNetwork();
  const sender = await startNetwork({ peers: [receiver.network.address] });
  await eventually(() => sender.peers.size + receiver.peers.size).toBe(2);
  const block = Buffer.alloc(23 * MIB, "block");
  const reveal = { recipient: "22".repeat(20), amount: 1n, bid: 2n, tip: 0n, salt: "33".repeat(32) };
  const reveals = Array.from({ length: 2000 }, (_, position) => ({ ...reveal, position }));
  sender.network.send([...sender.peers], { type: "blocks", from: 1, encodedBlocks: [block] });
  sender.network.gossip({ type: "reveals", height: 1, reveals });

  await eventually(() => receiver.messages.length).toBe(2);
  const heard = (wanted) => receiver.messages.find(({ type }) => type === wanted);
  expect(block.equals(heard("blocks").encodedBlocks[0])).toBe(true);
  expect(heard("reveals").reveals).toEqual(reveals);
  expect([...sender.warnings, ...receiver.warnings]).toEqual([]);
});

describe("a peer is dropped, and not let back in, for", () => {
  const NO_REVEALS = MESSAGE.encode({ type: "reveals", height: 1, reveals: [] });
  const RATE = "it sent faster than the rate limit";
  test.each([
    ["a message above 24 MiB", "direct", () => Buffer.of(1, 128, 0, 1), "it sent a message of 25165825 bytes"],
    ["an unknown message", "direct", () => frameOf(Buffer.of(200)), "it sent a malformed message"],
    ["a trailing byte", "direct", () => frameOf(Buffer.of(...ASK, 0)), "it sent a malformed message"],
    ["a flood of messages", "direct", () => repeated(frameOf(ASK), 50_001), RATE],
    ["gossip above 24 MiB", "gossip", () => Buffer.from(varint(24 * MIB + 1)), "above the size limit"],
    ["gossip that is not bids", "gossip", () => gossipFrame(ASK), "it sent a malformed message"],
    ["a flood of repeated gossip", "gossip", () => repeated(gossipFrame(NO_REVEALS, 1000), 51), RATE],
    ["a flood of empty gossip", "gossip", () => repeated(prefixed(field(3, Buffer.of())), 200_001), RATE],
  ])("%s", async (_, way, bytes, reason) => {
    // With the clock stopped, a rate limit is exactly its ten seconds' worth, on any machine.
    vi.spyOn(performance, "now").mockReturnValue(1);
    const node = await startNetwork();
    const peer = await rawPeerOf(node);
    await eventually(() => node.peers.size).toBe(1);
    (way === "direct" ? peer.direct : await peer.gossip()).send(bytes());

    await eventually(() => node.peers.size).toBe(0);
    expect(node.warnings).toEqual([expect.stringMatching(`^dropped a peer: .*${reason}`)]);
    expect(node.messages.length).toBeLessThanOrEqual(50_000);
    await eventually(() => peer.direct.status).not.toBe("open");
    await expect(peer.greet()).rejects.toThrow();

    await startNetwork({ peers: [node.network.address] });
    await eventually(() => node.peers.size).toBe(1);
  });
});

test("a rate may be kept up for ever, and saved up for only so long", () => {
  const limit = new RateLimit(100, 10);
  expect(limit.allows(1000, 0)).toBe(true);
  expect(limit.allows(1, 0)).toBe(false);
  for (let second = 1; second <= 100; second++) expect(limit.allows(100, 1000 * second)).toBe(true);
  expect(limit.allows(1001, 9_000_000)).toBe(false);
});

test("a peer can introduce only peers on the hosts that the operator named", async () => {
  vi.useFakeTimers();
  const id = peerIdOf(await randomPeerKey());
  const connect = vi.fn(() => new Promise(() => {}));
  const dialer = new Dialer(["/dns4/named.invalid/tcp/1"], connect);
  for (const host of ["named", "stranger"]) dialer.learn(`/dns4/${host}.invalid/tcp/2/p2p/${id}`);
  vi.runAllTimers();
  expect(connect.mock.calls).toEqual([[`/dns4/named.invalid/tcp/2/p2p/${id}`]]);
});

test("a node takes 64 peers, and refuses the next", async () => {
  const node = await startNetwork();
  for (let count = 0; count < 64; count++) await rawPeerOf(node);
  await eventually(() => node.peers.size).toBe(64);
  await rawPeerOf(node);
  await eventually(() => node.warnings).toEqual(["refused a peer: this node has 64 peers already"]);
  expect(node.peers.size).toBe(64);
});

test("a peer with other rules is refused", async () => {
  const node = await startNetwork();
  await rawPeerOf(node, { rulesVersion: 99 });
  await eventually(() => node.warnings).toEqual([expect.stringContaining("it follows rules version 99, not 1")]);
  expect(node.peers.size).toBe(0);
});

test("a peer with another genesis is refused, and both sides say so", async () => {
  const box = sandbox();
  await Promise.all(["a", "b"].map((dir) => box.json(`init --dir ${dir} --validators 1`)));
  const first = await box.serve("node --dir a/node0");
  const second = await box.serve(`node --dir b/node0 --peer ${first.nodes[0].p2p}`);
  const refusal = /refused a peer: it has another genesis, (\w+) and not (\w+)\. Give both the same genesis/;
  const said = await Promise.all([first, second].map(async (node) => (await node.says(refusal)).slice(1)));
  const [a, b] = await Promise.all([first, second].map(({ nodes }) => new Client(nodes[0].rpc).call("status")));
  const [hashA, hashB] = [a, b].map(({ genesisHash }) => genesisHash.slice(0, 12));
  expect(said).toEqual([
    [hashB, hashA],
    [hashA, hashB],
  ]);
  expect([a.peers, b.peers]).toEqual([0, 0]);
});

test("peers that serve false blocks are dropped, and the node catches up from a true one", async () => {
  const box = sandbox();
  const devnet = await startDevnet({ dir: box.path("net"), mining: false });
  onTestFinished(() => devnet.stop());
  await devnet.client.call("mine", { blocks: 3 });
  const { genesisHash, hash } = await devnet.client.call("status");
  const encodedBlocks = (await devnet.client.call("rawBlocks", { from: 1 })).map(fromHex);
  const follower = await box.serve("node --dir follower --genesis net/genesis.json");
  const client = new Client(follower.nodes[0].rpc);

  async function offer(blocks) {
    const status = { height: 4, round: 0, hasProposal: false, statements: [], prevotes: [], precommits: [] };
    const answer = ({ type }, reply) =>
      reply(type === "status" ? { type, status } : { type: "blocks", from: 1, encodedBlocks: blocks });
    return startNetwork({ genesisHash, peers: [follower.nodes[0].p2p], answer });
  }
  const [first, second] = encodedBlocks.map((encoded) => CERTIFIED_BLOCK.decode(encoded));
  const header = { ...first.block.header, stateRoot: "44".repeat(32) };
  const falseBlocks = [
    CERTIFIED_BLOCK.encode({ ...first, block: { ...first.block, header } }),
    CERTIFIED_BLOCK.encode({ ...first, block: { ...first.block, statements: [] } }),
    CERTIFIED_BLOCK.encode({ ...first, certificate: second.certificate }),
    encodedBlocks[0].subarray(1),
  ];
  for (const [index, block] of falseBlocks.entries()) {
    const liar = await offer([block]);
    await follower.until(() => follower.stderr.split("dropped a peer: it served a false block 1").length > index + 1);
    await eventually(() => liar.peers.size).toBe(0);
    expect(await client.call("status")).toMatchObject({ height: 0, peers: 0 });
  }
  await offer(encodedBlocks);
  await eventually(() => client.call("status")).toMatchObject({ height: 3, hash });
});
