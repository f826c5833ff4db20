import { formatAddress } from "@softbid/crypto";
import { describe, expect, test } from "vitest";
import { cheapCandidate } from "../testing/cheap-chain.ts";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { snapshotOf } from "../testing/snapshot.ts";
import { signAct } from "../types/act.ts";
import { minerBallot } from "../types/block.ts";
import { signCard, stakeAddressOf } from "../types/card.ts";
import { NO_BEACON } from "../types/header.ts";
import { settingsOf } from "../types/motion.ts";
import { signVote } from "../types/vote.ts";
import { actFault } from "../validate/acts.ts";
import { checkFinalBlock } from "../validate/check-block.ts";
import { followSetChanges, SET_CHANGE, setChangeOf } from "../validate/set-changes.ts";
import { motionToChangeSet, motionToSetParams } from "../versions/motions.ts";
import { Chain } from "./chain.ts";
import { awaitedIn } from "./key-generation.ts";
import { refundHeightOf } from "./stakes.ts";
import { addsUp, supplyOf } from "./supply.ts";

const PARAMS = { hasEscrow: true, mechanism: "first-price", maxBid: 100n, stake: 1000n, minStake: 500n };
const { card: CARD, secretKey: CARD_KEY } = cheapCandidate(0);

/** Each block is also checked by a chain that has just restarted from the encoded state, and the money must add up. */
class Script extends ScriptedChain {
  constructor(params = {}, validators = 4) {
    super({ ...PARAMS, ...params }, [100_000n, 100_000n], validators);
  }

  mine(script) {
    const { ledger } = this.rules.version;
    const snapshot = snapshotOf(this.blocks);
    const restarted = new Chain(
      this.rules,
      snapshot && { ...snapshot, ledger: ledger.decode(ledger.encode(snapshot.ledger)) },
    );
    const result = super.mine(script);
    expect(checkFinalBlock(restarted, this.blocks.at(-1)).result).toEqual(result);
    expect(addsUp(supplyOf(this.chain))).toBe(true);
    return result;
  }

  get members() {
    return this.chain.validators.members.map(({ index }) => index);
  }

  stakeOf(validator) {
    return this.chain.state.ledger.validators[validator].stake;
  }

  transfer(recipient, amount) {
    this.mine({ pack: [this.commit(0, { recipient, amount, bid: 1n })] });
    this.mine({ reveals: this.reveals() });
    this.mine();
  }

  /** Passes the vote, having paid each card's stake. */
  begin(change) {
    for (const { publicKey } of change.add ?? []) this.transfer(stakeAddressOf(publicKey), 600n);
    this.mine({ acts: this.votesFor(motionToChangeSet(this.members, change)) });
  }

  change(change) {
    this.begin(change);
    this.makeKey();
  }

  /** In the same block as the rest of the script. */
  set(params, script) {
    return this.mine({ ...script, acts: this.votesFor(motionToSetParams(this.chain.rules.params, params)) });
  }

  dealAll() {
    for (const { index } of this.chain.nextValidators) this.mine({ acts: [this.dealing(index)] });
  }

  /** A minute apart. */
  wait(blocks) {
    for (let block = 0; block < blocks; block++) this.mine({ seen: { timeMs: this.chain.state.timeMs + 60_000 } });
  }

  setChanges() {
    return this.chain.governance.handovers.map(({ from }) => setChangeOf(this.chain, this.blocks[from - 2]));
  }
}

const removing = (...remove) => motionToChangeSet([0, 1, 2, 3], { remove });
const resigned = (fields, secretKey = CARD_KEY) =>
  signCard(new Script().rules.signatures, { ...CARD, ...fields }, secretKey);

