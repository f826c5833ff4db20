/** What real CometBFT cannot be made to send: false proposals, and a crash at a chosen step. */
import { Chain, motionToChangeSet } from "@softbid/chain";
import { cheapCandidate, ScriptedChain } from "@softbid/chain/testing";
import { expect, test } from "vitest";
import { Replica } from "../../replica/replica.ts";
import { MemoryDisk } from "../../replica/testing/memory-disk.ts";
import { VirtualTime } from "../../replica/testing/virtual-time.ts";
import { AbciApplication, LostBlocksError } from "./abci-application.ts";
import { updatesAfter } from "./members.ts";
import { PAYLOAD } from "./payload.ts";

const FOUNDER_KEYS = ["a0", "a1", "a2", "a3"];

function threeBlocks() {
  const script = new ScriptedChain();
  script.mine({ pack: [script.commit(0)] });
  script.mine({ reveals: script.reveals() });
  script.mine();
  return script;
}

/** Validator 1, which hears no peer, beside a script. */
function setUp(disk = new MemoryDisk((finish) => finish()), script = threeBlocks()) {
  const keys = script.validators[1];
  const app = new AbciApplication({
    keys,
    checkpoint: { engineHeight: 0, height: 0, appHash: "" },
    updatesAfter: (height, governance = replica.chain.governance) => updatesAfter(FOUNDER_KEYS, governance, height),
    saveCheckpoint() {},
    onCommit() {},
  });
  const time = new VirtualTime();
  const ports = { clock: time, disk, network: { send() {}, gossip() {}, drop() {} } };
  const replica = new Replica({ chain: new Chain(script.rules, disk.snapshot()), ports, keys, engine: app.engine });
  const payloads = script.blocks.map(({ block }, at) => ({
    block,
    lastCertificate: script.blocks[at - 1]?.certificate,
  }));
  const proposal = (payload, change) => ({
    engineHeight: 1,
    txs: [PAYLOAD.encode(payload)],
    proposer: payload.block.header.miner,
    misbehaviour: [],
    ...change,
  });
  const decide = async (payload, change) => {
    const { appHash } = app.finalizeBlock(proposal(payload, change));
    await app.commit();
    return appHash;
  };
  return { script, app, replica, time, disk, payloads, proposal, decide };
}

test.each([
  ["bytes that are no block", ({ payloads, proposal }) => proposal(payloads[1], { txs: [Uint8Array.of(1)] })],
  [
    "two blocks",
    ({ payloads, proposal }) => proposal(payloads[1], { txs: Array(2).fill(PAYLOAD.encode(payloads[1])) }),
  ],
  ["another validator's block", ({ payloads, proposal }) => proposal(payloads[1], { proposer: 3 })],
  ["the last block again", ({ payloads, proposal }) => proposal(payloads[0])],
  ["a block too far on", ({ payloads, proposal }) => proposal(payloads[2])],
  ["no certificate", ({ payloads, proposal }) => proposal({ block: payloads[1].block })],
  ["another block's certificate", ({ payloads, proposal }) => proposal({ ...payloads[2], block: payloads[1].block })],
  [
    "its reveals taken out",
    ({ payloads, proposal }) => proposal({ ...payloads[1], block: { ...payloads[1].block, reveals: [] } }),
  ],
])("a proposal with %s is rejected, before and after the true one is accepted", async (_, falseOne) => {
  const parts = setUp();
  const { app, payloads, proposal, decide } = parts;
  await decide(payloads[0]);
  expect([falseOne(parts), proposal(payloads[1]), falseOne(parts)].map((each) => app.processProposal(each))).toEqual([
    false,
    true,
    false,
  ]);
  expect(() => app.finalizeBlock(falseOne(parts))).toThrow();
});

