import { randomSecretKey } from "@softbid/crypto";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { accountOf } from "../../packages/client/src/public.ts";
import { sandbox } from "../support/sandbox.ts";
import { quietDevnet, tampered, walletOn } from "./wallet-support.ts";

const ONE_SLOT = { params: { mechanism: "second-price", blockSize: 1 } };
const HOSTILE = '=1+1;@x\u001b[2J\u009b\u202e"\n';

test("a patient bid stands, is seen in the queue and each auction, and wins once its rivals have", async () => {
  const { client, alice, bob, carol, mine, transfer } = await quietDevnet(ONE_SLOT);
  const wallet = await walletOn(tampered(client));
  const ids = await Promise.all([
    wallet.commit({ ...transfer, bid: 50n, patience: 5, memo: "order 17 ✓" }),
    wallet.commit({ ...transfer, from: carol, to: alice.address, bid: 90n }),
    wallet.commit({ ...transfer, from: carol, to: alice.address, bid: 70n, patience: 1 }),
    wallet.commit({ ...transfer, from: carol, bid: 10n, patience: 2, memo: "never paid" }),
  ]);
  const seen = [];
  const ends = Promise.all(ids.map((id) => wallet.finish(id, (tx) => id === ids[0] && seen.push(tx))));
  const saw = (progress) => expect.poll(() => seen.at(-1), { timeout: 60_000 }).toMatchObject(progress);

  await mine(3);
  await saw({ status: "standing", waited: 1, auction: 1, lastAuction: 2, allocation: 0, settled: false, paid: null });
  expect(await client.call("queue", { limit: 2 })).toMatchObject({
    auction: 2,
    size: 3,
    bids: [{ id: ids[2] }, { id: ids[0] }],
  });
  expect(await client.call("account", { address: bob.address })).toMatchObject({ received: [] });
  await mine();
  await saw({ status: "standing", waited: 2, allocation: 1, price: "10" });
  await mine();
  expect(await ends).toMatchObject([
    { status: "confirmed", waited: 2, lastAuction: 3, paid: "10", memo: "order 17 ✓", settled: true },
    { status: "confirmed", waited: 0, lastAuction: 1, paid: "70", memo: null },
    { status: "confirmed", waited: 1, paid: "50" },
    { status: "lost", waited: 2, paid: "0", memo: "never paid" },
  ]);
  const { bids, ...auction } = await client.call("auction", { height: 2 });
  expect(auction).toMatchObject({ packed: 0, standing: 3, winners: 1, slotsUsed: 1, fees: "50", fines: "0" });
  expect(bids.toSorted((a, b) => b.bid - a.bid)).toMatchObject([
    { id: ids[2], status: "confirmed" },
    { id: ids[0], packedIn: 1, patience: 5, waited: 1, status: "standing" },
    { id: ids[3], status: "standing" },
  ]);
  const { steps } = await client.call("journey", { id: ids[0] });
  expect(steps.map(({ auction, status }) => `${auction} ${status}`)).toEqual([
    "1 standing",
    "2 standing",
    "3 confirmed",
  ]);
  expect((await client.call("account", { address: bob.address })).received).toMatchObject([{ id: ids[0] }]);
  expect(await client.call("account", { address: carol.address })).toMatchObject({ locked: "0" });
  expect(wallet.unfinished()).toEqual([]);
});

test.each([
  [3, ONE_SLOT.params, { patience: 65 }, "from 0 to 64"],
  [3, ONE_SLOT.params, { patience: "2" }, "from 0 to 64"],
  [3, {}, { patience: 1 }, "maxPatience is 0"],
  [3, {}, { memo: "é".repeat(33) }, "takes 66 bytes"],
  [3, {}, { memo: "\ud800" }, "memo must be text"],
  [2, {}, { patience: 1 }, "rules version 2"],
  [2, {}, { memo: "x" }, "rules version 2"],
  [1, {}, { memo: "x" }, "rules version 1"],
])(
  "under rules version %i with %j, %j is refused before anything is signed",
  async (rulesVersion, params, terms, fault) => {
    const { client, transfer } = await quietDevnet({ rulesVersion, params });
    const wallet = await walletOn(tampered(client));
    await expect(wallet.commit({ ...transfer, ...terms })).rejects.toThrow(fault);
    expect([wallet.unfinished(), (await client.call("status")).pending]).toEqual([[], 0]);
    await expect(wallet.commit({ ...transfer, patience: 0, memo: "" })).resolves.toHaveLength(64);
  },
);

