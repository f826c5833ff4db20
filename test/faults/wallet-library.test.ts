import { secp256k1 } from "@noble/curves/secp256k1.js";
import { randomSecretKey } from "@softbid/crypto";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  accountOf,
  addressOfSigner,
  provePacked,
  RpcError,
  UnreachableError,
} from "../../packages/client/src/public.ts";
import { quietDevnet, tampered, walletOn, walletWith } from "./wallet-support.ts";

const balanceOf = async (client, { address }) => BigInt((await client.call("account", { address })).balance);
const once = (fault) => {
  let calls = 0;
  return (real) => (calls++ === 0 ? fault() : real());
};

test("a new bid may not lock the money that an open one will send", async () => {
  const { client, mine, transfer } = await quietDevnet();
  const from = accountOf(randomSecretKey());
  await client.call("setBalance", { address: from.address, balance: "10000000" });
  const wallet = await walletOn(tampered(client));
  const large = wallet.finish(await wallet.commit({ ...transfer, from, amount: 9_500_000n, bid: 1000n }));
  const small = { ...transfer, from, amount: 0n, bid: 1000n };
  const refusal = { reason: "low-balance", message: expect.stringContaining("the open bid") };
  await expect(wallet.commit(small)).rejects.toMatchObject(refusal);
  await mine();
  await expect(wallet.commit(small)).rejects.toMatchObject(refusal);
  await mine(2);
  expect(await large).toMatchObject({ status: "confirmed" });
  expect(await balanceOf(client, from)).toBe(500_000n);
});

test("the last unit may be spent, and a bid that settled unseen holds none back", async () => {
  const { client, mine, transfer } = await quietDevnet({ params: { revealWindowMs: 0, forfeitBps: 0, entryFee: 5 } });
  const from = accountOf(randomSecretKey());
  await client.call("setBalance", { address: from.address, balance: "10000005" });
  const wallet = await walletOn(tampered(client));
  await wallet.commit({ ...transfer, from, amount: 9_000_000n, bid: 0n });
  await mine(3);
  const sized = { ...transfer, from, bid: 1000n, slots: 2 };
  await expect(wallet.commit({ ...sized, amount: 9_997_991n })).rejects.toThrow("does not cover 10000001");
  await expect(wallet.commit({ ...sized, amount: 9_997_990n })).resolves.toHaveLength(64);
});

test.each([
  ["too early", () => [{ reason: "too-early", message: "not yet" }]],
  ["a bad reveal", () => [{ reason: "bad-reveal", message: "no" }]],
  ["one request too many", () => Promise.reject(new RpcError(-32005, "busy"))],
])("a reveal that is refused as %s is sent again in time", async (_, fault) => {
  const { client, mine, transfer } = await quietDevnet();
  const wallet = await walletOn(tampered(client, { reveal: once(fault) }));
  const [sent] = await Promise.all([wallet.finish(await wallet.commit(transfer)), mine(3)]);
  expect(sent.status).toBe("confirmed");
});

test("a node that keeps refusing a sound reveal is reported at once, and the bid is kept", async () => {
  const { client, mine, transfer } = await quietDevnet();
  const wallet = await walletOn(tampered(client, { reveal: () => [{ reason: "bad-reveal", message: "no" }] }));
  const id = await wallet.commit(transfer);
  await mine();
  await expect(wallet.finish(id)).rejects.toThrow("refused a sound reveal");
  expect(wallet.unfinished()).toEqual([id]);
});

test.each([
  ["dies", () => Promise.reject(new UnreachableError("first", "nothing is listening"))],
  ["hangs", () => new Promise(() => {})],
])("if its node %s, a bid is revealed and finished through another", async (_, fault) => {
  const { client, mine, transfer } = await quietDevnet();
  const faults = {};
  const wallet = await walletOn(tampered(client, faults), tampered(client));
  const id = await wallet.commit(transfer);
  for (const method of ["status", "proof", "reveal", "tx"]) faults[method] = fault;
  const [sent] = await Promise.all([wallet.finish(id), mine(3)]);
  expect(sent.status).toBe("confirmed");
});

test("a commitment whose reply was lost is still revealed, though the next node refuses it", async () => {
  const { client, mine, transfer } = await quietDevnet();
  const dying = (real) => real().then(() => Promise.reject(new UnreachableError("first", "socket hang up")));
  const lagging = {
    commit: () => [{ reason: "low-balance", message: "no" }],
    tx: once(() => Promise.reject(new RpcError(-32001, "unknown"))),
  };
  const wallet = await walletOn(tampered(client, { commit: dying }), tampered(client, lagging));
  const [sent] = await Promise.all([wallet.finish(await wallet.commit(transfer)), mine(3)]);
  expect(sent.status).toBe("confirmed");
});