describe("a motion", () => {
  test("passes once a quorum has voted for the same result, in however many blocks", () => {
    const script = new Script();
    script.mine({ acts: [...script.votesFor(removing(3), [0, 1]), ...script.votesFor(removing(2), [3])] });
    expect(script.chain.governance).toMatchObject({ changes: 0, votes: { length: 3 } });
    script.mine({ acts: script.votesFor(removing(3), [2]) });
    expect(script.chain.governance).toMatchObject({ changes: 1, votes: [], keyGeneration: { keep: [0, 1, 2] } });
  });

  test("counts a vote in the block of its expiry, and in no later one", () => {
    const passesIn = (height) => {
      const script = new Script();
      script.mine({ acts: script.votesFor(removing(3), [0, 1], 3) });
      script.wait(height - 2);
      script.mine({ acts: script.votesFor(removing(3), [2]) });
      return script.chain.governance.changes === 1;
    };
    expect([3, 4].map(passesIn)).toEqual([true, false]);
  });

  test("counts no validator twice, and no vote that its author has replaced", () => {
    const script = new Script();
    const [first] = script.votesFor(removing(3), [0], 50);
    expect(() => script.mine({ acts: [first, ...script.votesFor(removing(3), [0], 51)] })).toThrow("its acts repeat");
    script.mine({ acts: [first] });
    script.mine({ acts: script.votesFor(removing(3), [0, 1], 60) });
    script.mine({ acts: script.votesFor(removing(2), [0], 70) });
    script.mine({ acts: script.votesFor(removing(3), [2]) });
    expect(script.chain.governance.changes).toBe(0);
    expect(() => script.mine({ acts: [first] })).toThrow("Use an expiry of 71 or later");
  });

  test("cannot be passed again with the same votes, after it has lapsed", () => {
    const script = new Script();
    const votes = script.votesFor(removing(3));
    script.mine({ acts: votes });
    expect(actFault(script.chain, script.votesFor(removing(2))[0])).toContain("a change of the set is under way");
    script.wait(20);
    expect(script.chain.governance.keyGeneration).toBeUndefined();
    expect(() => script.mine({ acts: votes })).toThrow("signed after 0 changes, and the chain has had 1");
  });

  test("takes no vote from a stranger, a forger, another chain, or one who has left", () => {
    const script = new Script();
    const [vote] = script.votesFor(removing(3));
    const faultOf = (act) => actFault(script.chain, act);
    expect(faultOf(signAct(script.rules, { ...vote, validator: 4 }, CARD_KEY))).toContain("not in the set");
    expect(faultOf(signAct(script.rules, vote, CARD_KEY))).toContain("not signed");
    expect(faultOf({ ...vote, motion: removing(2) })).toContain("not signed");
    expect(faultOf(new Script({ chainId: "other" }).votesFor(removing(3))[0])).toContain("not signed");
    script.change({ remove: [3] });
    expect(faultOf(script.votesFor({ type: "validators", keep: [0], add: [] }, [3])[0])).toContain("not in the set");
  });

  const adding = (...add) => ({ type: "validators", keep: [0, 1, 2, 3], add });
  const other = cheapCandidate(1);
  const copying = (field) => resigned({ ...other.card, [field]: CARD[field] }, other.secretKey);
  test.each([
    ["an empty set", () => removing(0, 1, 2, 3), "would have 0 validators"],
    ["33 validators", () => adding(...Array.from({ length: 29 }, (_, n) => cheapCandidate(n).card)), "would have 33"],
    ["one validator twice", () => ({ ...adding(), keep: [0, 0, 1] }), "out of order"],
    ["a stranger's index", () => ({ ...adding(), keep: [0, 4] }), "not in the set"],
    ["an edited card", () => adding({ ...CARD, cometPort: 1 }), "does not match its signature"],
    ["a card with no address", () => adding(resigned({ peerAddress: "/unix/tmp" })), "does not match"],
    [
      "a card whose host has a colon",
      () => adding(resigned({ peerAddress: "/dns/a:b/tcp/1/p2p/a" })),
      "does not match",
    ],
    ["one card twice", () => adding(CARD, CARD), "no key is used twice"],
    ["a copied encryption key", () => adding(CARD, copying("encryptionKey")), "no key is used twice"],
    ["a copied peer id", () => adding(CARD, copying("peerAddress")), "no key is used twice"],
    ["a copied CometBFT key", () => adding(CARD, copying("cometValidatorKey")), "no key is used twice"],
    ["a card with no stake", () => adding(CARD), `Send 500 to ${formatAddress(stakeAddressOf(CARD.publicKey))} first`],
    ["the present parameters", (settings) => ({ type: "params", settings }), "has these parameters already"],
    ["a block of no slots", (settings) => ({ type: "params", settings: { ...settings, blockSize: 0 } }), "blockSize"],
    [
      "no such rule",
      (settings) => ({ type: "params", settings: { ...settings, mechanism: "x" } }),
      "unknown mechanism",
    ],
    [
      "no such option",
      (settings) => ({ type: "params", settings: { ...settings, ruleOptions: { x: 1 } } }),
      "would refuse",
    ],
  ])("is refused for %s", (_, motionOf, fault) => {
    const script = new Script();
    expect(() => script.mine({ acts: script.votesFor(motionOf(settingsOf(script.rules.params))) })).toThrow(fault);
  });

  test.each([
    [{ rulesVersion: 2, hasEscrow: false }, "rules version 2, whose validators and parameters are fixed"],
    [{ hasEscrow: false }, "no encryption keys"],
  ])("is refused on a chain that cannot change (%#)", (params, fault) => {
    const script = new Script(params);
    expect(() => script.mine({ acts: script.votesFor(removing(3)) })).toThrow(fault);
  });

  test("made from shorthand, brings a new rule's defaults and keeps all else", () => {
    const { params } = new Script({ mechanism: "backlog", ruleOptions: { hold: 3 }, entryFee: 7n }).rules;
    const kept = { blockSize: 50, entryFee: 7n, blockTimeMs: 1000 };
    expect(motionToSetParams(params, { mechanism: "bayesian" }).settings).toEqual({
      ...kept,
      mechanism: "bayesian",
      ruleOptions: {},
      maxPatience: 0,
    });
    expect(motionToSetParams(params, { blockSize: 9 }).settings).toMatchObject({
      ruleOptions: { hold: 3 },
      maxPatience: 64,
    });
    expect(() => motionToSetParams(params, { deposit: 1n })).toThrow("a vote cannot set deposit");
    expect(() => motionToSetParams(params, { ruleOptions: { x: 1 } })).toThrow("invalid chain parameter");
    expect(() => removing(7)).toThrow("cannot remove validator 7: it is not in the set. Choose from 0, 1, 2, 3.");
  });
});

