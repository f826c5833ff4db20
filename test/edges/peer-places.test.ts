import { once } from "node:events";
import { connect } from "node:net";
import { multiaddr } from "@multiformats/multiaddr";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkedEndpoint } from "../../packages/node/src/network/addresses.ts";
import { Dialer } from "../../packages/node/src/network/dialer.ts";
import { peerIdOf, randomPeerKey } from "../../packages/node/src/network/peer-key.ts";
import { Places } from "../../packages/node/src/network/places.ts";
import { freePorts } from "../../packages/node/src/network/ports.ts";
import { eventually, rawPeerOf, startNetwork } from "./peers.ts";

// The node's own code, with fewer places to fill.
vi.mock("../../packages/node/src/network/limits.ts", async (original) => ({
  ...(await original()),
  MAX_PEERS: 4,
  MAX_STRANGER_CONNECTIONS: 8,
  MAX_HANDSHAKES: 8,
  HANDSHAKE_TIMEOUT_MS: 120_000,
}));

/** Takes every peer slot, every connection and every handshake, and shows that one more of each is too many. */
async function crowdOut(node) {
  const strangers = [];
  for (let count = 0; count < 4; count++) strangers.push(await rawPeerOf(node));
  await eventually(() => node.peers.size).toBe(4);
  const address = multiaddr(node.network.address);
  const dialAgain = ({ host }) => host.dial(address, { force: true });
  for (const stranger of strangers) await dialAgain(stranger);
  const ninth = await dialAgain(strangers[0]).catch(() => undefined);
  await eventually(() => ninth?.status).not.toBe("open");

  const sockets = [];
  for (let count = 0; count < 9; count++) {
    const socket = connect(checkedEndpoint(node.network.address).port, "127.0.0.1").on("error", () => {});
    onTestFinished(() => socket.destroy());
    sockets.push(socket.resume());
    await once(socket, "connect");
  }
  await eventually(() => sockets.filter(({ destroyed }) => !destroyed).length).toBe(8);
}

test.each([
  ["calls in", { calls: true, withId: true }],
  ["is dialled", { calls: false, withId: true }],
  ["is dialled at an address with no peer id", { calls: false, withId: false }],
])("whatever strangers hold, a configured peer has a place when it %s", async (_, { calls, withId }) => {
  const secretKey = await randomPeerKey();
  const id = peerIdOf(secretKey);
  const listen = `/ip4/127.0.0.1/tcp/${(await freePorts(1))[0]}`;
  const node = await startNetwork({ peers: [withId ? `${listen}/p2p/${id}` : listen] });
  await crowdOut(node);

  const peer = await startNetwork(calls ? { secretKey, peers: [node.network.address] } : { secretKey, listen });
  await eventually(() => node.peers.has(id) && peer.peers.size).toBe(1);
  peer.network.send([...peer.peers], { type: "get-blocks", from: 7 });
  await eventually(() => node.messages).toEqual([{ type: "get-blocks", from: 7 }]);
  expect(node.peers.size).toBe(5);
});

test("however many callers follow, they do not end a handshake from a named host or a quieter one", () => {
  const places = new Places(["/dns4/named.invalid/tcp/1"]);
  const call = (host) => {
    const caller = { remoteAddr: `/dns4/${host}.invalid/tcp/2`, abort: vi.fn(), addEventListener() {} };
    places.beginHandshake(caller);
    return caller;
  };
  const callers = ["named", "named", "named", "named", "quiet", ...Array(100).fill("busy")].map(call);
  const left = callers.flatMap(({ abort }, index) => (abort.mock.calls.length === 0 ? index : []));
  expect(left).toEqual([0, 1, 2, 3, 4, 102, 103, 104]);
});

test("a stranger cannot give a configured peer another address", async () => {
  const id = peerIdOf(await randomPeerKey());
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const dial = vi.fn(() => new Promise(() => {}));
  new Dialer([`/dns4/named.invalid/tcp/1/p2p/${id}`], dial).learn(`/dns4/named.invalid/tcp/2/p2p/${id}`);
  vi.runAllTimers();
  expect(dial).not.toHaveBeenCalled();
});
