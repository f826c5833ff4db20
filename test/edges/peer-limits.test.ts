/** The figures here are those of docs/guides/network.md. */
import { multiaddr } from "@multiformats/multiaddr";
import { afterEach, describe, expect, test, vi } from "vitest";
import { frameOf, PROTOCOL } from "../../packages/node/src/network/link.ts";
import { RateLimit } from "../../packages/node/src/network/rate-limit.ts";
import { MESSAGE } from "../../packages/node/src/replica/messages.ts";
import { eventually, rawPeerOf, startBareHost, startNetwork, TOPIC } from "./peers.ts";

const MIB = 1024 * 1024;
const ASK = MESSAGE.encode({ type: "get-blocks", from: 1 });
const LARGE = { type: "blocks", from: 1, encodedBlocks: [Buffer.alloc(23 * MIB, "block")] };
const RATE = "it sent faster than the rate limit";

afterEach(() => void vi.restoreAllMocks());

/** A rate limit is then exactly its ten seconds' worth, on any machine. */
const stopTheClock = () => vi.spyOn(performance, "now").mockReturnValue(1);

async function connectedPair() {
  const receiver = await startNetwork();
  const sender = await startNetwork({ peers: [receiver.network.address] });
  await eventually(() => sender.peers.size + receiver.peers.size).toBe(2);
  return { sender, receiver, send: (message) => sender.network.send([...sender.peers], message) };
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
  const { sender, receiver, send } = await connectedPair();
  const reveal = { recipient: "22".repeat(20), amount: 1n, bid: 2n, tip: 0n, salt: "33".repeat(32) };
  const reveals = Array.from({ length: 2000 }, (_, position) => ({ ...reveal, position }));
  send(LARGE);
  sender.network.gossip({ type: "reveals", height: 1, reveals });

  await eventually(() => receiver.messages.length).toBe(2);
  const heard = (wanted) => receiver.messages.find(({ type }) => type === wanted);
  expect(LARGE.encodedBlocks[0].equals(heard("blocks").encodedBlocks[0])).toBe(true);
  expect(heard("reveals").reveals).toEqual(reveals);
  expect([...sender.warnings, ...receiver.warnings]).toEqual([]);
});

describe("a peer is dropped, and not let back in, for", () => {
  const NO_REVEALS = MESSAGE.encode({ type: "reveals", height: 1, reveals: [] });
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
    stopTheClock();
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

test("a peer may send 640 MiB at once, and is dropped for more", async () => {
  stopTheClock();
  const { receiver, send } = await connectedPair();
  for (let sentMib = 23; sentMib <= 640; sentMib += 23) {
    send(LARGE);
    await eventually(() => receiver.messages.splice(0).length).toBe(1);
  }
  expect(receiver.warnings).toEqual([]);
  send(LARGE);
  await eventually(() => receiver.warnings).toEqual([`dropped a peer: ${RATE}`]);
  expect(receiver.messages).toEqual([]);
});

test("past 64 MiB unsent, messages to a peer are dropped, and the link lives on", async () => {
  const { receiver, send } = await connectedPair();
  for (let from = 1; from <= 6; from++) send({ ...LARGE, from });
  await eventually(() => receiver.messages.length).toBe(3);
  send({ type: "get-blocks", from: 7 });
  await eventually(() => receiver.messages.at(-1).from).toBe(7);
  expect(receiver.messages.map(({ from }) => from)).toEqual([1, 2, 3, 7]);
});

test("whoever never says hello is cut off, with a stream or without, and a quiet peer is not", async () => {
  const node = await startNetwork();
  const address = multiaddr(node.network.address);
  const quiet = await rawPeerOf(node);
  const strangers = [await (await startBareHost()).dial(address), await (await startBareHost()).dial(address)];
  await strangers[0].newStream(PROTOCOL);
  await eventually(() => strangers.filter(({ status }) => status === "open").length).toBe(0);
  expect([node.peers.size, quiet.direct.status]).toEqual([1, "open"]);
});

test("a rate may be kept up for ever, and saved up for only so long", () => {
  const limit = new RateLimit(100, 10);
  expect(limit.allows(1000, 0)).toBe(true);
  expect(limit.allows(1, 0)).toBe(false);
  for (let second = 1; second <= 100; second++) expect(limit.allows(100, 1000 * second)).toBe(true);
  expect(limit.allows(1001, 9_000_000)).toBe(false);
});

test("a node takes 64 peers, and refuses the next", async () => {
  const node = await startNetwork();
  for (let count = 0; count < 64; count++) await rawPeerOf(node);
  await eventually(() => node.peers.size).toBe(64);
  await rawPeerOf(node);
  await eventually(() => node.warnings).toEqual(["refused a peer: this node has 64 peers already"]);
  expect(node.peers.size).toBe(64);
});