describe("a key generation", () => {
  test("hands over with the block after the last confirmation, which only the new set can sign", () => {
    const script = new Script();
    script.begin({ remove: [0, 1], add: [CARD] });
    script.dealAll();
    script.mine({ acts: [2, 3].map((index) => script.confirmation(index)) });
    expect(awaitedIn(script.chain)).toMatchObject({ step: "confirm", validators: [4] });
    const { beaconKey } = script.chain.validators;
    const oldKeys = script.validators;
    script.mine({ acts: [script.confirmation(4)] });
    expect(script.chain.validators).toMatchObject({ members: [{ index: 2 }, { index: 3 }, { index: 4 }], quorum: 3 });
    expect(script.chain.validators.beaconKey).not.toBe(beaconKey);
    expect(script.chain.validatorsAt(script.chain.height).beaconKey).toBe(beaconKey);

    const { block, certificate } = script.certify(script.seal());
    const ballot = { ...minerBallot(block.header), type: "precommit" };
    const votes = oldKeys.map(({ index, secretKey }) =>
      signVote(script.rules, { ...ballot, validator: index }, secretKey),
    );
    expect(() => script.accept({ block, certificate: { ...certificate, votes } })).toThrow("certificate is not valid");
    expect(() => script.mine({ statements: [0, 2, 3].map((index) => script.statement(index)) })).toThrow(
      "statement is not valid",
    );
    script.wait(3);
    expect(
      script.blocks
        .slice(-3)
        .map(({ block }) => block.header.miner)
        .sort(),
    ).toEqual([2, 3, 4]);
  });

  test("lapses only after both 20 blocks and 10 s in one step, names the silent, and leaves the old set", () => {
    const script = new Script();
    script.begin({ add: [CARD] });
    for (let block = 0; block < 25; block++) script.mine();
    script.dealAll();
    script.mine({ acts: [0, 1, 3].map((index) => script.confirmation(index)) });
    script.wait(18);
    expect(script.chain.governance.lapse).toBeUndefined();
    script.wait(1);
    expect(script.chain.governance.lapse).toMatchObject({ attempt: 1, silent: [2, 4], objections: [] });
    expect([script.members, script.chain.nextValidators]).toEqual([[0, 1, 2, 3], []]);
  });

  test("gives each of 32 miners two turns in a step", () => {
    const script = new Script({}, 32);
    script.begin({ remove: [0] });
    expect(awaitedIn(script.chain).lapsesAfter.height).toBe(script.chain.height + 64);
  });

  test("lapses at an objection, or at commitments that are no keys, and can be tried again with the same card", () => {
    const script = new Script();
    script.begin({ add: [CARD] });
    script.dealAll();
    const stale = script.confirmation(0);
    script.mine({ acts: [script.act({ type: "objection", validator: 4, attempt: 1, against: 2 })] });
    expect(script.chain.governance.lapse.objections).toEqual([{ validator: 4, against: 2 }]);

    script.begin({ add: [CARD] });
    script.mine({ acts: [script.act({ ...script.dealing(1), commitments: Array(4).fill("ff".repeat(48)) })] });
    expect(script.chain.governance.lapse.objections).toEqual([{ validator: 1, against: 1 }]);

    script.begin({ add: [CARD] });
    script.dealAll();
    expect(actFault(script.chain, stale)).toContain("key generation 1 is not under way");
    script.makeKey();
    expect([script.members, script.chain.governance.lapse]).toEqual([[0, 1, 2, 3, 4], undefined]);
  });

  test("takes nothing out of turn, from a leaver, or of the wrong shape", () => {
    const script = new Script({}, 7);
    script.begin({ remove: [6] });
    const dealing = script.dealing(0);
    const refuses = (acts, fault) => expect(() => script.mine({ acts })).toThrow(fault);
    refuses([script.confirmation(0)], "awaits no confirmation");
    refuses([script.dealing(6)], "awaits no dealing from validator 6");
    refuses([{ ...dealing, validator: 1 }], "not signed");
    refuses([script.act({ ...dealing, commitments: dealing.commitments.slice(1) })], "a quorum's worth");
    refuses([script.act({ ...dealing, shares: dealing.shares.slice(1) })], "a share for each member");
    refuses(
      [0, 1, 2, 3, 4].map((index) => script.dealing(index)),
      "too many dealings",
    );
    script.dealAll();
    refuses([dealing], "awaits no dealing");
    refuses([script.act({ type: "objection", validator: 6, attempt: 1, against: 0 })], "awaits no objection");
    refuses([script.act({ type: "objection", validator: 0, attempt: 1, against: 6 })], "has dealt nothing");
    script.mine({ acts: [script.confirmation(0)] });
    refuses([script.confirmation(0)], "awaits no confirmation");
  });

  test("never gives an index or a key to a second validator", () => {
    const script = new Script();
    script.change({ add: [CARD] });
    script.change({ remove: [4] });
    expect(() => script.begin({ add: [CARD] })).toThrow("no key is used twice");
    script.change({ add: [cheapCandidate(1).card] });
    expect(script.members).toEqual([0, 1, 2, 3, 5]);
  });
});

