import { setTimeout as sleep } from "node:timers/promises";
import { UnreachableError } from "@softbid/client/rpc";
import { SimulatedBidders } from "@softbid/devnet";

const BIDS_PER_AUCTION = 100;
const PAUSE_MS = 30;

/** Keeps a devnet's bidders busy on whichever node is up. Returns the function that stops them. */
export function startLoad(network) {
  const crowd = new SimulatedBidders(network.genesis);
  let seen = 0;
  let isStopped = false;

  async function takeTurn(client) {
    const { height } = await client.call("status");
    if (height < seen) return;
    for (; seen < height; seen++) await crowd.seePack(client, seen + 1);
    await crowd.reveal(client);
    if (crowd.isIdle) crowd.add(Array.from({ length: BIDS_PER_AUCTION }, (_, at) => ({ bid: BigInt(at * 10_000) })));
    await crowd.commit(client, height, []);
  }

  async function run() {
    for (let turn = 0; !isStopped; turn++) {
      await takeTurn(network.nodes[turn % network.nodes.length].client).catch((error) => {
        if (!(error instanceof UnreachableError)) throw error;
      });
      await sleep(PAUSE_MS);
    }
  }

  const running = run();
  running.catch(() => {});
  return () => {
    isStopped = true;
    return running;
  };
}
