import { BEACON_BYTES, domainHasher, type Hex } from "@softbid/crypto";
import { HASH, hex, record, U16, U32, uint } from "../encoding/fields.ts";

export interface PartRoots {
  readonly packRoot: Hex;
  readonly revealsRoot: Hex;
  readonly statementsRoot: Hex;
  readonly evidenceRoot: Hex;
}

export interface Header extends PartRoots {
  readonly height: number;
  /** The round in which it was built, which may be earlier than the one that decided it. */
  readonly round: number;
  readonly miner: number;
  /** See `blockTimeOf`. Under rules version 1 it is the miner's clock, and nothing checks it. */
  readonly timeMs: number;
  readonly parent: Hex;
  readonly beacon: Hex;
  readonly resultRoot: Hex;
  readonly stateRoot: Hex;
}

export const TIME = uint(6);
export const HEADER = record<Header>({
  height: U32,
  round: U32,
  miner: U16,
  timeMs: TIME,
  parent: HASH,
  packRoot: HASH,
  revealsRoot: HASH,
  statementsRoot: HASH,
  evidenceRoot: HASH,
  beacon: hex(BEACON_BYTES),
  resultRoot: HASH,
  stateRoot: HASH,
});

const hashHeader = domainHasher("header");

export function blockHashOf(header: Header): Hex {
  return hashHeader(HEADER.encode(header));
}
