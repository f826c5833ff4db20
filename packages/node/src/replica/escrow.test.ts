import { setImmediate } from "node:timers/promises";
import { foundersOf, hashed, sealEnvelope, signCommitment } from "@softbid/chain";
import { CHEAP_ESCROW } from "@softbid/chain/testing";
import { afterEach, expect, test, vi } from "vitest";
import { Bench } from "./testing/bench.ts";

afterEach(() => vi.restoreAllMocks());

/** Four validators with the default waits: a block time of 1 s, and a window of 2 s. */
function setUp(params = {}) {
  const bench = new Bench(4, { hasEscrow: true, ...params });
  const nodes = bench.addValidators();
  const { rules, users } = bench.chain;
  const [user] = users;
  const { escrow, bids } = nodes[0].replica;
  const sealed = async (nonce, { isDetached = true, expiry = 20, from = user } = {}) => {
    const { opening, commitment } = bench.bid(from, nonce, expiry);
    const sign = (digest) => rules.signatures.sign(digest, from.secretKey);
    const sealable = { commitment, opening, isDetached, sign };
    const envelope = await sealEnvelope(CHEAP_ESCROW, rules.genesisHash, foundersOf(rules.genesis).members, sealable);
    return { opening, commitment, envelope };
  };
  const resigned = (envelope, change) => {
    const unsigned = hashed(rules.genesisHash, { ...envelope, ...change });
    return { ...unsigned, head: { ...envelope.head, signature: rules.signatures.sign(unsigned.hash, user.secretKey) } };
  };
  /** In short steps, between which the ciphers' promises settle. */
  const run = async (durationMs, isDone = () => false) => {
    for (let ms = 0; ms < durationMs && !bench.time.run(5, isDone); ms += 5) await setImmediate();
  };
  const runTo = (height) => run(20_000, () => nodes.every(({ disk }) => disk.blocks.length >= height));
  const holders = ({ id }) =>
    escrow
      .receiptsFor(id)
      .map(({ validator }) => validator)
      .sort();
  const outcomes = () => nodes[0].disk.blocks[2].execution.result.settle.receipts.map(({ outcome }) => outcome);
  return { bench, nodes, rules, escrow, bids, sealed, resigned, run, runTo, holders, outcomes };
}

test("a bid that is revealed in time costs each validator one signature check and one decryption more, and if detached one signature", async () => {
  const BIDS = 10;
  const operationsWith = async (isDetached) => {
    const { rules, escrow, bids, sealed, run, runTo, outcomes } = setUp();
    const all = await Promise.all(
      Array.from({ length: BIDS }, (_, nonce) => sealed(nonce, { isDetached: isDetached === true })),
    );
    const spies = [
      vi.spyOn(rules.signatures, "verify"),
      vi.spyOn(rules.signatures, "sign"),
      vi.spyOn(CHEAP_ESCROW, "decrypt"),
    ];
    if (isDetached !== undefined) escrow.submit(all.map(({ envelope }) => envelope));
    bids.submitCommitments(all.map(({ commitment }) => commitment));
    await runTo(1);
    await run(100);
    for (const [position, { opening }] of all.entries()) bids.submitReveal(1, { position, ...opening });
    await runTo(3);
    await run(100);
    expect(outcomes()).toEqual(Array(BIDS).fill("confirmed"));
    const counts = spies.map(({ mock }) => mock.calls.length);
    vi.restoreAllMocks();
    return counts;
  };
  const bare = await operationsWith(undefined);
  const extraWith = async (isDetached) =>
    (await operationsWith(isDetached)).map((count, at) => (count - bare[at]) / (4 * BIDS));
  expect(await extraWith(false)).toEqual([1, 0, 1]);
  expect(await extraWith(true)).toEqual([1, 1, 1]);
});

test.each([
  ["a detached bid at once", true, 0],
  ["a safety net after half of the 3 s that its wallet has", false, 1500],
])("validators open %s", async (_, isDetached, dueMs) => {
  const { nodes, escrow, bids, sealed, run, runTo, outcomes } = setUp();
  const { envelope, commitment } = await sealed(0, { isDetached });
  escrow.submit([envelope]);
  bids.submitCommitment(commitment);
  await runTo(1);
  await run(dueMs - 20);
  if (dueMs > 0) expect(nodes.flatMap((node) => node.takeSent("pieces"))).toEqual([]);
  await run(60);
  // Past the block time, the reveal brings on the next block.
  expect(nodes.map(({ replica, height }) => replica.mempool.reveals.size + height)).toEqual([2, 2, 2, 2]);
  await runTo(3);
  expect(outcomes()).toEqual(["confirmed"]);
  expect(nodes.map(({ replica, envelopes }) => replica.escrow.size + envelopes.size)).toEqual([0, 0, 0, 0]);
});

test("a safety net still works if it comes after its pack", async () => {
  const { escrow, bids, sealed, runTo, outcomes } = setUp();
  const { envelope, commitment } = await sealed(0, { isDetached: false });
  bids.submitCommitment(commitment);
  await runTo(1);
  expect(escrow.submit([envelope])).toEqual([undefined]);
  await runTo(3);
  expect(outcomes()).toEqual(["confirmed"]);
});

