import type { Body, Chain, Vote } from "@softbid/chain";
import type { Draft } from "../application/draft.ts";
import type { BidExchange } from "../sync/bid-exchange.ts";

/** The choices that a validator could make differently. */
export interface Strategy {
  chooseBody(draft: Draft): Body;
  /** What to send beside a vote that it has just signed. */
  extraVotes(vote: Vote, chain: Chain): Vote[];
  afterBlock(chain: Chain, bids: BidExchange): void;
}

export const HONEST: Strategy = {
  chooseBody: ({ body }) => body,
  extraVotes: () => [],
  afterBlock: () => {},
};