describe("a chain that is made from cards", () => {
  test("has no beacon and no bids until its first key", () => {
    const script = new Script({ fromCards: true });
    const commitment = script.commit(0);
    script.mine();
    expect(() => script.mine({ pack: [commitment] })).toThrow("before the chain has a key");
    expect(() => script.mine({ seen: { pending: [commitment] } })).toThrow("statement is not valid");
    script.makeKey();
    expect(script.blocks.map(({ block }) => block.header.beacon)).toEqual(Array(3).fill(NO_BEACON));
    script.mine({ pack: [commitment] });
    expect(script.blocks.at(-1).block.header.beacon).not.toBe(NO_BEACON);
  });

  test("keeps trying, and its open votes outlast each try, so a founder who never came can be removed", () => {
    const script = new Script({ fromCards: true });
    script.mine({ acts: script.votesFor(removing(3), [0, 1]) });
    script.mine({ acts: [0, 1, 2].map((index) => script.dealing(index)) });
    script.wait(19);
    expect(script.chain.governance).toMatchObject({ lapse: { silent: [3] }, keyGeneration: { attempt: 2 } });
    script.mine({ acts: script.votesFor(removing(3), [2]) });
    script.makeKey();
    expect(script.chain.governance).toMatchObject({ attempts: 3, handovers: [{ members: [0, 1, 2] }] });
  });
});

