import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { hasCometBft } from "../cometbft/support.ts";
import { sandbox } from "../support/sandbox.ts";
import { portsWithRoom } from "./support/ports.ts";

test.for(["builtin", "cometbft"])("a newcomer joins a chain whose keys were dealt, on %s", async (engine, { skip }) => {
  skip(engine === "cometbft" && !hasCometBft);
  const box = sandbox();
  const [own, ...founders] = (await portsWithRoom(3)).map((port) => `127.0.0.1:${port}`);
  await box.json(`init --dir net --engine ${engine} --hosts ${founders} --mechanism first-price --block-time 200`);
  const { stakeAddress } = await box.json(`validator new --dir new --host ${own} --join net/node0/node.json`);
  const folders = ["net/node0", "net/node1", "new"];
  const nodes = await Promise.all(folders.map((dir) => box.serve(`node --dir ${dir} --genesis net/genesis.json`)));
  await nodes[2].block(3);

  await box.json(`send --dir net --from dev0 --to ${stakeAddress} --amount 2500000000 --bid 1`);
  for (const dir of folders.slice(0, 2)) await box.json(`vote --dir ${dir} add new/card.json`);
  await nodes[0].event(({ event, miner }) => event === "block" && miner === 2);
  expect(await box.json("status --dir new")).toMatchObject({ validator: 2, validators: 3, notVoting: null });

  // A quorum of three is all of them, so no block comes unless it works its share out again.
  await nodes[2].stop();
  rmSync(box.path("new/beacon-keys.json"));
  await (await box.serve("node --dir new")).block(nodes[0].blocks.at(-1).height + 3);
});

test("a file to join by that will not do gets a clear error, and no keys are made", async () => {
  const box = sandbox();
  await box.json("init --dir net --engine cometbft --validators 1");
  const faults = {
    "node.json": /names no CometBFT to dial/,
    "genesis.json": /not a node's settings/,
    nothing: /nothing/,
  };
  for (const [file, message] of Object.entries(faults)) {
    const { status, stderr } = await box.run(`validator new --dir new --host 127.0.0.1 --join net/node0/${file}`);
    expect([status > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
  }
  expect(await box.json("validator new --dir new --host 127.0.0.1")).toHaveProperty("publicKey");
});
