/** Real libp2p on loopback. Each test sets up the node, and the peer that tries it. */
import { multiaddr } from "@multiformats/multiaddr";
import { RULES_VERSION } from "@softbid/chain";
import { expect, onTestFinished } from "vitest";
import { HELLO } from "../../packages/node/src/network/hello.ts";
import { createHost } from "../../packages/node/src/network/libp2p.ts";
import { frameOf, PROTOCOL } from "../../packages/node/src/network/link.ts";
import { randomPeerKey } from "../../packages/node/src/network/peer-key.ts";
import { PeerNetwork } from "../../packages/node/src/network/peer-network.ts";
import { Places } from "../../packages/node/src/network/places.ts";
import { MESSAGE } from "../../packages/node/src/replica/messages.ts";

const GENESIS = "11".repeat(32);
const ANY_PORT = "/ip4/127.0.0.1/tcp/0";
export const TOPIC = `softbid/${GENESIS}/bids`;

export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** The network layer alone. It keeps what it hears and what it warns of. */
export async function startNetwork({
  genesisHash = GENESIS,
  peers = [],
  answer = () => {},
  secretKey,
  listen = ANY_PORT,
} = {}) {
  const seen = { peers: new Set(), messages: [], warnings: [] };
  const log = { debug() {}, info() {}, warn: (_, text) => seen.warnings.push(text) };
  const options = {
    wire: MESSAGE,
    genesisHash,
    rulesVersion: RULES_VERSION,
    peers,
    log,
    listen,
    onFault: (error) => seen.warnings.push(error),
  };
  const network = new PeerNetwork({ ...options, secretKey: secretKey ?? (await randomPeerKey()) });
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

export async function startBareHost(watching = {}) {
  const watcher = {
    admitsFrame: () => true,
    admitsMessages: () => true,
    frameTooLarge() {},
    streamFailed() {},
    ...watching,
  };
  const secretKey = await randomPeerKey();
  const host = await createHost({
    secretKey,
    listen: ANY_PORT,
    topic: TOPIC,
    watcher,
    places: new Places([]),
    isBanned: () => false,
  });
  onTestFinished(() => host.stop());
  await host.start();
  return host;
}

/** A bare libp2p host that has greeted the node, and can then write any bytes. */
export async function rawPeerOf({ network }, hello = {}) {
  const host = await startBareHost();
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
  return { host, direct, gossip, greet };
}