describe("a stake", () => {
  test("is topped up by a plain transfer, which gives a slashed validator its turns back", () => {
    const script = new Script({ minStake: 1000n });
    const commitment = script.commit(1);
    script.mine({ seen: { pending: [commitment] } });
    const turns = () => [0, 1, 2, 3].map((round) => script.chain.proposer(round));
    // A slash of 5%, and a fine of one deposit.
    expect([script.stakeOf(1), turns().includes(1)]).toEqual([850n, false]);
    script.transfer(script.chain.roster[1].stakeAddress, 150n);
    expect([script.stakeOf(1), turns().includes(1)]).toEqual([1000n, true]);
    expect(script.chain.accounts.fundsOf(script.chain.roster[1].stakeAddress).balance).toBe(0n);
  });

  test("of a leaver can be slashed until the last block that takes evidence, and comes back in the next", () => {
    const script = new Script();
    script.change({ remove: [3], add: [CARD] });
    const last = script.chain.height;
    const earned = script.earnings(3);
    expect([script.stakeOf(4), refundHeightOf(script.chain, 3), refundHeightOf(script.chain, 4)]).toEqual([
      600n,
      last + 257,
      undefined,
    ]);
    expect(() => script.mine({ evidence: [script.evidence(3)] })).toThrow("proves nothing");
    expect(() => script.mine({ evidence: [script.evidence(4, { height: last })] })).toThrow("proves nothing");
    while (script.chain.height < last + 255) ScriptedChain.prototype.mine.call(script);
    script.mine({ evidence: [script.evidence(3, { height: last })] });
    expect([script.stakeOf(3), script.earnings(3)]).toEqual([950n, earned]);
    expect(() => script.mine({ evidence: [script.evidence(3, { height: last, round: 1 })] })).toThrow("too old");
    script.mine();
    expect([script.stakeOf(3), script.earnings(3)]).toEqual([0n, earned + 950n]);
    script.transfer(script.chain.roster[3].stakeAddress, 5n);
    expect([script.stakeOf(3), script.earnings(3)]).toEqual([0n, earned + 955n]);
  });
});

