import { BEACON_KEY_BYTES, PUBLIC_KEY_BYTES, toHex } from "@softbid/crypto";
import * as P from "micro-packed";
import * as z from "zod";
import { bitmap } from "../encoding/bitmap.ts";
import {
  ADDRESS,
  AMOUNT,
  FLAG,
  FLOAT,
  hex,
  implying,
  list,
  oneOf,
  record,
  SIGNED_AMOUNT,
  TEXT,
  U16,
  U32,
} from "../encoding/fields.ts";
import { hexSchema } from "../encoding/schemas.ts";
import { OFFENCE } from "../types/evidence.ts";
import { UNCHANGED } from "../types/governance.ts";
import {
  MAX_EVIDENCE_AGE_BLOCKS,
  MAX_EVIDENCE_PER_BLOCK,
  MAX_GENESIS_ACCOUNTS,
  MAX_PACK,
  MAX_VALIDATORS,
  MAX_VALIDATORS_EVER,
} from "../types/limits.ts";
import { version1ParamsSchema } from "../types/params.ts";
import {
  type BlockResult,
  NO_FINES,
  type Offer,
  offerFields,
  type Receipt,
  receiptFields,
  SLASHES,
} from "../types/result.ts";
import type { StandingBid } from "../types/standing-bid.ts";
import type { ValidatorStanding } from "../types/state.ts";
import { TERMS } from "../types/terms.ts";
import { NO_BEACON_KEY } from "../types/validators.ts";
import type { RulesVersion } from "./version.ts";

const GENESIS = P.struct({
  rulesVersion: U32,
  params: P.struct({
    chainId: TEXT,
    mechanism: TEXT,
    ruleOptions: TERMS,
    blockSize: U32,
    maxBid: AMOUNT,
    deposit: AMOUNT,
    forfeitBps: U16,
    blockReward: AMOUNT,
    stake: AMOUNT,
    minStake: AMOUNT,
    slashBps: U16,
    droppedRevealsBps: U16,
    ignoredCommitmentsBps: U16,
    blame: oneOf("witnessed", "literal"),
    maxPack: U32,
    maxPerAccount: U32,
    blockTimeMs: U32,
    revealWindowMs: U32,
    proposeTimeoutMs: U32,
    voteTimeoutMs: U32,
  }),
  beaconKey: hex(BEACON_KEY_BYTES),
  validators: list(record({ publicKey: hex(PUBLIC_KEY_BYTES), beaconKey: hex(BEACON_KEY_BYTES) }), MAX_VALIDATORS),
  accounts: list(record({ address: ADDRESS, balance: AMOUNT }), MAX_GENESIS_ACCOUNTS),
});

export const resultFields = {
  pack: { terms: TERMS, ignored: U32 },
  reveal: {
    offers: list(record<Offer>(offerFields), MAX_PACK),
    h: P.optional(P.bool, FLOAT),
    capped: FLAG,
    dropped: bitmap(MAX_PACK),
    deviation: U32,
    minerRevenue: SIGNED_AMOUNT,
  },
  settle: { receipts: list(record<Receipt>(receiptFields), MAX_PACK), extraMinerRevenue: SIGNED_AMOUNT },
  block: { reward: AMOUNT, slashes: SLASHES },
};

export const ledgerFields = {
  terms: TERMS,
  validators: list(record<ValidatorStanding>({ stake: AMOUNT, doubleSigned: FLAG }), MAX_VALIDATORS_EVER),
  rewards: AMOUNT,
  burnt: SIGNED_AMOUNT,
  punished: list(OFFENCE, MAX_EVIDENCE_PER_BLOCK * (MAX_EVIDENCE_AGE_BLOCKS + 1)),
};

export const keysSchema = z.strictObject({
  publicKey: hexSchema(PUBLIC_KEY_BYTES),
  beaconKey: hexSchema(BEACON_KEY_BYTES),
});

export const NONE_STANDING: { readonly standing: readonly object[] } = { standing: [] };
export const VERSION_1_IMPLIED = { entryFee: 0n, thresholdBase: MAX_PACK, grants: false, maxPatience: 0 };

export const VERSION_1: RulesVersion = {
  number: 1,
  paramsSchema: version1ParamsSchema,
  impliedParams: VERSION_1_IMPLIED,
  keysSchema,
  encodeGenesis: ({ beaconKey = NO_BEACON_KEY, ...genesis }) => {
    const validators = genesis.validators.map(({ publicKey, beaconKey = NO_BEACON_KEY }) => ({ publicKey, beaconKey }));
    return [GENESIS.encode({ ...genesis, beaconKey, validators })];
  },
  statementVersion: 1,
  result: implying(
    P.struct({
      pack: implying(P.struct(resultFields.pack), { witnessed: 0 }),
      reveal: implying(P.struct(resultFields.reveal), NONE_STANDING),
      settle: implying(P.struct(resultFields.settle), NONE_STANDING),
      ...resultFields.block,
    }),
    { fines: NO_FINES },
  ) as P.CoderType<BlockResult>,
  ledger: implying(P.struct(ledgerFields), { queue: [] as readonly StandingBid[], governance: UNCHANGED }),
  ledgerInRoot: toHex,
  packRoot: (_size, treeRoot) => treeRoot,
  provesPositions: false,
  takesSizes: false,
  witnessesTime: false,
  resistsPadding: false,
  shieldsTerms: false,
  finesOmissions: false,
  takesPatience: false,
  takesMemos: false,
  takesChanges: false,
};
