import { blockHashOf, NIL } from "@softbid/chain";
import { ScriptedChain } from "@softbid/chain/testing";
import { describe, expect, test } from "vitest";
import { Bench } from "./testing/bench.ts";

const FORGED = "11".repeat(64);

/** Validator 1 at height 1, with two bids packed. The test plays everyone else. Rounds 0 to 2 are not its turn. */
function setUp() {
  const script = new ScriptedChain();
  script.mine({ pack: script.commitMany(0, 2) });
  const bench = new Bench(4);
  const node = bench.add("node", 1);
  node.disk.blocks = [...script.blocks];
  node.restart();
  node.replica.peerUp("peer");
  const hear = (message) => node.hear("peer", message);
  return {
    script,
    node,
    hear,
    run: (durationMs) => bench.time.run(durationMs),
    hearOthers(choices) {
      for (const validator of [0, 2, 3]) hear({ type: "vote", vote: script.vote(validator, choices) });
    },
  };
}

function proposing(script, block, { round = 0, proposer = script.chain.proposer(round), backedIn, type } = {}) {
  const value = blockHashOf(block.header);
  const vote = script.vote(proposer, { type: "proposal", round, value });
  const justification =
    backedIn === undefined ? undefined : script.certificate({ type: type ?? "prevote", round: backedIn, value });
  return { type: "proposal", proposal: { vote, block, justification } };
}

const commitments = (height, ...commitments) => ({ type: "commitments", height, commitments });
const reveals = (height, ...reveals) => ({ type: "reveals", height, reveals });
const forged = (signed) => ({ ...signed, signature: FORGED });

test.each([
  ["a commitment", "accept", (s) => commitments(2, s.commit(1))],
  ["a commitment from a peer that is behind", "accept", (s) => commitments(1, s.commit(1))],
  ["a packed commitment", "ignore", (s) => commitments(2, s.blocks[0].block.pack[0])],
  ["a forged commitment beside a good one", "reject", (s) => commitments(2, s.commit(1), forged(s.commit(0)))],
  ["a reveal", "accept", (s) => reveals(2, ...s.reveals())],
  ["a reveal for an earlier pack", "ignore", (s) => reveals(1, { ...s.reveals()[0], bid: 1n })],
  ["a false reveal", "reject", (s) => reveals(2, { ...s.reveals()[0], bid: 1n })],
  ["a statement", "accept", (s) => ({ type: "statement", statement: s.statement(0) })],
  ["a forged statement", "reject", (s) => ({ type: "statement", statement: forged(s.statement(0)) })],
  ["a vote", "accept", (s) => ({ type: "vote", vote: s.vote(0) })],
  ["a forged vote", "reject", (s) => ({ type: "vote", vote: forged(s.vote(0)) })],
  ["a vote for a past height", "ignore", (s) => ({ type: "vote", vote: s.vote(0, { height: 1 }) })],
  ["a vote three heights early", "ignore", (s) => ({ type: "vote", vote: s.vote(0, { height: 5 }) })],
  ["a proposal without its block", "reject", (s) => ({ type: "vote", vote: s.vote(2, { type: "proposal" }) })],
  ["a proposal", "accept", (s) => proposing(s, s.seal())],
  ["a proposal out of turn", "reject", (s) => proposing(s, s.seal(), { proposer: 0 })],
  ["a proposal with another body", "reject", (s) => proposing(s, { ...s.seal(), reveals: s.reveals() })],
  ["a proposal two rounds early", "ignore", (s) => proposing(s, s.seal({ round: 2 }), { round: 2 })],
  ["an earlier block with its prevotes", "accept", (s) => proposing(s, s.seal(), { round: 1, backedIn: 0 })],
  ["an earlier block without them", "reject", (s) => proposing(s, s.seal(), { round: 1 })],
  ["prevotes of the same round", "reject", (s) => proposing(s, s.seal(), { round: 1, backedIn: 1 })],
  ["precommits for prevotes", "reject", (s) => proposing(s, s.seal(), { round: 1, backedIn: 0, type: "precommit" })],
  ["evidence", "accept", (s) => ({ type: "evidence", evidence: s.evidence(0) })],
  ["false evidence", "reject", (s) => ({ type: "evidence", evidence: { first: s.vote(0), second: s.vote(2) } })],
])("%s gets the verdict %s", (_, verdict, messageOf) => {
  const { script, node, hear } = setUp();
  expect(hear(messageOf(script))).toBe(verdict);
  expect(node.dropped).toHaveLength(verdict === "reject" ? 1 : 0);
  if (verdict !== "accept") expect(node.replica.mempool.commitments.size + node.replica.mempool.reveals.size).toBe(0);
});

