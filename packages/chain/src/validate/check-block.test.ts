import { sha256 } from "@softbid/crypto";
import { expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { isSameReveal } from "../types/bid.ts";
import { minerBallot } from "../types/block.ts";
import { blockHashOf } from "../types/header.ts";
import { beaconDigest, statementDigest } from "../types/statement.ts";
import { partRootsOf } from "../versions/roots.ts";
import { checkFinalBlock, decodeCertifiedBlock } from "./check-block.ts";
import { InvalidBlockError, NOTHING_CHECKED } from "./check-body.ts";
import { signStatement } from "./statement.ts";

const OTHER_HASH = sha256("01");
const FORGED = "11".repeat(64);

/** At height 1, with bids of 100 and 101 packed under a cap of 100. User 2 can afford one deposit, and user 3 none. */
function setUp(params = {}) {
  const script = new ScriptedChain({ maxBid: 100n, maxPack: 4, maxPerAccount: 3, ...params }, [900n, 900n, 199n, 99n]);
  script.mine({ pack: [script.commit(0, { bid: 100n }), script.commit(1, { bid: 101n })] });
  return script;
}

/** A block that its miner and a quorum have signed, whatever is in it. */
function signed(script, { header: headerChanges, ...parts }) {
  const body = script.body(parts);
  const header = { ...script.seal().header, ...partRootsOf(script.rules.genesis, body), ...headerChanges };
  return script.certify({ ...body, header, signature: script.vote(header.miner, minerBallot(header)).signature });
}

const withStatement = (script, statement) => ({ statements: [statement, script.statement(1), script.statement(2)] });
const listing = (script, pending, reveals = [], height = 2) =>
  withStatement(
    script,
    signStatement(script.rules, script.validators[0], height, { pending, reveals, timeMs: 0, grants: [] }),
  );
const run = (byte, count) => ({ sender: byte.repeat(20), count });
const revealing = (script, change) => ({ reveals: [{ ...script.reveals()[0], ...change }] });
const accusing = (script, change) => {
  const { first } = script.evidence(0);
  return { evidence: [{ first, second: script.vote(change.validator ?? 0, { value: OTHER_HASH, ...change }) }] };
};

function expectRefusal(script, certified, fault) {
  const { state } = script.chain;
  expect(() => script.accept(certified)).toThrow(InvalidBlockError);
  expect(() => script.accept(certified)).toThrow(fault);
  expect(script.chain.state).toBe(state);
}

test("the blocks below are valid but for their one fault", () => {
  const script = setUp();
  expect(script.accept(signed(script, {})).slashes).toEqual([]);
});

test("a block may reach every limit", () => {
  const script = setUp();
  const pack = [...script.commitMany(0, 3), script.commit(2, { expiry: 2 })];
  const result = script.mine({ pack, ...revealing(script, {}), ...listing(script, [run("aa", 4)], [1]) });
  expect(result.reveal.offers).toHaveLength(1);
  expect(script.funds(2)).toEqual({ balance: 99n, locked: 100n, nonce: 1 });
});

test.each([
  ["a later height", "does not extend", () => ({ header: { height: 3 } })],
  ["another parent", "does not extend", () => ({ header: { parent: OTHER_HASH } })],
  ["another miner", "not its miner's turn", () => ({ header: { miner: 3 } })],
  ["another round", "not its miner's turn", () => ({ header: { round: 1 } })],
  ["the last block's beacon", "beacon is not valid", (s) => ({ header: { beacon: s.blocks[0].block.header.beacon } })],
  ["a share as its beacon", "beacon is not valid", (s) => ({ header: { beacon: s.statement(0).beaconShare } })],
  ["another result", "prices or receipts", () => ({ header: { resultRoot: OTHER_HASH } })],
  ["another state", "state root", () => ({ header: { stateRoot: OTHER_HASH } })],

  ["two statements", "lacks a quorum", (s) => ({ statements: [s.statement(0), s.statement(1)] })],
  ["a statement twice", "statements repeat", (s) => withStatement(s, s.statement(1))],
  ["statements out of order", "statements repeat", (s) => withStatement(s, s.statement(3))],
  ["an old statement", "another height", (s) => listing(s, [], [], 1)],
  ["an altered statement", "statement is not valid", (s) => withStatement(s, { ...s.statement(0), reveals: [0] })],
  [
    "a stranger's statement",
    "statement is not valid",
    (s) => ({ statements: [s.statement(0), s.statement(1), { ...s.statement(2), validator: 4 }] }),
  ],
  ["a sender listed twice", "statement is not valid", (s) => listing(s, [run("aa", 1), run("aa", 1)])],
  ["senders out of order", "statement is not valid", (s) => listing(s, [run("bb", 1), run("aa", 1)])],
  ["an empty run", "statement is not valid", (s) => listing(s, [run("aa", 0)])],
  ["more listed than a pack holds", "statement is not valid", (s) => listing(s, [run("aa", 3), run("bb", 2)])],
  ["a listed reveal past the pack", "statement is not valid", (s) => listing(s, [], [2])],
  [
    "a beacon share for another height",
    "statement is not valid",
    (s) => {
      const { genesisHash, beacon, signatures } = s.rules;
      const beaconShare = beacon.signShare(beaconDigest(genesisHash, 1), s.validators[0].beaconSecretKey);
      const statement = { ...s.statement(0), beaconShare };
      const signature = signatures.sign(statementDigest(genesisHash, statement), s.validators[0].secretKey);
      return withStatement(s, { ...statement, signature });
    },
  ],

  ["a reveal twice", "reveals repeat", (s) => ({ reveals: [s.reveals()[0], s.reveals()[0]] })],
  ["reveals out of order", "reveals repeat", (s) => ({ reveals: s.reveals().reverse() })],
  ["a reveal with no commitment", "no position 2", (s) => revealing(s, { position: 2 })],
  ["a bid above the cap", "the bid 101 is above the cap of 100", (s) => ({ reveals: s.reveals() })],
  ["another's reveal", "does not open", (s) => revealing(s, { position: 1 })],
  ["a changed bid", "does not open", (s) => revealing(s, { bid: 99n })],
  ["a changed tip", "does not open", (s) => revealing(s, { tip: 1n })],
  ["a changed amount", "does not open", (s) => revealing(s, { amount: 1n })],
  ["a changed recipient", "does not open", (s) => revealing(s, { recipient: "aa".repeat(20) })],
  ["a changed salt", "does not open", (s) => revealing(s, { salt: OTHER_HASH })],

  ["evidence from the future", "too old or was used", (s) => ({ evidence: [s.evidence(0, { height: 3 })] })],
  ["one vote as evidence", "proves nothing", (s) => ({ evidence: [{ first: s.vote(0), second: s.vote(0) }] })],
  ["votes of two rounds", "proves nothing", (s) => accusing(s, { round: 1 })],
  ["votes of two heights", "proves nothing", (s) => accusing(s, { height: 1 })],
  ["votes of two types", "proves nothing", (s) => accusing(s, { type: "precommit" })],
  ["votes of two validators", "proves nothing", (s) => accusing(s, { validator: 1 })],
  [
    "evidence in the wrong order",
    "proves nothing",
    (s) => ({ evidence: [{ first: s.evidence(0).second, second: s.evidence(0).first }] }),
  ],
  ...["first", "second"].map((part) => [
    `a forged ${part} vote`,
    "proves nothing",
    (s) => ({ evidence: [{ ...s.evidence(0), [part]: { ...s.evidence(0)[part], signature: FORGED } }] }),
  ]),

  ["five commitments", "pack is too large", (s) => ({ pack: [...s.commitMany(0, 3), ...s.commitMany(1, 2)] })],
  ["a used nonce", "wrong nonce", (s) => ({ pack: [s.commit(0, { nonce: 0 })] })],
  ["a skipped nonce", "wrong nonce", (s) => ({ pack: [s.commit(0, { nonce: 2 })] })],
  ["a nonce twice", "wrong nonce", (s) => ({ pack: [s.commit(0), s.commit(0)] })],
  ["nonces out of order", "wrong nonce", (s) => ({ pack: s.commitMany(0, 2).reverse() })],
  ["an expired commitment", "has expired", (s) => ({ pack: [s.commit(0, { expiry: 1 })] })],
  ["four from one sender", "past its cap", (s) => ({ pack: s.commitMany(0, 4) })],
  ["two deposits from 199", "or its balance", (s) => ({ pack: s.commitMany(2, 2) })],
  ["a deposit from 99", "or its balance", (s) => ({ pack: s.commitMany(3, 1) })],
  ["an extended expiry", "is not signed", (s) => ({ pack: [{ ...s.commit(0, { expiry: 1 }), expiry: 9 }] })],
  ["a replayed commitment", "is not signed", (s) => ({ pack: [{ ...s.blocks[0].block.pack[0], nonce: 1 }] })],
  ["another chain's commitment", "is not signed", () => ({ pack: [setUp({ chainId: "other" }).commit(0)] })],
])("a block with %s is refused", (_, fault, partsOf) => {
  const script = setUp();
  const parts = partsOf(script);
  const certified = signed(script, parts);
  // The certificate is made for the chain's next height.
  const { height } = certified.block.header;
  const value = blockHashOf(certified.block.header);
  const certificate = script.certificate({ type: "precommit", round: 0, value, height });
  expectRefusal(script, { ...certified, certificate }, fault);
});

test.each([
  ["pack", (s) => ({ pack: [s.commit(0)] })],
  ["reveals", (s) => revealing(s, {})],
  ["statements", (s) => withStatement(s, s.statement(0))],
  ["evidence", (s) => ({ evidence: [s.evidence(0)] })],
  ["signature", () => ({ signature: FORGED })],
])("a block with its %s swapped is refused", (_, changeOf) => {
  const script = setUp();
  expectRefusal(script, script.certify({ ...script.seal(), ...changeOf(script) }), "do not match its header");
});

test.each([
  ["two votes", ({ votes }) => ({ votes: votes.slice(1) })],
  ["a vote twice", ({ votes }) => ({ votes: [votes[0], votes[1], votes[1]] })],
  ["votes out of order", ({ votes }) => ({ votes: votes.toReversed() })],
  ["a forged vote", ({ votes }) => ({ votes: [...votes, { validator: 3, signature: FORGED }] })],
  ["a stranger's vote", ({ votes }) => ({ votes: [votes[0], votes[1], { ...votes[2], validator: 4 }] })],
  ["another round", () => ({ round: 1 })],
  ["prevotes", (_, s, value) => s.certificate({ type: "prevote", round: 0, value })],
  ["another block's votes", (_, s) => s.certificate({ type: "precommit", round: 0, value: OTHER_HASH })],
  [
    "another chain's votes",
    (_, __, value) => setUp({ chainId: "other" }).certificate({ type: "precommit", round: 0, value }),
  ],
])("a certificate with %s is refused", (_, changeOf) => {
  const script = setUp();
  const { block, certificate } = script.certify(script.seal());
  const change = changeOf(certificate, script, blockHashOf(block.header));
  expectRefusal(script, { block, certificate: { ...certificate, ...change } }, "certificate is not valid");
});

test("bytes that are no block are an invalid block", () => {
  expect(() => decodeCertifiedBlock(Uint8Array.of(1, 2, 3))).toThrow(InvalidBlockError);
});

test.each([
  { recipient: "aa".repeat(20) },
  { amount: 1n },
  { bid: 99n },
  { tip: 1n },
  { salt: OTHER_HASH },
  { position: 1 },
])("holding the true reveal does not excuse one with %o", (change) => {
  const script = setUp();
  const checked = { ...NOTHING_CHECKED, reveal: (reveal) => isSameReveal(reveal, script.reveals()[reveal.position]) };
  const forged = signed(script, revealing(script, change));
  expect(() => checkFinalBlock(script.chain, forged, checked)).toThrow("does not open");
});
