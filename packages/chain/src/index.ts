/** What the other packages may use of the chain. */
export { ACCOUNT, type Account, type Funds } from "./accounts.ts";
export {
  beginSignatureChecks,
  COMMITMENT,
  type Commitment,
  isSameCommitment,
  isSameReveal,
  OPENING,
  type Opening,
  REVEAL,
  type Reveal,
  revealFault,
  type SignatureCheck,
  signCommitment,
  transactionId,
} from "./bid.ts";
export {
  BLOCK,
  type Block,
  type Body,
  CERTIFIED_BLOCK,
  type CertifiedBlock,
  COMMITMENTS,
  minerBallot,
  packLeaves,
  packRootOf,
  partRootsOf,
  REVEALS,
} from "./block.ts";
export { Chain, type ExecutedBlock, type Snapshot } from "./chain.ts";
export {
  checkBlock,
  checkFinalBlock,
  checkFinality,
  decodeCertifiedBlock,
  type FinalBlock,
  isIntact,
} from "./check-block.ts";
export { type AlreadyChecked, ensure, InvalidBlockError } from "./check-body.ts";
export { resolveParams } from "./default-params.ts";
export { droppedRevealsThreshold, ignoredCommitmentsThreshold } from "./deviation.ts";
export { bitmap } from "./encoding/bitmap.ts";
export {
  AMOUNT,
  FLAG,
  FLOAT,
  HASH,
  list,
  record,
  SIGNED_AMOUNT,
  TEXT,
  U16,
  U32,
  uint,
  variableList,
} from "./encoding/fields.ts";
export { addressSchema, hexSchema } from "./encoding/schemas.ts";
export { InvalidInputError, invalidInput, validate } from "./encoding/validate.ts";
export {
  EVIDENCE,
  type Evidence,
  evidenceOf,
  isPunishable,
  isSameOffence,
  type Offence,
  provesDoubleSign,
} from "./evidence.ts";
export type { Execution } from "./execution.ts";
export {
  checkGenesis,
  type Genesis,
  type GenesisJson,
  genesisFromJson,
  genesisHashOf,
  genesisToJson,
  type Json,
  paramsToJson,
} from "./genesis.ts";
export { blockHashOf, HEADER, type Header } from "./header.ts";
export { type ChainIdentity, isSignedBy, quorumOf } from "./identity.ts";
export {
  MAX_BID_CAP,
  MAX_EVIDENCE_PER_BLOCK,
  MAX_GENESIS_AMOUNT,
  MAX_GRANTS_PER_STATEMENT,
  MAX_PACK,
  MAX_VALIDATORS,
  RULES_VERSION,
} from "./limits.ts";
export { type Params, type ParamsInput, paramsSchema, VERSION_1_IMPLIED } from "./params.ts";
export { type Replay, replay } from "./replay.ts";
export {
  BLOCK_RESULT,
  type BlockResult,
  hasSlash,
  isWin,
  type Outcome,
  type Receipt,
  SLASHES,
  type Slash,
  type SlashReason,
} from "./result.ts";
export { type Rules, rulesOf } from "./rules.ts";
export { type Sealing, sealBlock } from "./seal.ts";
export { affordableSlots, costToPack, maxSlotsOf, slotsFault } from "./slots.ts";
export { isInGoodStanding, LEDGER, type Ledger, proposerOf, stateRootOf } from "./state.ts";
export {
  type Grant,
  isValidStatement,
  type Listing,
  listingFields,
  type NonceRun,
  STATEMENT,
  type Statement,
  shareChecks,
  signStatement,
  type ValidatorKeys,
} from "./statement.ts";
export { type Supply, sum, supplyOf } from "./supply.ts";
export { TERMS } from "./terms.ts";
export { execute } from "./transition/execute.ts";
export { priceAuction } from "./transition/reveal.ts";
export { roundPrice } from "./transition/rounding.ts";
export {
  type Ballot,
  CERTIFICATE,
  type Certificate,
  certifies,
  isAuthenticVote,
  NIL,
  signVote,
  VOTE,
  type Vote,
  type VoteType,
  votesIn,
} from "./vote.ts";
export { type Witnessed, witnessedIn } from "./witnessed.ts";
