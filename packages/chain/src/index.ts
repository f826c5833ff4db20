/** What the other packages may use of the chain. */
export { bitmap } from "./encoding/bitmap.ts";
export {
  AMOUNT,
  type Field,
  FLAG,
  FLOAT,
  HASH,
  hex,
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
export { tagged, type Variants } from "./encoding/tagged.ts";
export { InvalidInputError, invalidInput, validate } from "./encoding/validate.ts";
export {
  decryptPiece,
  ENVELOPE,
  type Envelope,
  type EscrowReceipt,
  type HashedEnvelope,
  hashed,
  isPieceOf,
  isReceiptFrom,
  isSignedBySender,
  maxEnvelopeLifetimeBlocks,
  openEnvelope,
  piecesNeeded,
  sealEnvelope,
  signReceipt,
} from "./escrow/envelope.ts";
export { Chain, type ExecutedBlock, type Execution, type Snapshot } from "./transition/chain.ts";
export { droppedRevealsThreshold, ignoredCommitmentsThreshold } from "./transition/deviation.ts";
export { execute } from "./transition/execute.ts";
export { awaitedIn, type Waiting } from "./transition/key-generation.ts";
export { priceAuction } from "./transition/price.ts";
export { roundPrice } from "./transition/rounding.ts";
export { refundHeightOf } from "./transition/stakes.ts";
export { type Supply, sum, supplyOf } from "./transition/supply.ts";
export { isInGoodStanding, proposerOf } from "./transition/turns.ts";
export { type Witnessed, witnessedIn } from "./transition/witnessed.ts";
export { ACCOUNT, type Account, type Funds } from "./types/accounts.ts";
export {
  ACT,
  ACTS,
  type Act,
  type ChangeVote,
  type Dealing,
  ENCRYPTED_SHARE_BYTES,
  type KeyGenerationAct,
  signAct,
  slotOf,
  type Unsigned,
} from "./types/act.ts";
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
  type SignatureCheck,
  signCommitment,
  type Transaction,
  transactionId,
  unsignedCommitment,
} from "./types/bid.ts";
export {
  BLOCK,
  type Block,
  type Body,
  CERTIFIED_BLOCK,
  type CertifiedBlock,
  COMMITMENTS,
  minerBallot,
  packLeaves,
  REVEALS,
} from "./types/block.ts";
export { type Card, parseCard, signCard, stakeAddressOf } from "./types/card.ts";
export {
  EVIDENCE,
  type Evidence,
  evidenceOf,
  isPunishable,
  isSameOffence,
  type Offence,
  provesDoubleSign,
} from "./types/evidence.ts";
export type { ChainIdentity, Genesis } from "./types/genesis.ts";
export type { Governance, KeyGeneration, Lapse } from "./types/governance.ts";
export { blockHashOf, HEADER, type Header } from "./types/header.ts";
export {
  MAX_BID_CAP,
  MAX_DEALINGS_PER_BLOCK,
  MAX_EVIDENCE_PER_BLOCK,
  MAX_GENESIS_AMOUNT,
  MAX_GRANTS_PER_STATEMENT,
  MAX_MEMO_BYTES,
  MAX_PACK,
  MAX_PATIENCE,
  MAX_VALIDATORS,
  MAX_VALIDATORS_EVER,
} from "./types/limits.ts";
export { type Motion, motionHash, SETTING_NAMES, type Settings, settingsOf } from "./types/motion.ts";
export { type Params, type ParamsInput, paramsSchema } from "./types/params.ts";
export {
  type BlockResult,
  type Fines,
  hasSlash,
  isWin,
  type Offer,
  type Outcome,
  type Receipt,
  SLASHES,
  type Slash,
  type SlashReason,
} from "./types/result.ts";
export { auctionsLeft, type PackPlace, STANDING_BIDS, type StandingBid } from "./types/standing-bid.ts";
export type { Ledger } from "./types/state.ts";
export {
  type Grant,
  type Listing,
  listingFields,
  type NonceRun,
  STATEMENT,
  type Statement,
  type ValidatorKeys,
} from "./types/statement.ts";
export { TERMS } from "./types/terms.ts";
export {
  foundersOf,
  isSignedBy,
  quorumOf,
  type Signers,
  type Validator,
  type ValidatorSet,
} from "./types/validators.ts";
export {
  type Ballot,
  CERTIFICATE,
  type Certificate,
  certifies,
  isAuthenticVote,
  NIL,
  SIGNATURE,
  signVote,
  VOTE,
  type Vote,
  type VoteType,
  votesIn,
} from "./types/vote.ts";
export { actFault, motionFault, UNSIGNED_ACT } from "./validate/acts.ts";
export {
  checkBlock,
  checkFinalBlock,
  checkFinality,
  decodeCertifiedBlock,
  type FinalBlock,
  isIntact,
} from "./validate/check-block.ts";
export type { AlreadyChecked } from "./validate/check-body.ts";
export { ensure, InvalidBlockError } from "./validate/invalid-block.ts";
export { checkCertified, type Replay, replay } from "./validate/replay.ts";
export { revealFault } from "./validate/reveal.ts";
export { type Sealing, sealBlock } from "./validate/seal.ts";
export { followSetChanges, SET_CHANGE, type SetChange, setChangeOf } from "./validate/set-changes.ts";
export {
  ACCOUNTS_PER_PIECE,
  checkOffer,
  checkPiece,
  checkSnapshotBlock,
  offerEncodingOf,
  PIECE,
  PIECE_DEPTH,
  type SnapshotOffer,
} from "./validate/snapshot.ts";
export { isValidStatement, shareChecks, signStatement } from "./validate/statement.ts";
export { marketOf, patienceWarning, resolveParams } from "./versions/default-params.ts";
export {
  checkGenesis,
  type GenesisJson,
  genesisFromJson,
  genesisHashOf,
  genesisToJson,
  hasEscrow,
  type Json,
  paramsToJson,
  parseGenesis,
} from "./versions/genesis.ts";
export { motionToChangeSet, motionToSetParams } from "./versions/motions.ts";
export { partRootsOf, stateRootFrom, stateRootOf } from "./versions/roots.ts";
export { type Rules, rulesOf } from "./versions/rules.ts";
export {
  affordableSlots,
  costToPack,
  maxSlotsOf,
  memoFault,
  patienceFault,
  slotsFault,
  slotsFaultWithin,
} from "./versions/transaction-limits.ts";
export type { RulesVersion } from "./versions/version.ts";
export { VERSION_1_IMPLIED } from "./versions/version-1.ts";
export { RULES_VERSION, versionOf } from "./versions/versions.ts";
