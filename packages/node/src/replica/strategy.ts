import type { Body, Chain, KeyGenerationAct, Unsigned, Vote } from "@softbid/chain";
import type { Draft } from "../application/draft.ts";
import type { BidExchange } from "../sync/bid-exchange.ts";

/** The choices that a validator could make differently. */
export interface Strategy {
  chooseBody(draft: Draft): Body;
  /** What to send beside a vote that it has just signed. */
  extraVotes(vote: Vote, chain: Chain): Vote[];
  afterBlock(chain: Chain, bids: BidExchange): void;
  /** What to sign in place of its honest part in a key generation, if anything. */
  chooseAct?(act: Unsigned<KeyGenerationAct>): Unsigned<KeyGenerationAct> | undefined;
}

export const HONEST: Strategy = {
  chooseBody: ({ body }) => body,
  extraVotes: () => [],
  afterBlock: () => {},
};
