import { expect, test } from "vitest";
import { expectSound, openDevnet } from "./in-process.ts";

const settled = async (client, id) => {
  await expect.poll(async () => (await client.call("tx", { id })).settled, { timeout: 60_000 }).toBe(true);
  return client.call("tx", { id });
};

test("detached bids settle with no finish, and a replacement is detached too", async () => {
  const { client, wallet, transfer } = await openDevnet({ validators: 4, mining: "manual" });
  const kept = await wallet.commit({ ...transfer(0), escrow: true });
  const replaced = await wallet.commit({ ...transfer(1), escrow: true });
  const replacement = await wallet.replace(replaced, { from: transfer(1).from, amount: 6n });
  expect(wallet.unfinished({ all: true })).toEqual([]);
  await expect(wallet.commit({ ...transfer(2), escrow: true, expiry: 5000 })).rejects.toThrow(
    "too far ahead for escrow",
  );

  const causes = [];
  const onUnprotected = (cause) => causes.push(cause);
  const bare = await wallet.commit({ ...transfer(2), expiry: 5000 }, { safetyNet: true, onUnprotected });
  await expect.poll(() => causes).toEqual([expect.stringContaining("too far ahead for escrow")]);
  const finishing = wallet.finish(bare);
  await client.call("mine", { blocks: 3 });
  expect(await finishing).toMatchObject({ status: "confirmed" });
  expect(await settled(client, kept)).toMatchObject({ status: "confirmed", amount: "5" });
  expect(await settled(client, replacement)).toMatchObject({ status: "confirmed", amount: "6" });
  await expectSound(client);
});

test("a lone validator is given a detached bid, but no safety net", async () => {
  const { client, wallet, transfer } = await openDevnet({ validators: 1, mining: "auto" });
  const methods = [];
  const call = client.call.bind(client);
  client.call = (method, params) => methods.push(method) && call(method, params);
  expect(await wallet.send(transfer(0))).toMatchObject({ status: "confirmed" });
  expect(methods).not.toContain("escrow");
  const id = await wallet.commit({ ...transfer(0), escrow: true });
  expect(methods).toContain("escrow");
  expect(await settled(client, id)).toMatchObject({ status: "confirmed" });
});
