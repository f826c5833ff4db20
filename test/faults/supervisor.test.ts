import { expect, test } from "vitest";
import { paramsFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { BRISK } from "./support/network.ts";

/** The nodes share the supervisor's standard error, which closes only when the last of them has ended. */
async function expectNoOrphans(devnet) {
  let hasEnded = false;
  devnet.stop("SIGKILL").then(() => {
    hasEnded = true;
  });
  await expect.poll(() => hasEnded, { timeout: 120_000 }).toBe(true);
}

test("a supervisor that is killed, as it starts or as it runs, leaves no node behind, and its chain resumes", async () => {
  const box = sandbox();
  const command = ["devnet", "--validators=2", "--load=10", paramsFlag(box, BRISK)];
  const starting = box.start([...command, "--rpc-port=0", "--log-level=info"]);
  await starting.says(/node started/);
  await expectNoOrphans(starting);

  const running = await box.serve(command);
  await running.block(4);
  await expectNoOrphans(running);
  for (const { rpc } of running.nodes) await expect(fetch(`${rpc}/health`)).rejects.toThrow();

  const resumed = await box.serve(command);
  const last = running.blocks.at(-1);
  await resumed.block(last.height + 3);
  expect(await box.json(`block ${last.height}`)).toMatchObject({ hash: last.hash });
});

test("a devnet says that a node has died and carries on, and the node rejoins by hand", async () => {
  const box = sandbox();
  const devnet = await box.serve(["devnet", "--load=10", paramsFlag(box, BRISK)]);
  await devnet.block(2);
  // The simulated bidders use the first node.
  const [{ pid, dir }] = devnet.nodes;
  process.kill(pid, "SIGKILL");
  expect(await devnet.event(({ event }) => event === "died")).toMatchObject({
    dir,
    cause: "it was killed by SIGKILL.",
  });
  const { height } = await devnet.block(devnet.blocks.at(-1).height + 3);

  const rejoined = await box.serve(["node", "--dir", dir]);
  const block = await rejoined.block(height + 2);
  expect(await devnet.block(block.height)).toMatchObject({ hash: block.hash });
  expect(await devnet.stop()).toMatchObject({ status: 0 });
});

test("a devnet whose last node dies says so and ends", async () => {
  const devnet = await sandbox().serve("devnet --validators 1 --no-mining");
  process.kill(devnet.nodes[0].pid, "SIGKILL");
  expect(await devnet.ended).toMatchObject({ status: 1, stderr: expect.stringContaining("every node has stopped") });
});
