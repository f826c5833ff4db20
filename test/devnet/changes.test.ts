/** The devnet's own changes of the set and the parameters. Those on real processes are in test/faults. */
import { expect, test } from "vitest";
import { PATIENT } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";
import { expectSound, openDevnet } from "./in-process.ts";

const standings = async ({ client }) => (await client.call("validators")).map(({ standing }) => standing);

test("a devnet outlives its founder, through a revert and a restart", async () => {
  const options = { dir: sandbox().path("net"), mining: false, params: PATIENT };
  const devnet = await openDevnet(options);
  const { node: follower } = await devnet.addFollower();
  const start = await devnet.snapshot();
  // One block each for the stake, the votes, the dealings and the confirmations.
  const added = { validator: 1, node: follower + 1, height: 5 };
  expect(await devnet.addValidator()).toMatchObject(added);
  await devnet.revert(start);
  expect(await standings(devnet)).toEqual(["good"]);
  expect(await devnet.addValidator()).toMatchObject(added);

  await devnet.stopNode(added.node);
  await expect(devnet.setBalance(devnet.accounts[1].address, 1n)).rejects.toThrow("without a quorum");
  await expect(devnet.removeValidator(1)).rejects.toThrow("without a quorum");
  await devnet.restartNode(added.node);
  await expect(devnet.removeValidator([0, 1])).rejects.toThrow("would have 0 validators");
  expect(await devnet.client.call("removeValidator", { index: 0 })).toEqual({ height: 9 });
  await expect(devnet.removeValidator(0)).rejects.toThrow("it is not in the set. Choose from 1");
  await expect(devnet.misbehave(0, "fake-bids")).rejects.toThrow("has left the set");
  expect(await devnet.client.call("mine")).toEqual({ height: 10 });
  await devnet.stop();

  const resumed = await openDevnet({ ...options, mining: "auto", misbehave: [{ validator: 1, kind: "double-sign" }] });
  expect(await standings(resumed)).toEqual(["left", "good"]);
  await resumed.setBalance(resumed.accounts[0].address, 10n ** 9n);
  expect(await resumed.wallet.send(resumed.transfer(0))).toMatchObject({ status: "confirmed" });
  expect(await standings(resumed)).toEqual(["left", "double-signed"]);
  await expectSound(resumed.client);
});

test("simulated bidders go on under a new rule, cut to what it takes", async () => {
  const params = { ...PATIENT, mechanism: "backlog", blockSize: 20 };
  const { client, setParams } = await openDevnet({ mining: false, load: 30, maxSlots: 20, patience: 5, params });
  await expect(setParams({ maxBid: 5n })).rejects.toThrow("a vote cannot set maxBid");
  await expect(setParams({ blockSize: 0 })).rejects.toThrow("blockSize");
  expect(await setParams({ mechanism: "backlog" })).toEqual({ height: 1 });
  const { height } = await setParams({ mechanism: "plateau", blockSize: 4, maxPatience: 0, entryFee: 7n });
  await client.call("mine", { blocks: 3 });

  const [before, after] = await Promise.all([height - 1, height].map((height) => client.call("auction", { height })));
  const most = ({ bids }, field) => Math.max(...bids.map((bid) => bid[field]));
  expect([before.mechanism, before.bids.length, most(before, "patience")]).toEqual(["backlog", 30, 5]);
  expect([after.mechanism, after.bids.length, most(after, "patience")]).toEqual(["plateau", 30, 0]);
  expect(most(before, "slots")).toBeGreaterThan(4);
  expect(most(after, "slots")).toBe(4);
});
