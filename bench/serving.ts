import "../packages/node/src/network/polyfill.ts";
import { cpSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { blockHashOf, offerEncodingOf, versionOf } from "@softbid/chain";
import { pino } from "pino";
import { randomPeerKey } from "../packages/node/src/network/peer-key.ts";
import { PeerNetwork } from "../packages/node/src/network/peer-network.ts";
import { QUESTION, type Question } from "../packages/node/src/snapshots/messages.ts";
import { bidSigner } from "./support/bids.ts";
import { drive, type Load } from "./support/drive.ts";
import { type Network, startValidators, writeBenchNetwork } from "./support/network.ts";
import { newFolder } from "./support/processes.ts";
import { scaled } from "./support/scale.ts";
import { quantile } from "./support/statistics.ts";

const SHAPE = { validators: 1, accounts: scaled(100_000), n: 2 * scaled(500) };
const AUCTIONS = 50;
const ROUNDS = 3;
const FETCH_EVERY_MS = 2000;

/**
 * A peer that fetches snapshot after snapshot, if asked to. It checks nothing, since that would take the processor from
 * the node that is measured. Resolves with the way to stop it, which gives how many it fetched.
 */
async function startPeer({ chain }: Network, address: string, fetches: boolean): Promise<() => Promise<number>> {
  const same = (bytes: Uint8Array) => bytes;
  const network = new PeerNetwork({
    wire: { encode: same, decode: same, mayBeGossiped: () => true },
    genesisHash: chain.genesisHash,
    rulesVersion: chain.genesis.rulesVersion,
    secretKey: await randomPeerKey(),
    listen: "/ip4/127.0.0.1/tcp/0",
    peers: [address],
    log: pino({ level: "silent" }),
    onFault: (error) => Promise.reject(error),
  });
  const met = Promise.withResolvers<string>();
  await network.start({ peerUp: met.resolve, peerDown() {}, receive: ({ judged }) => judged?.("ignore") });
  const peer = await met.promise;
  const stop = new AbortController();
  const ask = (question: Question) => network.ask(peer, QUESTION.encode(question), stop.signal);
  let fetched = 0;
  const fetching = async () => {
    while (fetches && !stop.signal.aborted) {
      const offer = await ask({ type: "offer" });
      const rest = sleep(offer ? FETCH_EVERY_MS : 10, undefined, stop).catch(() => {});
      if (offer) {
        const { header, pieceRoots } = offerEncodingOf(versionOf(chain.genesis)).decode(offer);
        const { height, parent } = header;
        const questions: Question[] = [
          ...[blockHashOf(header), parent, parent].map((hash) => ({ type: "block", hash }) as const),
          ...pieceRoots.map((root, index) => ({ type: "piece", height, index, root }) as const),
        ];
        let answered = 0;
        for (const question of questions) if (await ask(question)) answered++;
        fetched += answered / questions.length;
      }
      await rest;
    }
  };
  const done = fetching();
  return async () => {
    stop.abort();
    await done;
    await network.stop();
    return fetched;
  };
}

async function settle(network: Network, load: Load, isBusy: boolean): Promise<{ ms: number; snapshots: number }> {
  const dir = newFolder();
  cpSync(network.dir, dir, { recursive: true });
  const [node] = await startValidators({ ...network, dir }, ...(isBusy ? ["--keep-blocks", "8"] : []));
  const stopPeer = await startPeer(network, node.p2p, isBusy);
  const { ms } = await drive([node], load);
  const snapshots = await stopPeer();
  await node.stop();
  return { ms, snapshots };
}

export async function benchServing(): Promise<Record<string, number>> {
  const network = await writeBenchNetwork(SHAPE);
  const sign = bidSigner(network);
  const [opener] = sign(1);
  const signed = Array.from({ length: AUCTIONS }, () => sign(SHAPE.n));
  const load = { opener, auctions: AUCTIONS, bidsOf: (auction: number) => signed[auction] };
  const ratios: number[] = [];
  let snapshots = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const plain = await settle(network, load, false);
    const busy = await settle(network, load, true);
    ratios.push(plain.ms / busy.ms);
    snapshots += busy.snapshots;
  }
  if (snapshots < ROUNDS) throw new Error("the node served too few snapshots");
  return { throughputPruningAndServingVsNot: quantile(ratios, 0.5), snapshotsServedPerRun: snapshots / ROUNDS };
}