test("a wallet whose node dies as it is about to sign goes on with the next", async () => {
  const { client, mine, transfer } = await quietDevnet();
  let isDead = false;
  const die = () => {
    isDead = true;
    return Promise.reject(new UnreachableError("first", "it has gone"));
  };
  const dying = tampered(client, { account: die, status: (real) => (isDead ? die() : real()) });
  const [alone, withSpare] = await Promise.all([walletOn(dying), walletOn(dying, tampered(client))]);
  const id = await withSpare.commit(transfer);
  const [end] = await Promise.all([withSpare.finish(id), mine(3)]);
  expect(end.status).toBe("confirmed");

  isDead = false;
  await expect(alone.commit(transfer)).rejects.toThrow("it has gone");
  expect(alone.unfinished()).toEqual([]);
});

test("another node is not believed while the first one works", async () => {
  const { client, mine, transfer } = await quietDevnet();
  const lied = Promise.withResolvers();
  const tx = async (real) => {
    lied.resolve();
    return { ...(await real()), status: "lost", settled: true };
  };
  const wallet = await walletOn(tampered(client), tampered(client, { tx }));
  const sending = wallet.send(transfer);
  await lied.promise;
  await mine(3);
  expect((await sending).status).toBe("confirmed");
});

test("nothing is signed while the node is catching up", async () => {
  const { client, transfer } = await quietDevnet();
  const heights = [];
  const status = async (real) => ({
    ...(await real()),
    ...(heights.length < 3 && { catchingUp: true, height: heights.length }),
  });
  const commit = (real) => (heights.length < 3 ? Promise.reject(new Error("sent too soon")) : real());
  const wallet = await walletOn(tampered(client, { status, commit }));
  const stop = new AbortController();
  const calledOff = expect(
    wallet.commit(transfer, { signal: stop.signal, onCatchUp: () => stop.abort() }),
  ).rejects.toThrow("aborted");
  const id = await wallet.commit(transfer, { onCatchUp: ({ height }) => heights.push(height) });
  await calledOff;
  expect(heights).toEqual([0, 1, 2]);
  expect(wallet.unfinished()).toEqual([id]);
});

test("a wallet gives up on a node that gets new blocks, but each too late", async () => {
  const { client, transfer } = await quietDevnet();
  let nowMs = 0;
  const clock = {
    nowMs: () => nowMs,
    after(delayMs, action) {
      nowMs += 10 * delayMs;
      setImmediate(action);
    },
  };
  const status = async (real) => ({ ...(await real()), catchingUp: true, lateMs: 3000, height: nowMs });
  const wallet = await walletWith({ nodes: [tampered(client, { status })], clock });
  await expect(wallet.commit(transfer)).rejects.toThrow("gets its blocks 3.0 s late");
  expect(wallet.unfinished()).toEqual([]);
});

test("a mistyped field of a transfer is warned of, and a wrong value is refused by its name", async () => {
  const { client, alice, transfer } = await quietDevnet();
  const warned = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => warned.mockRestore());
  const wallet = await walletOn(tampered(client));
  await wallet.replace(await wallet.commit({ ...transfer, slot: 2 }), { from: alice, bids: 5n });
  expect(warned.mock.calls.map(([text]) => /no field "(\w+)"/.exec(text)[1])).toEqual(["slot", "bids"]);
  for (const [field, value] of Object.entries({ from: alice.address, amount: 5, tip: -1n, nonce: 0.5, expiry: "9" })) {
    await expect(wallet.commit({ ...transfer, [field]: value })).rejects.toThrow(`${field} must be`);
  }
  const mistaken = await wallet.commit({ ...transfer, from: alice.secretKey }).catch(({ message }) => message);
  expect(mistaken).toContain("from must be");
  expect(mistaken).not.toContain(alice.secretKey.slice(0, 8));
});

