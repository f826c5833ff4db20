import { domainHasher, type Hex, SIGNATURE_BYTES } from "@softbid/crypto";
import * as P from "micro-packed";
import { HASH, hex, list, oneOf, record, U16, U32 } from "../encoding/fields.ts";
import { isAscending } from "../encoding/order.ts";
import { MAX_VALIDATORS } from "./limits.ts";
import { isSignedBy, type Signers } from "./validators.ts";

/** A proposal is signed like a vote, so that one kind of evidence covers both. */
export type VoteType = "proposal" | "prevote" | "precommit";

/** The value of a vote for no block. */
export const NIL: Hex = "00".repeat(32);

export interface Ballot {
  readonly type: VoteType;
  readonly height: number;
  readonly round: number;
  readonly validator: number;
  /** A block's hash, or `NIL`. */
  readonly value: Hex;
}

export interface Vote extends Ballot {
  readonly signature: Hex;
}

/** A quorum's votes for one value, in order of validator. What they voted on is known from where it is used. */
export interface Certificate {
  readonly round: number;
  readonly votes: readonly Pick<Vote, "validator" | "signature">[];
}

export const SIGNATURE = hex(SIGNATURE_BYTES);
export const VOTE_TYPE = oneOf("proposal", "prevote", "precommit");
const ballotFields = { type: VOTE_TYPE, height: U32, round: U32, validator: U16, value: HASH };
const BALLOT = record<Ballot>(ballotFields);
export const VOTE = record<Vote>({ ...ballotFields, signature: SIGNATURE });
export const CERTIFICATE: P.CoderType<Certificate> = P.struct({
  round: U32,
  votes: list(record({ validator: U16, signature: SIGNATURE }), MAX_VALIDATORS),
});

const hashBallot = domainHasher("vote");

export function signVote(chain: Omit<Signers, "validatorsAt">, ballot: Ballot, secretKey: Hex): Vote {
  const digest = hashBallot(chain.genesisHash, BALLOT.encode(ballot));
  return { ...ballot, signature: chain.signatures.sign(digest, secretKey) };
}

export function isAuthenticVote(chain: Signers, vote: Vote): boolean {
  return isSignedBy(chain, vote, hashBallot(chain.genesisHash, BALLOT.encode(vote)));
}

export type VoteSubject = Pick<Ballot, "type" | "height" | "value">;

export function votesIn({ round, votes }: Certificate, subject: VoteSubject): Vote[] {
  return votes.map(({ validator, signature }) => ({ ...subject, round, validator, signature }));
}

export function certifies(chain: Signers, certificate: Certificate, subject: VoteSubject): boolean {
  return (
    certificate.votes.length >= chain.validatorsAt(subject.height).quorum &&
    isAscending(certificate.votes.map(({ validator }) => validator)) &&
    votesIn(certificate, subject).every((vote) => isAuthenticVote(chain, vote))
  );
}