test("a replacement keeps the patience and the memo, and a drop keeps neither", async () => {
  const { client, alice, mine, transfer } = await quietDevnet(ONE_SLOT);
  const wallet = await walletOn(tampered(client));
  const patient = { ...transfer, patience: 3, memo: "\ufeff17" };
  const raised = await wallet.replace(await wallet.commit(patient), { from: alice, bid: 5n });
  const dropped = await wallet.drop(await wallet.commit(patient), alice);
  const [ends] = await Promise.all([Promise.all([wallet.finish(raised), wallet.finish(dropped)]), mine(3)]);
  expect(ends).toMatchObject([
    { patience: 3, memo: "\ufeff17", memoHex: "efbbbf3137" },
    { patience: 0, memo: null },
  ]);
});

test("the deposit of a bid that may stand is not counted on to come back in time", async () => {
  const { client, transfer } = await quietDevnet(ONE_SLOT);
  const from = accountOf(randomSecretKey());
  await client.call("setBalance", { address: from.address, balance: "5000000" });
  const wallet = await walletOn(tampered(client));
  await wallet.commit({ ...transfer, from, amount: 0n, bid: 0n, patience: 9 });
  await expect(wallet.commit({ ...transfer, from, amount: 4_000_001n, bid: 0n })).rejects.toThrow("does not cover");
  await expect(wallet.commit({ ...transfer, from, amount: 4_000_000n, bid: 0n })).resolves.toHaveLength(64);
});

test("an auction shows what its miner was fined", async () => {
  const { client, mine, transfer } = await quietDevnet({ misbehave: [{ kind: "drop-reveals", share: 1 }] });
  const wallet = await walletOn(tampered(client));
  await Promise.all([wallet.finish(await wallet.commit({ ...transfer, slots: 2 })), mine(3)]);
  const fine = "2000000";
  expect(await client.call("auction", { height: 1 })).toMatchObject({
    fines: fine,
    droppedReveals: { count: 1, fine },
  });
  expect(await client.call("block", { height: 2 })).toMatchObject({ fines: fine });
});

test("send leaves a patient bid at Ctrl-C once it is revealed, and its memo stays text everywhere", async () => {
  const { devnet, client, carol, mine, transfer } = await quietDevnet(ONE_SLOT);
  const box = sandbox();
  const start = (command, ...more) => box.start([...command.split(" "), ...more, "--rpc", devnet.rpcUrl]);
  const wallet = await walletOn(tampered(client));
  const rivals = await Promise.all(
    [1, 2, 3, 4, 5, 6].map(() => wallet.commit({ ...transfer, from: carol, patience: 9 })),
  );
  const rivalsDone = Promise.all(rivals.map((id) => wallet.finish(id)));
  const send = start("send --from dev0 --to dev1 --amount 7 --bid 50 --patience 9 --json --memo", HOSTILE);
  const [, id] = await send.says(/Transaction (\w{64}).*Committed/s);
  send.child.kill("SIGINT");
  await send.says(/Finishing the open bid/);
  await mine(2);
  const left = await send.ended;
  expect(left).toMatchObject({ status: 130, stderr: expect.stringContaining("goes on without the wallet") });
  expect(JSON.parse(left.stdout)).toMatchObject({ id, status: "revealed", memo: HOSTILE });

  // The next send does not wait for the bid that stands.
  const next = start("send --from dev0 --to dev1 --amount 1 --bid 950000");
  await next.says(/Committed/);
  await mine(3);
  expect(await next.ended).toMatchObject({ status: 0 });
  const resume = start("resume");
  await resume.says(/Standing in auction 4 .* has lost 3, and may try 6 more/);
  expect((await start("queue").ended).stdout).toContain(id.slice(0, 8));
  await mine(5);
  await rivalsDone;
  expect(await resume.ended).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Won auction 8, after losing 7,"),
  });

  const commands = [`tx ${id}`, "account dev1", "account dev0 --json", "export --json", "export"];
  const printed = await Promise.all(commands.map(async (command) => (await start(command).ended).stdout));
  for (const text of [left.stdout, ...printed]) {
    expect(text).toContain("[2J");
    expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  }
  const rows = parse(printed.at(-1), { columns: true }).filter((row) => row.id === id);
  const memo = `'=1+1;'@x\\u001b[2J\\u009b\\u202e"\\u000a`;
  expect(rows).toMatchObject([
    { auction: "8", packedIn: "1", waited: "7", memo, memoHex: Buffer.from(HOSTILE).toString("hex") },
  ]);
});