test("an account may be anything that signs, in its own time and its own spelling", async () => {
  const { client, alice, mine, transfer } = await quietDevnet();
  const secretKey = Buffer.from(alice.secretKey, "hex");
  const deviceWith = (prehash) => ({
    publicKey: secp256k1.getPublicKey(secretKey, false),
    async sign(digest) {
      await client.call("status");
      const { r, s } = secp256k1.Signature.fromBytes(
        secp256k1.sign(Buffer.from(digest, "hex"), secretKey, { prehash }),
      );
      return `0x${new secp256k1.Signature(r, secp256k1.Point.Fn.ORDER - s).toHex()}1b`;
    },
  });
  const wallet = await walletOn(tampered(client));
  await expect(wallet.commit({ ...transfer, from: deviceWith(true) })).rejects.toThrow("does not match its public key");
  expect(wallet.unfinished()).toEqual([]);
  const from = deviceWith(false);
  expect(addressOfSigner(from)).toBe(alice.address);
  const id = await wallet.replace(await wallet.commit({ ...transfer, from }), { from, amount: 8n });
  const [sent] = await Promise.all([wallet.finish(id), mine(3)]);
  expect(sent).toMatchObject({ status: "confirmed", sender: alice.address, amount: "8" });
});

test("bids sent together go in one call, and a bad one among them leaves no gap", async () => {
  const { client, transfer } = await quietDevnet();
  const calls = [];
  const commit = (real, { commitments }) => calls.push(commitments.length) && real();
  const wallet = await walletOn(tampered(client, { commit }));
  const transfers = [transfer, { ...transfer, bid: 10n ** 9n }, { ...transfer, expiry: 0 }, transfer, transfer];
  const ends = await Promise.allSettled(transfers.map((each) => wallet.commit(each)));
  expect(ends.map(({ status }) => status[0]).join("")).toBe("frrff");
  expect(calls).toEqual([4, 2]);
  const nonces = ends.flatMap(({ value }) => value ?? []).map(async (id) => (await client.call("tx", { id })).nonce);
  expect(await Promise.all(nonces)).toEqual([0, 1, 2]);
});

describe("a pending bid", () => {
  test("can be replaced and dropped, until it is packed", async () => {
    const { client, alice, bob, mine, transfer } = await quietDevnet();
    const before = await balanceOf(client, bob);
    const wallet = await walletOn(tampered(client));
    const [first, second] = await Promise.all([wallet.commit(transfer), wallet.commit(transfer)]);
    const original = expect(wallet.finish(first)).rejects.toMatchObject({ reason: "replaced" });
    const raised = await wallet.replace(await wallet.replace(first, { from: alice, bid: 5n }), {
      from: alice,
      amount: 9n,
    });
    const dropped = await wallet.drop(second, alice);
    expect(wallet.unfinished()).toEqual([raised, dropped]);
    await expect(wallet.replace(raised, { from: bob })).rejects.toThrow(`is from ${alice.address}`);

    await mine();
    await original;
    await expect(wallet.drop(raised, alice)).rejects.toMatchObject({ reason: "cannot-replace" });
    const [ends] = await Promise.all([Promise.all([wallet.finish(raised), wallet.finish(dropped)]), mine(2)]);
    expect(ends).toMatchObject([
      { id: raised, nonce: 0, bid: "5", amount: "9" },
      { id: dropped, nonce: 1, amount: "0" },
    ]);
    expect((await balanceOf(client, bob)) - before).toBe(9n);
    expect(wallet.unfinished()).toEqual([]);
  });

  test.each([
    ["its replacement has settled", {}, { reason: "replaced" }],
    ["it has expired too", { expiry: 1 }, { reason: "replaced" }],
    ["the node has forgotten the replacing", {}, { reason: "wrong-nonce" }],
  ])("that was replaced is never to be sent again, though %s", async (_, terms, refusal) => {
    const { client, alice, mine, transfer } = await quietDevnet();
    const settled = Promise.withResolvers();
    const forgetful = (real) => real().catch(({ code, message }) => Promise.reject(new RpcError(code, message)));
    const faults = refusal.reason === "replaced" ? {} : { tx: forgetful };
    const wallet = await walletOn(tampered(client, faults));
    const id = await wallet.commit({ ...transfer, ...terms });
    // The first waiter is held up, and wakes when no bid is left in the wallet to tell it what happened.
    faults.proof = (real) => settled.promise.then(() => real());
    const first = wallet.finish(id).catch((error) => error);
    await expect.poll(() => client.call("tx", { id })).toMatchObject({ status: "pending" });
    delete faults.proof;
    const raised = await wallet.replace(id, { from: alice, bid: 950_000n });
    await expect(client.call("tx", { id: id.slice(0, 8) })).rejects.toMatchObject({ data: { replacedBy: raised } });
    await Promise.all([wallet.finish(raised), mine(3)]);
    settled.resolve();
    expect(await first).toMatchObject({ ...refusal, replacedBy: raised, message: expect.stringContaining(raised) });
    expect((await first).message).not.toContain("send it again");
    expect(await client.call("tx", { sender: alice.address, nonce: 0 })).toMatchObject({ id: raised, settled: true });
  });

  test("is revealed if it is packed after all", async () => {
    const { client, alice, mine, transfer } = await quietDevnet();
    const commit = (real, { replace }) => (replace ? [null] : real());
    const wallet = await walletOn(tampered(client, { commit }));
    const id = await wallet.commit(transfer);
    const [sent] = await Promise.all([wallet.finish(await wallet.drop(id, alice)), mine(3)]);
    expect(sent).toMatchObject({ id, status: "confirmed", amount: "7" });
    expect(wallet.unfinished()).toEqual([]);
  });
});

