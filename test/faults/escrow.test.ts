import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasCometBft } from "../cometbft/support.ts";
import { paramsFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { Network } from "./support/network.ts";

const SEND = "send --dir net --from dev0 --to dev1 --amount 7 --bid 900000";
/** Half of the window is left for opening, which a slow machine needs. */
const PARAMS = { blockTimeMs: 200, revealWindowMs: 5000, proposeTimeoutMs: 2000 };

async function startNetwork(engine) {
  const box = sandbox();
  await box.json(`init --dir net --rpc-port 0 --engine ${engine} ${paramsFlag(box, PARAMS)}`);
  const network = new Network(box, 4);
  await network.start(network.all, ["--no-mining"]);
  const call = (method, params) => network.nodes[0].client.call(method, params);
  const outcomeOf = async (id) => {
    await expect
      .poll(async () => (await call("mine")) && (await call("tx", { id })).settled, { timeout: 90_000 })
      .toBe(true);
    return (await call("tx", { id })).status;
  };
  const killedAfterCommit = async (command) => {
    const send = box.start(command);
    const [, id] = await send.says(/Transaction (\w{64})/);
    await send.stop("SIGKILL");
    return id;
  };
  return { box, network, call, outcomeOf, killedAfterCommit };
}

describe.each([
  ["builtin", true],
  ["cometbft", hasCometBft],
])("on the %s engine", (engine, isThere) => {
  test.skipIf(!isThere)("a wallet that left or was killed keeps its deposit, unless it chose --no-escrow", async () => {
    const { box, outcomeOf, killedAfterCommit } = await startNetwork(engine);
    const { id: detached } = await box.json(`${SEND} --detach`);
    const killed = await killedAfterCommit(SEND);
    // Another wallet, since a send finishes what the last one left.
    const bare = await killedAfterCommit(`${SEND} --no-escrow --wallet other`);
    expect([await outcomeOf(detached), await outcomeOf(killed), await outcomeOf(bare)]).toEqual([
      "confirmed",
      "confirmed",
      "forfeited",
    ]);
  });
});

test("a detached bid is opened from a restarted validator's disk, and none is sent without a quorum", async () => {
  const { box, network, call, outcomeOf } = await startNetwork("builtin");
  expect(existsSync(join(network.dir(0), "envelopes"))).toBe(false);
  await network.kill([3]);
  const { id } = await box.json(`${SEND} --detach`);
  const [{ nonce }] = (await call("mempool")).commitments;

  await network.kill([2]);
  const refused = await box.start(`${SEND} --detach`).ended;
  expect(refused).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no receipt has come from 2, 3. The bid was not sent"),
  });
  expect((await call("mempool")).commitments).toMatchObject([{ id, nonce }]);

  // The commitment waits on validator 0 alone, whose own piece is not enough. The other comes from a disk.
  await network.kill([1]);
  await network.start([2, 3], ["--no-mining"]);
  expect(await outcomeOf(id)).toBe("confirmed");
});
