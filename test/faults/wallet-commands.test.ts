import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Client } from "../../packages/client/src/public.ts";
import { patientFlag } from "../support/params.ts";
import { sandbox } from "../support/sandbox.ts";

const SEND = "send --from dev0 --to dev1 --amount 7 --bid 1000";

async function serve(box, flags = "--validators 1", params = {}) {
  const devnet = await box.serve(`devnet --no-mining ${patientFlag(box, params)} ${flags}`);
  const client = new Client(devnet.nodes.at(-1).rpc);
  return { ...devnet, client, mine: (blocks = 1) => client.call("mine", { blocks }) };
}

const committed = async (send) => (await send.says(/Transaction (\w{64}).*Committed/s))[1];

test("the first Ctrl-C finishes the reveal, and the second says what is at stake", async () => {
  const box = sandbox();
  const { mine } = await serve(box);
  const send = box.start(`${SEND} --json`);
  await committed(send);
  send.child.kill("SIGINT");
  await send.says(/Finishing the open bid/);
  await mine(3);
  expect(await send.ended).toMatchObject({ status: 0, stdout: expect.stringContaining('"status":"confirmed"') });

  const hurried = box.start(SEND);
  await committed(hurried);
  await expect.poll(() => hurried.child.kill("SIGINT"), { interval: 200, timeout: 60_000 }).toBe(false);
  expect(await hurried.ended).toMatchObject({ status: 130, stderr: expect.stringContaining("softbid resume") });
});

test("send reveals through the devnet's other nodes when its own dies", async () => {
  const box = sandbox();
  const { client, mine } = await serve(box, "--validators 4", { proposeTimeoutMs: 2000 });
  const send = box.start(`${SEND} --json`);
  const id = await committed(send);
  await expect.poll(async () => (await client.call("status")).pending, { timeout: 60_000 }).toBe(1);
  process.kill(JSON.parse(readFileSync(box.path(".softbid/node0/running.json"), "utf8")).pid, "SIGKILL");
  await mine(3);
  expect(JSON.parse((await send.ended).stdout)).toMatchObject({ id, status: "confirmed" });
});

test("resume takes on a bid whose sender's pid still exists, and fails on a forfeit", async () => {
  const box = sandbox();
  const { genesis, mine } = await serve(box, "--validators 1", { revealWindowMs: 0 });
  const send = box.start(SEND);
  const id = await committed(send);
  await send.stop("SIGKILL");
  await mine(3);
  const path = box.path("wallet", "bids", genesis, `${id}.json`);
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), pid: process.pid }));
  expect(await box.run("resume")).toMatchObject({ status: 1, stdout: expect.stringContaining("forfeits 1,000,000") });
});

test("dev1 is the chain's own, on a devnet with another phrase", async () => {
  const box = sandbox();
  const phrase = `${"abandon ".repeat(11)}about`;
  const { nodes } = await box.serve([
    "devnet",
    "--dir=far",
    "--validators=1",
    "--load=0",
    "--block-time=20",
    patientFlag(box),
    `--mnemonic=${phrase}`,
  ]);
  const [, dev1] = await box.json("keys list --dir far");
  const rpc = `--rpc ${nodes[0].rpc}`;
  expect(await box.json(`faucet dev1 ${rpc}`)).toMatchObject({ status: "confirmed", recipient: dev1.address });
  expect(await box.run(`${SEND} ${rpc}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a phrase of its own"),
  });
  expect(await box.run(`faucet dev10 ${rpc}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no account dev10"),
  });
});

test("a sized bid can be estimated, replaced, found by its short id, and exported", async () => {
  const box = sandbox();
  const { client, mine } = await serve(box, "--validators 1 --mechanism first-price", { entryFee: 10 });
  expect((await box.run("estimate --chance 50% --slots 3")).stdout).toMatch(/^Entry fee, win or lose +30$/m);
  const send = box.start(SEND);
  const replace = box.start(`replace ${(await committed(send)).slice(0, 8)} --bid 2000 --slots 3`);
  const id = await committed(replace);
  await mine(3);
  expect((await replace.ended).stdout).toContain("a fee of 6,000 for 3 slots besides its entry fee of 30");
  expect((await send.ended).status).toBe(1);

  const { hash } = await client.call("block", { height: 1 });
  expect(await box.json(`tx ${id.slice(0, 8)}…${id.slice(-4)}`)).toMatchObject({ id, slots: 3, paid: "6000" });
  expect(await box.json(`block ${hash.slice(0, 8)}`)).toMatchObject({ height: 1 });
  expect((await box.run("account dev1")).stdout).toMatch(new RegExp(`Received\\n.*\\n +1 +7 +sb1\\w+ +${id}`));
  await box.run("export --out bids.csv");
  expect(await box.json("price bids.csv --slot-size 1 --block-size 5")).toMatchObject({ n: 1, sizes: [3] });
});
