import { CERTIFIED_BLOCK } from "@softbid/chain";
import { fromHex } from "@softbid/crypto";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { Client } from "../../packages/client/src/public.ts";
import { startDevnet } from "../../packages/devnet/src/public.ts";
import { Dialer } from "../../packages/node/src/network/dialer.ts";
import { peerIdOf, randomPeerKey } from "../../packages/node/src/network/peer-key.ts";
import { sandbox } from "../support/sandbox.ts";
import { eventually, rawPeerOf, startNetwork } from "./peers.ts";

afterEach(() => void vi.useRealTimers());

test("a peer can introduce only peers on the hosts that the operator named", async () => {
  vi.useFakeTimers();
  const id = peerIdOf(await randomPeerKey());
  const connect = vi.fn(() => new Promise(() => {}));
  const dialer = new Dialer(["/dns4/named.invalid/tcp/1"], connect);
  for (const host of ["named", "stranger"]) dialer.learn(`/dns4/${host}.invalid/tcp/2/p2p/${id}`);
  vi.runAllTimers();
  expect(connect.mock.calls).toEqual([[`/dns4/named.invalid/tcp/2/p2p/${id}`]]);
});

test("a peer with other rules is refused", async () => {
  const node = await startNetwork();
  await rawPeerOf(node, { rulesVersion: 99 });
  await eventually(() => node.warnings).toEqual([expect.stringContaining("it follows rules version 99, not 3")]);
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

test("a node that refuses a peer stays on the line, so that a slow peer can still read why", async () => {
  const node = await startNetwork();
  const foreign = { genesisHash: "22".repeat(32) };
  const { direct } = await rawPeerOf(node, foreign);
  await eventually(() => direct.remoteWriteStatus).toBe("closed");
  // Another whole handshake gives a hang-up the time to arrive.
  await rawPeerOf(node, foreign);
  await eventually(() => node.warnings.length).toBe(2);
  expect(direct.writeStatus).toBe("writable");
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
