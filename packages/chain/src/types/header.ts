import { BEACON_BYTES, domainHasher, type Hex } from "@softbid/crypto";
import { field, HASH, hex, record, U16, U32, uint } from "../encoding/fields.ts";
import { markerOf } from "../encoding/marker.ts";

export interface PartRoots {
  readonly packRoot: Hex;
  readonly revealsRoot: Hex;
  readonly statementsRoot: Hex;
  readonly evidenceRoot: Hex;
  /** From rules version 3. */
  readonly actsRoot?: Hex;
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
  /** Of the set that signs the next block. From rules version 3. */
  readonly nextSetHash?: Hex;
}

/** Stands for the beacon, and for a share of it, until a chain has its first key. */
export const NO_BEACON: Hex = "00".repeat(BEACON_BYTES);

export const TIME = uint(6);
const bareFields = {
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
};
const BARE = record<Omit<Header, "actsRoot" | "nextSetHash">>(bareFields);
const VERSION_3 = record<Required<Header>>({ ...bareFields, actsRoot: HASH, nextSetHash: HASH });
const MARKER = markerOf(3);

/** Version 3's form is marked. */
export const HEADER = field<Header>({
  size: BARE.size,
  sizeOf: ({ nextSetHash }) => (nextSetHash === undefined ? BARE.size : 1 + VERSION_3.size),
  write(buffer, at, header) {
    if (header.nextSetHash === undefined) return BARE.write(buffer, at, header);
    buffer[at] = MARKER;
    VERSION_3.write(buffer, at + 1, header as Required<Header>);
  },
  read(buffer, at) {
    if (buffer[at] !== MARKER) return BARE.read(buffer, at);
    if (at + 1 + VERSION_3.size > buffer.length) throw new RangeError("the bytes end too soon");
    return VERSION_3.read(buffer, at + 1);
  },
});

const hashHeader = domainHasher("header");

export function blockHashOf(header: Header): Hex {
  return hashHeader(HEADER.encode(header));
}
