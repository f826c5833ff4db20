import { randomInt } from "node:crypto";
import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { startLoad } from "../faults/support/load.ts";
import { Network } from "../faults/support/network.ts";
import { paramsFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { askEngine, engineHeight, enginePidOf, hasCometBft } from "./support.ts";

const EVENTUALLY = { timeout: 120_000, interval: 100 };
const PARAMS = { blockTimeMs: 200, revealWindowMs: 300, proposeTimeoutMs: 600, voteTimeoutMs: 200 };
/** How many of the four die together, in turn. Each count meets both kinds of kill. */
const VICTIMS = [1, 4, 1, 1, 2];

/** A node can also fetch blocks from its peers, so only CometBFT's own height shows that it is back. */
async function enginesAdvance(network) {
  const heightOf = (index) => engineHeight(network.dir(index)).catch(() => 0);
  const before = Math.max(...(await Promise.all(network.all.map(heightOf))));
  await network.advance();
  for (const index of network.all) await expect.poll(() => heightOf(index), EVENTUALLY).toBeGreaterThan(before);
}

test.skipIf(!hasCometBft)(
  "20 kills of the engine or the application lose nothing, and latecomers catch up",
  { timeout: 900_000 },
  async () => {
    const box = sandbox();
    await box.json(`init --dir net --engine cometbft ${paramsFlag(box, PARAMS)}`);
    const network = new Network(box, 4);
    await network.start();
    const stopLoad = startLoad(network);
    await enginesAdvance(network);
    for (let kill = 0; kill < 20; kill++) {
      const first = randomInt(4);
      const victims = network.all.map((at) => (first + at) % 4).slice(0, VICTIMS[kill % VICTIMS.length]);
      // The moment of a kill is meant to be any moment.
      await sleep(randomInt(400));
      if (kill % 2 === 0)
        for (const index of victims) process.kill(enginePidOf(network.nodes[index].child.pid), "SIGKILL");
      else await network.kill(victims).then(() => network.start(victims));
      await enginesAdvance(network);
    }
    await stopLoad();
    expect(network.faults()).toEqual([]);
    expect(network.lives[0].flatMap(({ blocks }) => blocks).some(({ settled }) => settled?.winners)).toBe(true);

    // One follows without CometBFT. Another has lost both its stores of blocks, and CometBFT syncs from its first.
    await network.nodes[3].stop();
    for (const store of [
      "chain",
      "cometbft/data/blockstore.db",
      "cometbft/data/state.db",
      "cometbft/data/cs.wal",
      "cometbft/data/evidence.db",
      "cometbft/data/softbid-checkpoint.json",
    ]) {
      rmSync(box.path("net/node3", store), { recursive: true, force: true });
    }
    await network.start([3]);
    const follower = await box.serve(
      `node --dir late --genesis net/genesis.json --peer ${network.nodes[0].nodes[0].p2p}`,
    );
    await enginesAdvance(network);
    const { height, hash } = await follower.block(network.height);
    expect((await network.nodes[3].block(height)).hash).toBe(hash);
    const hashes = network.all.map(
      async (index) => (await askEngine(network.dir(index), "header", { height: "20" })).header.app_hash,
    );
    expect(new Set(await Promise.all(hashes)).size).toBe(1);

    await Promise.all([network.kill(), follower.stop()]);
    expect(await box.json("slashes --dir net/node0")).toEqual([]);
    for (const dir of [...network.all.map((index) => network.dir(index)), "late"]) {
      expect(await box.json(`verify --dir ${dir}`)).toMatchObject({ ok: true });
    }
  },
);
