import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox.ts";
import { askEngine, hasCometBft } from "./support.ts";

test.skipIf(!hasCometBft)(
  "CometBFT prunes too and survives a kill, and only a follower may join from a snapshot",
  async () => {
    const box = sandbox();
    await box.json("init --dir net --validators 1 --engine cometbft --block-time 20");
    const refused = await box.run("node --dir net/node0 --rpc-port 0 --sync snapshot");
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/cannot join from a snapshot/) });

    const start = () => box.serve("node --dir net/node0 --keep-blocks 10");
    const first = await start();
    await first.block(45);
    const { sync_info } = await askEngine(box.path("net/node0"), "status");
    expect(Number(sync_info.earliest_block_height)).toBeGreaterThan(30);
    await first.stop("SIGKILL");
    const second = await start();
    await second.block(first.blocks.at(-1).height + 5);

    const follower = await box.serve(
      `node --dir new --genesis net/genesis.json --sync snapshot --peer ${second.nodes[0].p2p}`,
    );
    const { height, hash } = await follower.block(1);
    expect(height).toBeGreaterThan(45);
    expect(await second.block(height)).toMatchObject({ height, hash });
  },
);