test("an envelope whose bid is never packed is kept until its expiry, and never opened", async () => {
  const { nodes, escrow, sealed, runTo } = setUp({ blockTimeMs: 50 });
  escrow.submit([(await sealed(0, { expiry: 3 })).envelope]);
  await runTo(2);
  expect(nodes.map(({ envelopes }) => envelopes.size)).toEqual([1, 1, 1, 1]);
  await runTo(4);
  expect(nodes.map(({ envelopes }) => envelopes.size)).toEqual([0, 0, 0, 0]);
  expect(nodes.flatMap((node) => node.takeSent("pieces"))).toEqual([]);
});

test("validators that all restart after the pack open the bid from their disks", async () => {
  const { nodes, escrow, bids, sealed, runTo, outcomes } = setUp();
  const { envelope, commitment } = await sealed(0, { isDetached: false });
  escrow.submit([envelope]);
  bids.submitCommitment(commitment);
  await runTo(1);
  for (const node of nodes) node.restart();
  await runTo(3);
  expect(outcomes()).toEqual(["confirmed"]);
});

test("a receipt comes only from a validator that has saved the envelope and has a sound piece", async () => {
  const { bench, nodes, escrow, sealed, resigned, run, holders } = setUp();
  const [{ envelope: sound }, { envelope: other }] = [await sealed(0), await sealed(1)];
  const envelope = resigned(sound, { pieces: sound.pieces.with(1, other.pieces[1]) });
  escrow.submit([envelope]);
  bench.time.run(100, () => nodes[2].replica.escrow.size === 1);
  nodes[2].restart();
  // A stranger's word takes no validator's place.
  nodes[0].replica.peerUp("liar");
  nodes[0].hear("liar", {
    type: "receipts",
    validator: 3,
    receipts: [{ id: envelope.id, signature: "11".repeat(64) }],
  });
  await run(600);
  expect(holders(envelope)).toEqual([0, 3, 3]);
  nodes[0].replica.peerDown("liar");
  escrow.submit([envelope]);
  await run(50);
  expect(holders(envelope)).toEqual([0, 2, 3]);
});

test("an envelope that is refused is neither kept nor passed on, and a forged one costs its peer the link", async () => {
  const { nodes, rules, escrow, sealed, resigned, run } = setUp({ maxPerAccount: 1 });
  const { envelope, commitment, opening } = await sealed(0);
  const stranger = { secretKey: "55".repeat(32), publicKey: `02${"55".repeat(32)}`, address: "55".repeat(20) };
  const forged = { ...envelope, head: commitment };
  const refused = {
    "bad-signature": forged,
    "bad-envelope": resigned(envelope, { pieces: envelope.pieces.slice(1) }),
    "distant-expiry": (await sealed(0, { expiry: 81 })).envelope,
    expired: (await sealed(0, { expiry: 0 })).envelope,
    "too-many": (await sealed(4)).envelope,
    "low-balance": { ...envelope, head: signCommitment(rules, stranger, opening, { nonce: 0, expiry: 9 }) },
  };
  expect(escrow.submit(Object.values(refused)).map(({ reason }) => reason)).toEqual(Object.keys(refused));
  await run(50);
  expect([escrow.size, nodes[0].takeSent("envelopes")]).toEqual([0, []]);
  expect(nodes[1].hear("v0", { type: "envelopes", height: 1, envelopes: [forged] })).toBe("reject");

  const many = await Promise.all(Array.from({ length: 9 }, (_, at) => sealed(0, { expiry: 20 + at })));
  const reasons = escrow.submit([
    ...many.map((each) => each.envelope),
    envelope,
    resigned(envelope, { isDetached: false }),
  ]);
  expect(reasons.map((refusal) => refusal?.reason)).toEqual([...Array(8), "escrow-full", undefined, "bad-envelope"]);
});

test("a validator that alone was handed the reveal passes it on, in place of its piece", async () => {
  const { nodes, escrow, bids, sealed, run, runTo } = setUp();
  const { envelope, commitment, opening } = await sealed(0, { isDetached: false });
  escrow.submit([envelope]);
  bids.submitCommitment(commitment);
  await runTo(1);
  for (const node of nodes.slice(1)) node.replica.stop();
  const message = { type: "reveals", height: 2, reveals: [{ position: 0, ...opening }] };
  nodes[0].hear("v3", message, "direct");
  await run(1600);
  expect(
    nodes[0].sent.filter(({ to, message }) => to === "v1" && ["reveals", "pieces"].includes(message.type)),
  ).toEqual([{ to: "v1", message }]);
});

test("false pieces are not passed on, even beside a sound one", async () => {
  const { bench, nodes, escrow, bids, sealed, runTo } = setUp();
  const { envelope, commitment } = await sealed(0, { isDetached: false });
  escrow.submit([envelope]);
  bids.submitCommitment(commitment);
  await runTo(1);
  const piece = await CHEAP_ESCROW.decrypt(
    envelope.pieces[3].ciphertext,
    bench.chain.validators[3].secretKey,
    envelope.id,
  );
  const [sound, misnamed] = [3, 2].map((validator) => ({ position: 0, validator, piece }));
  expect(nodes[0].hear("v3", { type: "pieces", height: 2, pieces: [misnamed, sound] })).toBe("ignore");
  expect(nodes[0].takeSent("pieces").map(({ message }) => message.pieces)).toEqual(Array(3).fill([sound]));
  expect(nodes[1].hear("v3", { type: "pieces", height: 2, pieces: [sound] })).toBe("accept");
});