test("a lock gives way to later prevotes, although a relay swapped older ones into the proposal", () => {
  const { script, node, hear, hearOthers, run } = setUp();
  const [a, b] = [script.seal({ round: 1 }), script.seal()];
  hear(proposing(script, a, { round: 1 }));
  hearOthers({ round: 1, value: blockHashOf(a.header) });
  hearOthers({ round: 2, value: blockHashOf(b.header) });
  hearOthers({ round: 4, type: "precommit", value: NIL });
  run(20);
  expect(node.disk.signing.locked).toEqual({ round: 1, value: blockHashOf(a.header) });
  hear(proposing(script, b, { round: 4, backedIn: 0 }));
  run(20);
  expect(node.disk.signing.votes[0]).toMatchObject({ type: "prevote", round: 4, value: blockHashOf(b.header) });
});

test("a second vote is evidence even if it comes after its height is decided", () => {
  const { script, node, hear, hearOthers } = setUp();
  const block = script.seal();
  const late = script.vote(0, { type: "precommit", value: NIL });
  hear(proposing(script, block));
  hearOthers({ type: "precommit", value: blockHashOf(block.header) });
  expect(node.height).toBe(2);
  expect(hear({ type: "vote", vote: late })).toBe("accept");
  expect(node.replica.mempool.evidence).toMatchObject([
    { first: late, second: { validator: 0, height: 2, value: blockHashOf(block.header) } },
  ]);
});

test("early messages wait for their height, as many as fit in the peer's room", () => {
  const { script, node, hear, hearOthers } = setUp();
  const verdicts = [];
  const message = { type: "vote", vote: script.vote(0, { height: 3 }) };
  const sendEarly = (peer) => node.replica.receive({ peer, message, judged: (verdict) => verdicts.push(verdict) });
  for (let count = 0; count < 7501; count++) sendEarly("peer");
  node.replica.peerUp("other");
  sendEarly("other");
  expect(verdicts.splice(0)).toEqual(["ignore"]);

  const block = script.seal();
  hear(proposing(script, block));
  hearOthers({ type: "precommit", value: blockHashOf(block.header) });
  expect(verdicts).toHaveLength(7501);
  expect(verdicts[0]).toBe("accept");
});

describe("a statement", () => {
  test.each([
    ["at the block time, if every reveal is in", 2, 0, 1000],
    ["with the last reveal", 2, 1500, 1500],
    ["when the window ends, if one is missing", 1, 0, 3000],
  ])("is signed %s", (_, count, revealedAtMs, dueMs) => {
    const { script, node, hear, run } = setUp();
    const held = () => node.replica.mempool.statements.get(1);
    run(revealedAtMs);
    expect(held()).toBeUndefined();
    hear(reveals(2, ...script.reveals().slice(0, count)));
    if (dueMs > revealedAtMs) {
      run(dueMs - revealedAtMs - 1);
      expect(held()).toBeUndefined();
      run(1);
    }
    expect(held().reveals).toEqual([0, 1].slice(0, count));
  });

  test("leaves only once it is on disk, and its items are served after a restart", () => {
    const { script, node, hear, run } = setUp();
    hear(reveals(2, ...script.reveals()));
    run(1000);
    expect(node.takeSent("statement")).toEqual([]);
    run(1);
    expect(node.takeSent("statement")).toHaveLength(1);

    node.restart();
    const want = { type: "want", height: 2, listing: { pending: [], reveals: [1] } };
    hear(want);
    hear(want);
    expect(node.takeSent("reveals")).toEqual([{ to: "peer", message: reveals(2, script.reveals()[1]) }]);
  });
});

test.each([
  ["wrong-nonce", (s, bids) => bids.submitCommitment(s.commit(1, { nonce: 1 }))],
  ["bad-signature", (s, bids) => bids.submitCommitment(forged(s.commit(1)))],
  ["too-early", (s, bids) => bids.submitReveal(2, s.reveals()[0])],
  ["too-late", (s, bids) => bids.submitReveal(0, s.reveals()[0])],
  ["bad-reveal", (s, bids) => bids.submitReveal(1, { ...s.reveals()[0], position: 1 })],
])("a client's bid that is refused as %s is neither kept nor passed on", (reason, submit) => {
  const { script, node, run } = setUp();
  expect(submit(script, node.replica.bids).reason).toBe(reason);
  run(100);
  expect(node.replica.mempool.listing()).toEqual({ pending: [], reveals: [] });
  expect(node.sent.filter(({ message }) => message.type !== "status")).toEqual([]);
});
