import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Network } from "../faults/support/network.ts";
import { paramsFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { editConfig, engineHeight, enginePidOf, hasCometBft } from "./support.ts";

const EVENTUALLY = { timeout: 120_000, interval: 100 };
const PARAMS = { blockTimeMs: 20, revealWindowMs: 100, proposeTimeoutMs: 300, voteTimeoutMs: 100 };

test.skipIf(!hasCometBft)("a validator that does not count says so, and each remedy brings it back", async () => {
  const box = sandbox();
  await box.json(`init --dir net --engine cometbft ${paramsFlag(box, PARAMS)}`);
  const network = new Network(box, 4);
  const dir = network.dir(3);
  const [home, data] = [join(dir, "cometbft"), join(dir, "cometbft/data")];
  const remove = (path) => rmSync(path, { recursive: true, force: true });
  const healthOf = async (index) => {
    const reply = await fetch(`${network.nodes[index].nodes[0].rpc}/health`);
    return { status: reply.status, ...(await reply.json()) };
  };
  const signalEngines = (indexes, signal) => {
    for (const index of indexes) process.kill(enginePidOf(network.nodes[index].child.pid), signal);
  };
  const refusal = async () => (await box.run(["node", "--dir", dir, "--rpc-port=0"])).stderr;
  /** By CometBFT's own record, it signs at heights that the others have only just reached. */
  async function expectToVote() {
    const height = await engineHeight(network.dir(0));
    const signed = () => Number(JSON.parse(readFileSync(join(data, "priv_validator_state.json"), "utf8")).height);
    await expect.poll(signed, EVENTUALLY).toBeGreaterThan(height + 1);
    await expect.poll(() => healthOf(3), EVENTUALLY).toMatchObject({ status: 200, notVoting: null });
  }
  await network.start();
  await network.advance();

  // Its CometBFT hangs, while its chain grows with its peers' blocks.
  signalEngines([3], "SIGSTOP");
  try {
    cpSync(data, box.path("older"), { recursive: true });
    await network.nodes[3].says(/vote does not count/);
    expect(await healthOf(3)).toMatchObject({ status: 503, notVoting: expect.stringContaining("CometBFT") });
    signalEngines([2], "SIGSTOP");
    await expect
      .poll(async () => `${(await healthOf(0)).halted}`, EVENTUALLY)
      .toContain("no vote has come from the CometBFT of 2, 3.");
  } finally {
    signalEngines([2, 3], "SIGCONT");
  }
  await expectToVote();

  // For a moment it cannot save what it signs, as on a full disk.
  const state = join(data, "priv_validator_state.json");
  signalEngines([3], "SIGSTOP");
  renameSync(state, `${state}.aside`);
  mkdirSync(state);
  signalEngines([3], "SIGCONT");
  await network.nodes[3].says(/CONSENSUS FAILURE/);
  remove(state);
  renameSync(`${state}.aside`, state);
  await expectToVote();

  // Its stores go back to before our checkpoint.
  await expect.poll(() => engineHeight(dir), EVENTUALLY).toBeGreaterThan(70);
  await network.nodes[3].stop();
  for (const store of ["blockstore.db", "state.db", "cs.wal"]) {
    remove(join(data, store));
    cpSync(box.path("older", store), join(data, store), { recursive: true });
  }
  await network.start([3]);
  await expectToVote();

  // Only the three JSON files are left: first as release 0.2 wrote them, and then as they are written now.
  await network.nodes[3].stop();
  const config = readFileSync(join(dir, "node.json"));
  for (const path of [home, join(dir, "chain"), join(dir, "signed")]) remove(path);
  editConfig(dir, { engine: undefined, cometbft: undefined });
  expect(await refusal()).toMatch(/error: this chain runs on CometBFT, and \S+ is missing/);
  writeFileSync(join(dir, "node.json"), config);
  expect(await refusal()).toContain("two more blocks. Then write {} into that file");
  await network.advance([0], 2);
  writeFileSync(state, "{}");
  await network.start([3]);
  await expectToVote();

  expect(await network.nodes[0].client.call("slashes", {})).toEqual([]);
});
