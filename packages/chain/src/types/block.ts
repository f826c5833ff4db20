import { type Hex, hashLeaf } from "@softbid/crypto";
import * as P from "micro-packed";
import { list, variableList } from "../encoding/fields.ts";
import { ACTS, type Act } from "./act.ts";
import { COMMITMENT, type Commitment, REVEAL, type Reveal } from "./bid.ts";
import { EVIDENCE, type Evidence } from "./evidence.ts";
import { blockHashOf, HEADER, type Header } from "./header.ts";
import { MAX_EVIDENCE_PER_BLOCK, MAX_PACK, MAX_VALIDATORS } from "./limits.ts";
import { STATEMENT, type Statement } from "./statement.ts";
import { type Ballot, CERTIFICATE, type Certificate, SIGNATURE } from "./vote.ts";

export interface Body {
  readonly pack: readonly Commitment[];
  /** For the previous pack, in order of position. */
  readonly reveals: readonly Reveal[];
  /** In order of validator. */
  readonly statements: readonly Statement[];
  readonly evidence: readonly Evidence[];
  /** Empty means absent, and a decoder then leaves it out. From rules version 3. */
  readonly acts?: readonly Act[];
}

export interface Block extends Body {
  readonly header: Header;
  /** The miner's signature on its proposal of this header. */
  readonly signature: Hex;
}

export interface CertifiedBlock {
  readonly block: Block;
  readonly certificate: Certificate;
}

export const COMMITMENTS = list(COMMITMENT, MAX_PACK);
export const REVEALS = list(REVEAL, MAX_PACK);
const BARE_BLOCK: P.CoderType<Block> = P.struct({
  header: HEADER,
  signature: SIGNATURE,
  pack: COMMITMENTS,
  reveals: REVEALS,
  statements: variableList(STATEMENT, MAX_VALIDATORS),
  evidence: list(EVIDENCE, MAX_EVIDENCE_PER_BLOCK),
});
/** Acts follow if the header has a root for them. */
export const BLOCK = P.wrap<Block>({
  encodeStream(writer, block) {
    BARE_BLOCK.encodeStream(writer, block);
    if (block.header.actsRoot !== undefined) ACTS.encodeStream(writer, block.acts ?? []);
  },
  decodeStream(reader) {
    const block = BARE_BLOCK.decodeStream(reader);
    const acts = block.header.actsRoot === undefined ? [] : ACTS.decodeStream(reader);
    return acts.length > 0 ? { ...block, acts } : block;
  },
});
export const CERTIFIED_BLOCK: P.CoderType<CertifiedBlock> = P.struct({ block: BLOCK, certificate: CERTIFICATE });

export function packLeaves(pack: readonly Commitment[]): Hex[] {
  return COMMITMENTS.encodeEach(pack).map(hashLeaf);
}

export function minerBallot(header: Header): Ballot {
  const { height, round, miner } = header;
  return { type: "proposal", height, round, validator: miner, value: blockHashOf(header) };
}
