import { type Opening, proposerOf, signCommitment, signVote } from "@softbid/chain";
import { type Address, domainHasher, sha256, uint32Hex } from "@softbid/crypto";
import type { OwnKeys } from "../application/seat.ts";
import { HONEST, type Strategy } from "../replica/strategy.ts";
import { countOfShare, type Misbehaviour } from "./misbehaviour.ts";

const hashSalt = domainHasher("fake-bid-salt");

/** Leaves out the highest bids, which is the choice that only a miner who has seen them can make. */
function dropReveals(share: number): Partial<Strategy> {
  return {
    chooseBody({ body }) {
      const highestFirst = body.reveals.toSorted((a, b) => Number(b.bid - a.bid));
      const dropped = new Set(highestFirst.slice(0, countOfShare(share, body.reveals.length)));
      return { ...body, reveals: body.reveals.filter((reveal) => !dropped.has(reveal)) };
    },
  };
}

/** Cuts from the end, since each sender's nonces must stay consecutive. */
function ignoreCommitments(share: number): Partial<Strategy> {
  return {
    chooseBody: ({ body, witnessedCommitments }) => ({
      ...body,
      pack: body.pack.slice(0, witnessedCommitments - countOfShare(share, witnessedCommitments)),
    }),
  };
}

/** Pads the auctions that it expects to mine with zero bids of its own, which cost it only their entry fees. */
function fakeBids(share: number, keys: OwnKeys): Partial<Strategy> {
  let ownKey: string | undefined;
  // The salt follows from the nonce, so it can reveal after a restart too.
  const openingAt = (recipient: Address, nonce: number): Opening => {
    return { recipient, amount: 0n, bid: 0n, tip: 0n, salt: hashSalt(keys.secretKey, uint32Hex(nonce)) };
  };
  return {
    afterBlock({ rules, state, accounts, roster }, bids) {
      const { height, ledger, packed } = state;
      ownKey ??= rules.signatures.publicKeyOf(keys.secretKey);
      const self = roster.find(({ publicKey }) => publicKey === ownKey);
      if (!self) return;
      const { address, publicKey } = self;
      for (const [position, { sender, nonce }] of packed.commitments.entries()) {
        if (sender === address) bids.submitReveal(height, { position, ...openingAt(address, nonce) });
      }
      if (share === 0 || proposerOf(rules, ledger, height + 2, 0) !== self.index) return;

      const account = { publicKey, secretKey: keys.secretKey, address };
      const realBids = packed.commitments.filter(({ sender }) => sender !== account.address).length;
      const count = Math.min(countOfShare(share, realBids), rules.params.maxPerAccount);
      const { nonce } = accounts.fundsOf(account.address);
      for (let index = 0; index < count; index++) {
        const opening = openingAt(address, nonce + index);
        const commitment = signCommitment(rules, account, opening, { nonce: nonce + index, expiry: height + 1 });
        bids.submitCommitment(commitment);
      }
    },
  };
}

/** Prevotes for a made-up block as well, until it is caught. */
function doubleSign(keys: OwnKeys): Partial<Strategy> {
  return {
    extraVotes(vote, { rules, state }) {
      if (vote.type !== "prevote" || state.ledger.validators[vote.validator].doubleSigned) return [];
      return [signVote(rules, { ...vote, value: sha256(vote.value) }, keys.secretKey)];
    },
  };
}

const CHEATS: Record<Misbehaviour["kind"], (share: number, keys: OwnKeys) => Partial<Strategy>> = {
  "drop-reveals": dropReveals,
  "ignore-commitments": ignoreCommitments,
  "fake-bids": fakeBids,
  "double-sign": (_, keys) => doubleSign(keys),
};

export function strategyFor(misbehaviours: readonly Misbehaviour[], keys: OwnKeys): Strategy {
  const cheats = misbehaviours.map(({ kind, share }): Strategy => ({ ...HONEST, ...CHEATS[kind](share, keys) }));
  return {
    chooseBody: (draft) => cheats.reduce((body, cheat) => cheat.chooseBody({ ...draft, body }), draft.body),
    extraVotes: (vote, chain) => cheats.flatMap((cheat) => cheat.extraVotes(vote, chain)),
    afterBlock(chain, bids) {
      for (const cheat of cheats) cheat.afterBlock(chain, bids);
    },
  };
}