describe("new parameters", () => {
  const bids = (script, ...amounts) => amounts.map((bid, user) => script.commit(user, { bid }));

  test("hold from the next pack, and an auction finishes under those of its own", () => {
    const script = new Script({ blockSize: 2 });
    script.set({ mechanism: "second-price", blockSize: 1, entryFee: 3n }, { pack: bids(script, 90n, 40n) });
    script.mine({ reveals: script.reveals(), pack: bids(script, 80n, 30n) });
    const paid = ({ settle }) => settle.receipts.map(({ paid }) => paid);
    expect(paid(script.mine({ reveals: script.reveals() }))).toEqual([90n, 40n]);
    expect(paid(script.mine())).toEqual([30n, 0n]);
    expect([0, 1].map((user) => script.funds(user).balance)).toEqual([100_000n - 123n, 100_000n - 43n]);
  });

  test("end every standing bid with the last auction under the old ones, and return its deposit", () => {
    const script = new Script({ blockSize: 1 });
    script.mine({ pack: [script.commit(0, { bid: 90n }), script.commit(1, { bid: 10n, patience: 50 })] });
    script.set({ blockTimeMs: 5 }, { reveals: script.reveals(), pack: bids(script, 80n) });
    expect(script.mine({ reveals: script.reveals() }).reveal.standing).toHaveLength(1);
    const { settle, reveal } = script.mine();
    expect([settle.standing, reveal.standing]).toEqual([[{ auction: 1, position: 1, outcome: "lost", paid: 0n }], []]);
    expect(script.funds(1)).toEqual({ balance: 100_000n, locked: 0n, nonce: 1 });
  });

  test("let no auction take an honest miner's stake, under a rule that the block reward was not made for", () => {
    const script = new Script({ stake: 10n ** 6n });
    script.set({ mechanism: "bayesian" });
    script.mine({ pack: Array.from({ length: 100 }, (_, nonce) => script.commit(0, { nonce, bid: 100n })) });
    const { reveal, reward } = script.mine({ reveals: script.reveals() });
    expect(-reveal.minerRevenue).toBeGreaterThan(script.rules.params.blockReward);
    expect(reward).toBe(new Script({ mechanism: "bayesian" }).rules.params.blockReward);
    expect([0, 1, 2, 3].map((index) => script.stakeOf(index))).toEqual(Array(4).fill(10n ** 6n));
  });

  test("refuse what the old ones took", () => {
    const script = new Script();
    script.set({ blockSize: 2, maxPatience: 0 });
    expect(() => script.mine({ pack: [script.commit(0, { slots: 3 })] })).toThrow(
      "a size that this chain does not take",
    );
    expect(() => script.mine({ pack: [script.commit(0, { patience: 1 })] })).toThrow("a patience");
  });

  test("start a new rule from a new chain's terms, and leave an unchanged rule's alone", () => {
    const termsAfter = (script, blocks) => Array.from({ length: blocks }, () => script.mine().pack.terms);
    const [changed, plain] = [1, 2].map(() => new Script({ mechanism: "eip1559", maxBid: 100_000n }));
    const fresh = termsAfter(plain, 8);
    expect(fresh[2]).not.toEqual(fresh[0]);
    changed.wait(3);
    changed.set({ entryFee: 1n });
    expect(termsAfter(changed, 4)).toEqual(fresh.slice(4));
    changed.set({ mechanism: "plateau" });
    changed.set({ mechanism: "eip1559" });
    expect(termsAfter(changed, 8)).toEqual(fresh);
  });
});

describe("a light client", () => {
  const script = new Script();
  script.change({ remove: [0, 1, 2], add: [CARD] });
  script.change({ remove: [3], add: [cheapCandidate(1).card] });
  const [first, second] = script.setChanges().map((change) => SET_CHANGE.decode(SET_CHANGE.encode(change)));
  const follow = (...changes) => followSetChanges(script.rules, changes);

  test("learns the set of every height from the genesis and two headers", () => {
    const { validatorsAt, latest } = follow(first, second);
    for (let height = 1; height <= script.chain.height + 1; height++) {
      expect(validatorsAt(height).hash).toBe(script.chain.validatorsAt(height).hash);
    }
    expect(latest.members.map(({ index }) => index)).toEqual([4, 5]);
  });

  const withMember = (fields) => ({ ...first, members: [first.members[0], { ...first.members[1], ...fields }] });
  test.each([
    ["a set that nobody voted in", [withMember({ publicKey: cheapCandidate(9).card.publicKey })], "another set"],
    ["another's encryption key", [withMember({ encryptionKey: "aa".repeat(32) })], "another set"],
    ["another beacon key", [{ ...first, beaconKey: second.beaconKey }], "another set"],
    [
      "an edited header",
      [
        {
          ...second,
          ...{ header: { ...first.header, nextSetHash: second.header.nextSetHash }, certificate: first.certificate },
        },
      ],
      "did not certify",
    ],
    ["a change left out", [second], "did not certify"],
    ["a return to an old set", [first, second, first], "out of order"],
  ])("is not fooled by %s", (_, changes, fault) => {
    expect(() => follow(...changes)).toThrow(fault);
  });

  test("can rest on each header, since a block that names another set is not valid", () => {
    const { header, ...rest } = script.seal();
    const forged = { ...header, nextSetHash: first.header.nextSetHash };
    const { signature } = signVote(script.rules, minerBallot(forged), script.keysOf(header.miner).secretKey);
    expect(() => script.accept(script.certify({ ...rest, header: forged, signature }))).toThrow("wrong set");
  });
});
