import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { startLoad } from "./load.ts";
import { Network } from "./network.ts";
import { Wiretap } from "./wiretap.ts";

/** How many of the four die together, in turn. Without a quorum, they come back to the very height that they left. */
const VICTIMS = [4, 1, 2];
const MOMENTS = ["statement", "proposal", "prevote", "precommit", "any"];
const PATIENCE_MS = 120_000;

function within(promise, what) {
  const late = sleep(PATIENCE_MS, undefined, { ref: false }).then(() => {
    throw new Error(`${what} took over ${PATIENCE_MS / 1000} s`);
  });
  return Promise.race([promise, late]);
}

async function killAndRestart(network, tap, count, report) {
  const first = randomInt(4);
  const victims = Array.from({ length: count }, (_, at) => (first + at) % 4);
  const moment = MOMENTS[randomInt(MOMENTS.length)];
  await within(moment === "any" ? sleep(randomInt(500)) : tap.next(moment, first), `the next ${moment} of ${first}`);
  await network.kill(victims);
  const when = moment === "any" ? "a random wait" : `a ${moment}`;
  const what = `killing ${victims.join(", ")} after ${when}, at height ${network.height}`;
  report(what);
  await within(
    network.start(victims).then(() => network.advance()),
    `resuming from ${what}`,
  );
}

/** Nodes whose stores fail `verify`, and slashes, which no honest validator may get. */
async function faultsInStores(box, network) {
  const slashes = await box.json(["slashes", "--dir", network.dir(0)]);
  const found = network.all.map(async (index) => {
    const { status, stderr } = await box.run(["verify", "--dir", network.dir(index)]);
    return status === 0 ? [] : `node ${index} fails verify: ${stderr}`;
  });
  const slashed = slashes.map(({ validator, reason }) => `validator ${validator} was slashed for ${reason}`);
  return [...(await Promise.all(found)).flat(), ...slashed];
}

/** Sends SIGKILL to some or all of four loaded validators, `kills` times over. It throws if the chain does not resume. */
export async function runKills(box, kills, report = () => {}) {
  const network = await Network.init(box, 4);
  const tap = await Wiretap.on(network);
  const winners = () =>
    network.lives[0].flatMap(({ blocks }) => blocks).reduce((sum, { settled }) => sum + (settled?.winners ?? 0), 0);
  let stopLoad = async () => {};
  try {
    await network.start();
    stopLoad = startLoad(network);
    await within(network.nodes[0].until(winners), "the first draw");
    for (let kill = 0; kill < kills; kill++) await killAndRestart(network, tap, VICTIMS[kill % VICTIMS.length], report);
    // Time for any evidence to reach a block.
    await within(network.advance(network.all, 3), "the last blocks");
  } finally {
    await Promise.all([stopLoad(), tap.stop()]);
  }
  await network.kill();
  const faults = [...network.faults(), ...tap.conflicts, ...(await faultsInStores(box, network))];
  return { faults, height: network.height, winners: winners(), signatures: tap.signatures };
}