test("each block applies once, however often CometBFT replays it", async () => {
  const first = setUp();
  const roots = first.payloads.map(({ block }) => block.header.stateRoot);
  for (const [at, payload] of first.payloads.entries()) {
    // CometBFT dies before its Commit, and so sends the block again.
    first.app.finalizeBlock(first.proposal(payload));
    expect(first.app.info().height).toBe(at);
    expect(await first.decide(payload)).toBe(roots[at]);
  }
  // The third waits for its certificate.
  expect(first.disk.blocks.map(({ block }) => block.header.height)).toEqual([1, 2]);

  const { payloads, decide, disk } = setUp(first.disk);
  for (const [at, payload] of payloads.entries()) expect(await decide(payload)).toBe(roots[at]);
  expect(disk.blocks.map(({ block }) => block.header.height)).toEqual([1, 2]);
});

test("a proposer passes without a quorum of statements, or without room, and never drafts twice for a round", async () => {
  const { app, replica, time } = setUp();
  const waiting = app.prepareProposal(1e6);
  time.run(3500);
  expect(await waiting).toEqual([]);

  const fresh = new ScriptedChain();
  for (const validator of [0, 2, 3]) replica.mempool.receiveStatement(fresh.statement(validator));
  expect(await app.prepareProposal(100)).toEqual([]);
  const [bytes] = await app.prepareProposal(1e6);
  expect(PAYLOAD.decode(bytes).block.header).toMatchObject({ height: 1, miner: 1, round: 4 });
});

test("a block must fit with the three bytes of its protobuf tag and length", async () => {
  const { app, replica } = setUp();
  const fresh = new ScriptedChain();
  for (const validator of [0, 2, 3]) replica.mempool.receiveStatement(fresh.statement(validator));
  const [{ length }] = await app.prepareProposal(1e6);
  expect(length).toSatisfy((bytes) => bytes >= 128 && bytes < 16_384);
  expect(await app.prepareProposal(length + 2)).toEqual([]);
  expect(await app.prepareProposal(length + 3)).toHaveLength(1);
});

test("passes are signs of lost blocks only if they are our own, and were made after the chain was seen ahead", async () => {
  const first = setUp();
  for (const payload of first.payloads) await first.decide(payload);
  const { app, time } = setUp(first.disk);
  const pass = (proposer, laterMs) => () =>
    app.finalizeBlock({ engineHeight: 1, txs: [], proposer, timeMs: time.nowMs() + laterMs, misbehaviour: [] });
  expect(pass(1, 1)).not.toThrow();
  expect(await app.prepareProposal(1e6)).toEqual([]);
  expect(pass(1, -1)).not.toThrow();
  expect(pass(2, 1)).not.toThrow();
  expect(pass(1, 1)).toThrow(LostBlocksError);
});

test("the old set's last block gives CometBFT the new set, and its next block is empty, in a replay too", async () => {
  const { card } = cheapCandidate(0);
  const script = new ScriptedChain({ hasEscrow: true, minStake: 0n });
  script.mine({ acts: script.votesFor(motionToChangeSet([0, 1, 2, 3], { remove: [0], add: [card] })) });
  script.makeKey();
  script.mine({ round: [0, 1, 2, 3].find((round) => script.chain.proposer(round) === 4) });
  const disk = new MemoryDisk((finish) => finish());
  for (const _ of ["at first", "after a restart"]) {
    const { app, payloads, proposal, decide, replica } = setUp(disk, script);
    const [last, byJoiner] = payloads.splice(-2);
    for (const payload of payloads) await decide(payload);
    expect(app.finalizeBlock(proposal(last)).updates).toEqual([
      { publicKey: "a0", power: 0 },
      { publicKey: card.cometValidatorKey, power: 1 },
    ]);
    await app.commit();
    expect([app.processProposal(proposal(byJoiner)), await app.prepareProposal(10 ** 6)]).toEqual([false, []]);
    await decide(last, { txs: [] });
    expect([app.processProposal(proposal(byJoiner)), replica.chain.height]).toEqual([true, 3]);
  }
});

test("a card that copies a dealt founder's CometBFT key gives no update that CometBFT would halt at", () => {
  const governance = { joined: [{ cometValidatorKey: "a0" }], handovers: [{ from: 8, members: [1, 2, 3, 4] }] };
  expect(updatesAfter(FOUNDER_KEYS, governance, 7)).toEqual([]);
});
