import { expect, test } from "vitest";
import { expectOneVerifiedChain } from "../devnet/checks.ts";
import { patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { hasCometBft } from "./support.ts";

test.for(["builtin", "cometbft"])(
  "on the %s engine, bids stand across a restart, and only the miner who drops a reveal is fined",
  async (engine, { skip }) => {
    skip(engine === "cometbft" && !hasCometBft);
    const box = sandbox();
    // One dropped reveal of four is below the threshold. A kill can cost CometBFT a round, which must then time out.
    const params = patientFlag(box, {
      blockTimeMs: 0,
      proposeTimeoutMs: 5000,
      droppedRevealsBps: 5000,
      ruleOptions: { hold: 1 },
    });
    const chain = `--engine ${engine} --mechanism backlog --block-size 1 ${params}`;
    // CometBFT's turns pass while it waits, so any of them may mine the reveals.
    const cheats = [0, 1, 2, 3].map((validator) => `--misbehave ${validator}:drop-reveals=0.25`).join(" ");
    const first = await box.serve(`devnet ${chain} --no-mining ${cheats}`);
    const sends = [1, 2, 3, 4].map((user) =>
      box.start(`send --from dev${user} --to dev0 --amount 5 --bid ${100 * user} --patience 8 --memo order-${user}`),
    );
    await expect.poll(() => box.json("mempool"), { timeout: 120_000 }).toMatchObject({ pending: 4 });
    await box.json("mine 3");
    await Promise.all(sends.map((send) => send.stop("SIGKILL")));
    const auction = await box.json("auction 1");
    expect(auction).toMatchObject({ fines: "1000000", droppedReveals: { count: 1, slashed: false } });
    await first.stop("SIGKILL");

    const second = await box.serve("devnet --no-mining");
    await box.json("mine 2");
    const bids = auction.bids.toSorted((a, b) => b.bid - a.bid);
    const receipts = await Promise.all(bids.map(({ id }) => box.json(`tx ${id}`)));
    expect(receipts).toMatchObject(
      bids.map(({ bid }, waited) => ({
        status: "confirmed",
        waited,
        paid: bids[waited + 1]?.bid ?? "0",
        memo: `order-${bid / 100}`,
      })),
    );
    const stakes = (await box.json("validators")).map(({ stake }) => stake);
    expect(stakes).toEqual(Array(4).fill("100000000").with(auction.miner, "99000000"));
    await second.block(5);
    await second.stop();
    await expectOneVerifiedChain(box, second.nodes, 5);
  },
);
