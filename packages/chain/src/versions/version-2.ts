import { domainHasher, uint32Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { AMOUNT, FLAG, HASH, U32 } from "../encoding/fields.ts";
import { markerOf } from "../encoding/marker.ts";
import { paramsSchema } from "../types/params.ts";
import type { BlockResult } from "../types/result.ts";
import type { RulesVersion } from "./version.ts";
import { resultFields, VERSION_1 } from "./version-1.ts";

const ADDED_PARAMS = P.struct({
  entryFee: AMOUNT,
  thresholdBase: U32,
  grants: FLAG,
  ruleHash: P.optional(P.bool, HASH),
});

const MARKER = markerOf(2);

/** Only a rule that has a plateau writes it, behind a marker. */
const OFF_PLATEAU = P.wrap<boolean | undefined>({
  encodeStream(writer, value) {
    if (value !== undefined) writer.bytes(Uint8Array.of(MARKER, Number(value)));
  },
  decodeStream: (reader) => (reader.byte(true) === MARKER ? FLAG.decode(reader.bytes(2).subarray(1)) : undefined),
});

const hashPack = domainHasher("pack");

export const VERSION_2: RulesVersion = {
  number: 2,
  paramsSchema,
  impliedParams: {},
  encodeGenesis: (genesis) => [...VERSION_1.encodeGenesis(genesis), ADDED_PARAMS.encode(genesis.params)],
  statementVersion: 2,
  result: P.struct({
    marker: P.magic(P.U8, MARKER),
    pack: P.struct({ witnessed: U32, ...resultFields.pack }),
    reveal: P.struct({ offPlateau: OFF_PLATEAU, ...resultFields.reveal }),
    settle: P.struct(resultFields.settle),
    ...resultFields.block,
  }) as P.CoderType<BlockResult>,
  // A Merkle root does not fix its tree's size, and so a path alone would not fix a position.
  packRoot: (size, treeRoot) => hashPack(uint32Hex(size), treeRoot),
  provesPositions: true,
  takesSizes: true,
  witnessesTime: true,
  resistsPadding: true,
  shieldsTerms: true,
};
