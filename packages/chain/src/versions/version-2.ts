import { domainHasher, uint32Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { AMOUNT, FLAG, HASH, implying, U32 } from "../encoding/fields.ts";
import { markerOf } from "../encoding/marker.ts";
import { paramsSchema } from "../types/params.ts";
import { type BlockResult, NO_FINES } from "../types/result.ts";
import type { RulesVersion } from "./version.ts";
import { NONE_STANDING, resultFields, VERSION_1 } from "./version-1.ts";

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
  ...VERSION_1,
  number: 2,
  paramsSchema: paramsSchema.omit({ maxPatience: true, ruleTakesSizes: true }),
  impliedParams: { maxPatience: 0 },
  encodeGenesis: (genesis) => [...VERSION_1.encodeGenesis(genesis), ADDED_PARAMS.encode(genesis.params)],
  statementVersion: 2,
  result: implying(
    P.struct({
      marker: P.magic(P.U8, MARKER),
      pack: P.struct({ witnessed: U32, ...resultFields.pack }),
      reveal: implying(P.struct({ offPlateau: OFF_PLATEAU, ...resultFields.reveal }), NONE_STANDING),
      settle: implying(P.struct(resultFields.settle), NONE_STANDING),
      ...resultFields.block,
    }),
    { fines: NO_FINES },
  ) as P.CoderType<BlockResult>,
  // A Merkle root does not fix its tree's size, and so a path alone would not fix a position.
  packRoot: (size, treeRoot) => hashPack(uint32Hex(size), treeRoot),
  provesPositions: true,
  takesSizes: true,
  witnessesTime: true,
  resistsPadding: true,
  shieldsTerms: true,
};
