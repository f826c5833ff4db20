import { domainHasher, ENCRYPTION_KEY_BYTES } from "@softbid/crypto";
import * as P from "micro-packed";
import { AMOUNT, FLAG, hex, list, record, U16, U32, variableList } from "../encoding/fields.ts";
import { hexSchema } from "../encoding/schemas.ts";
import { CARD, type Card } from "../types/card.ts";
import type { Genesis } from "../types/genesis.ts";
import { GOVERNANCE } from "../types/governance.ts";
import { MAX_PACK, MAX_VALIDATORS } from "../types/limits.ts";
import { paramsSchema } from "../types/params.ts";
import { type BlockResult, type Fines, offerFields, receiptFields } from "../types/result.ts";
import { placeFields, STANDING_BIDS } from "../types/standing-bid.ts";
import { TERMS } from "../types/terms.ts";
import type { RulesVersion } from "./version.ts";
import { keysSchema, ledgerFields, resultFields } from "./version-1.ts";
import { VERSION_2 } from "./version-2.ts";

const ADDED_TO_GENESIS = P.struct({
  maxPatience: U16,
  ruleTakesSizes: FLAG,
  encryptionKeys: list(hex(ENCRYPTION_KEY_BYTES), MAX_VALIDATORS),
});

function encodeAdded({ params: { maxPatience, ruleTakesSizes }, validators }: Genesis): Uint8Array {
  const encryptionKeys = validators.flatMap(({ encryptionKey }) => encryptionKey ?? []);
  return ADDED_TO_GENESIS.encode({ maxPatience, ruleTakesSizes: ruleTakesSizes === true, encryptionKeys });
}

const FROM_CARDS = P.struct({ cards: variableList(CARD, MAX_VALIDATORS), isOnCometBft: FLAG });

function encodeCards({ beaconKey, validators, engine }: Genesis): Uint8Array[] {
  if (beaconKey !== undefined) return [];
  return [FROM_CARDS.encode({ cards: validators as readonly Card[], isOnCometBft: engine === "cometbft" })];
}

export const VERSION_3: RulesVersion = {
  ...VERSION_2,
  number: 3,
  paramsSchema,
  impliedParams: {},
  keysSchema: keysSchema.extend({ encryptionKey: hexSchema(ENCRYPTION_KEY_BYTES).optional() }),
  encodeGenesis: (genesis) => [...VERSION_2.encodeGenesis(genesis), encodeAdded(genesis), ...encodeCards(genesis)],
  result: P.struct({
    pack: P.struct({ ...resultFields.pack, witnessed: U32 }),
    reveal: P.struct({
      ...resultFields.reveal,
      standing: list(record({ ...placeFields, ...offerFields }), MAX_PACK),
      terms: P.optional(P.bool, TERMS),
      offPlateau: P.optional(P.bool, FLAG),
    }),
    settle: P.struct({
      ...resultFields.settle,
      standing: list(record({ ...placeFields, ...receiptFields }), MAX_PACK),
    }),
    ...resultFields.block,
    fines: record<Fines>({ ignored: AMOUNT, dropped: AMOUNT }),
  }) as P.CoderType<BlockResult>,
  ledger: P.struct({ ...ledgerFields, queue: STANDING_BIDS, governance: GOVERNANCE }),
  // The queue can take megabytes.
  ledgerInRoot: domainHasher("ledger"),
  finesOmissions: true,
  takesPatience: true,
  takesMemos: true,
  takesChanges: true,
};
