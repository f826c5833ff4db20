/** What an operator does beside running a node: make a validator, found a chain from cards, and vote. */
export { newValidator, readCard } from "./cards.ts";
export { foundChain } from "./found-chain.ts";
export { type Change, castVote, DEFAULT_VOTE_BLOCKS, signingKeyIn, type VoteOutcome } from "./vote.ts";