test("a sized bid pays its price and its entry fee for each slot", async () => {
  const params = { mechanism: "first-price", blockSize: 10, entryFee: 20 };
  const { client, alice, mine, transfer } = await quietDevnet({ params });
  const before = await balanceOf(client, alice);
  const wallet = await walletOn(tampered(client));
  for (const slots of [0, 1.5, 11, -1, Number.NaN, "2"]) {
    await expect(wallet.send({ ...transfer, slots })).rejects.toThrow("whole number from 1 to 10");
  }
  expect(wallet.unfinished()).toEqual([]);
  const [sent] = await Promise.all([wallet.finish(await wallet.commit({ ...transfer, bid: 500n, slots: 3 })), mine(3)]);
  expect(sent).toMatchObject({ nonce: 0, slots: 3, bid: "500", price: "500", paid: "1500", entryFee: "60" });
  expect(before - (await balanceOf(client, alice))).toBe(7n + 1500n + 60n);
  const totals = { slots: 3, slotsUsed: 3, entryFees: "60", offPlateau: null, bids: [{ slots: 3 }] };
  expect(await client.call("auction", { height: 1 })).toMatchObject(totals);
});

describe.each([1, 2, 3])("under rules version %i", (rulesVersion) => {
  test("leaf 2 of 3 does not pass for leaf 1,024 of 1,025", async () => {
    const { client, mine, transfer } = await quietDevnet({ rulesVersion });
    const proof = async (real) => {
      const honest = await real();
      return honest.index === 2 ? { ...honest, index: 1024, size: 1025 } : honest;
    };
    const liar = tampered(client, { proof });
    // On version 1 the wallet finds the true position by itself. On version 2 it sees the lie, and uses the other node.
    const wallet = await (rulesVersion === 1 ? walletOn(liar) : walletOn(liar, tampered(client)));
    const ids = await Promise.all([1, 2, 3].map(() => wallet.commit(transfer)));
    await mine();
    expect(await provePacked(client, ids[2])).toMatchObject({ height: 1, position: 2 });
    await expect(provePacked(liar, ids[2])).rejects.toThrow("is false");
    const [ends] = await Promise.all([Promise.all(ids.map((id) => wallet.finish(id))), mine(2)]);
    expect(ends.map(({ status }) => status)).toEqual(ids.map(() => "confirmed"));
    if (rulesVersion === 1) await expect(wallet.send({ ...transfer, slots: 2 })).rejects.toThrow("rules version 1");
  });
});

test("wallets and watchers go on after a revert", async () => {
  const { client, mine, transfer } = await quietDevnet();
  const wallet = await walletOn(tampered(client));
  const blocks = client.watchBlocks({ from: 1 });
  const nextBlocks = async (count) => (count ? [(await blocks.next()).value, ...(await nextBlocks(count - 1))] : []);
  await mine();
  const { id, height } = await client.call("snapshot");
  await Promise.all([wallet.finish(await wallet.commit(transfer)), mine(3)]);
  await nextBlocks(height + 3);
  const undone = expect(wallet.finish(await wallet.commit(transfer))).rejects.toMatchObject({ reason: "reverted" });
  await client.call("revert", { id });
  await undone;

  // The watcher looks again only when the chain is as high as before.
  const [sent] = await Promise.all([wallet.finish(await wallet.commit(transfer)), mine(3)]);
  expect(sent).toMatchObject({ status: "confirmed", nonce: 0, auction: height + 1 });
  expect(await nextBlocks(3)).toEqual(await client.call("blocks", { limit: 3 }));
  await blocks.return();
});
