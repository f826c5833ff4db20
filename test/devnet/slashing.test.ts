import { expect, test } from "vitest";
import { patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { askEach, expectOneVerifiedChain, runDevnet } from "./checks.ts";

/** 5% of the default stake, which is 100 blocks of 50 bids at the cap of a million. */
const FIRST_SLASH = "250000000";
/** Silent bidders make every validator wait it out, and the other reveals must arrive within it. */
const SHORT_WINDOW = { revealWindowMs: 5000 };

async function slashesAfter(flags, params = {}) {
  const box = sandbox();
  const { nodes, height } = await runDevnet(box, `${patientFlag(box, params)} ${flags}`);
  const [slashes, ...others] = await askEach(box, nodes, "slashes");
  expect(others).toEqual([slashes, slashes, slashes]);
  await expectOneVerifiedChain(box, nodes, height);
  return { box, slashes };
}

test("a miner who drops 30% of the reveals is slashed, and one who drops 1% is not", async () => {
  const cheats = "--misbehave 2:drop-reveals=0.3 --misbehave 3:drop-reveals=0.01";
  const { box, slashes } = await slashesAfter(`--blocks 2 ${cheats}`);
  expect(slashes).toEqual([{ height: 2, validator: 2, reason: "dropped-reveals", deviation: 60, amount: FIRST_SLASH }]);

  const { unrevealed } = await box.json("auction 2");
  expect(unrevealed).toMatchObject(Array(2).fill({ status: "dropped", paid: "0" }));
  expect(await box.json(`account ${unrevealed[0].sender}`)).toMatchObject({ locked: "0" });
});

test("a miner who ignores 40% of the commitments is slashed, and those bids settle later", async () => {
  const { box, slashes } = await slashesAfter("--blocks 2 --misbehave 2:ignore-commitments=0.4");
  const slash = { height: 2, validator: 2, reason: "ignored-commitments", deviation: 80, amount: FIRST_SLASH };
  expect(slashes).toEqual([slash]);
  expect(await box.json("auction 3")).toMatchObject({ packed: 80, phase: "settled" });
});

test("bidders who withhold forfeit their deposits, and no miner is slashed", async () => {
  const { box, slashes } = await slashesAfter("--blocks 1 --withhold 0.3", SHORT_WINDOW);
  expect(slashes).toEqual([]);
  expect((await box.json("auction 1")).forfeited).toBe("60000000");
});

test("under literal blame, the same silence gets an honest miner slashed", async () => {
  const { slashes } = await slashesAfter("--blocks 1 --withhold 0.3", { ...SHORT_WINDOW, blame: "literal" });
  expect(slashes).toEqual([{ height: 2, validator: 2, reason: "dropped-reveals", deviation: 60, amount: FIRST_SLASH }]);
});

test("a miner's fake bids go unpunished, and the devnet still ends", async () => {
  // A lone validator packs its own fakes. With more, they race the next block to its miner, and can lose.
  const box = sandbox();
  const flags = "--validators 1 --blocks 3 --load 40 --misbehave 0:fake-bids=0.25";
  const { nodes, blocks, height } = await runDevnet(box, flags);
  // Each pack is padded by a quarter of the real bids in the one before.
  expect(blocks.map(({ packed }) => packed)).toEqual([40, 50, 50, 10, 0, 0]);
  const [{ address }] = await box.json("validators");
  const { bids } = await box.json("auction 2");
  expect(bids.filter(({ sender }) => sender === address)).toMatchObject(Array(10).fill({ bid: "0", paid: "0" }));
  expect(await box.json("slashes")).toEqual([]);
  await expectOneVerifiedChain(box, nodes, height);
});
