import { BEACON_KEY_BYTES, type Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { FLAG, hex, list, record, U16, U32, variableList } from "../encoding/fields.ts";
import { ACT, BEACON_KEYS, type ChangeVote, type Dealing } from "./act.ts";
import { CARD, type Card } from "./card.ts";
import { TIME } from "./header.ts";
import { MAX_CHANGES, MAX_VALIDATORS, MAX_VALIDATORS_EVER } from "./limits.ts";
import { INDICES, type Lineup, lineupFields, SETTINGS, type Settings } from "./motion.ts";

/** A set and its key, which take over together. */
export interface Handover {
  /** The first height that it signs. */
  readonly from: number;
  readonly members: readonly number[];
  readonly beaconKey: Hex;
  /** Each member's. */
  readonly memberKeys: readonly Hex[];
}

export interface Amendment {
  /** The first auction that is packed under them. */
  readonly from: number;
  readonly settings: Settings;
}

/** A block's height and time. */
export interface Moment {
  readonly height: number;
  readonly timeMs: number;
}

/** Pedersen's protocol, under way among the members of the next set. */
export interface KeyGeneration extends Lineup {
  readonly attempt: number;
  /** If not, the present set is making the chain's first key. */
  readonly isVoted: boolean;
  readonly stepBegan: Moment;
  readonly dealings: readonly Dealing[];
  /** The sum of the dealings'. The first is the new key. */
  readonly commitments: readonly Hex[];
  readonly confirmed: readonly number[];
}

/** Why a key generation failed. */
export interface Lapse {
  readonly attempt: number;
  readonly height: number;
  readonly silent: readonly number[];
  /** One against its own author stands for a dealing whose commitments were no keys. */
  readonly objections: readonly { readonly validator: number; readonly against: number }[];
}

/** All that has changed since genesis, and what may change next. */
export interface Governance {
  /** How many motions have passed, even if their key generation then lapsed. */
  readonly changes: number;
  /** How many key generations have begun. */
  readonly attempts: number;
  /** They follow the founders in order of index. */
  readonly joined: readonly Card[];
  readonly handovers: readonly Handover[];
  readonly amendments: readonly Amendment[];
  readonly votes: readonly ChangeVote[];
  readonly keyGeneration?: KeyGeneration;
  /** The last, until a key generation succeeds. */
  readonly lapse?: Lapse;
}

export const UNCHANGED: Governance = { changes: 0, attempts: 0, joined: [], handovers: [], amendments: [], votes: [] };

const handoverFields = { from: U32, members: INDICES, beaconKey: hex(BEACON_KEY_BYTES), memberKeys: BEACON_KEYS };
const KEY_GENERATION = P.struct({
  attempt: U32,
  isVoted: FLAG,
  ...lineupFields,
  stepBegan: record<Moment>({ height: U32, timeMs: TIME }),
  dealings: variableList(ACT as P.CoderType<Dealing>, MAX_VALIDATORS),
  commitments: BEACON_KEYS,
  confirmed: INDICES,
});
const LAPSE = P.struct({
  attempt: U32,
  height: U32,
  silent: INDICES,
  objections: list(record({ validator: U16, against: U16 }), MAX_VALIDATORS),
});
const FIELDS = P.struct({
  changes: U32,
  attempts: U32,
  joined: variableList(CARD, MAX_VALIDATORS_EVER),
  // A chain that is made from cards has one more, for its first key.
  handovers: variableList<Handover>(P.struct(handoverFields), MAX_CHANGES + 1),
  amendments: variableList<Amendment>(P.struct({ from: U32, settings: SETTINGS }), MAX_CHANGES),
  votes: variableList(ACT as P.CoderType<ChangeVote>, 2 * MAX_VALIDATORS),
  keyGeneration: P.optional(P.bool, KEY_GENERATION),
  lapse: P.optional(P.bool, LAPSE),
}) as P.CoderType<Governance>;

const encoded = new WeakMap<Governance, Uint8Array>();

/** Every block hashes and saves it, and few change it, so its bytes are remembered. */
export const GOVERNANCE = P.wrap<Governance>({
  encodeStream(writer, governance) {
    const bytes = encoded.get(governance) ?? FIELDS.encode(governance);
    encoded.set(governance, bytes);
    writer.bytes(bytes);
  },
  decodeStream: (reader) => FIELDS.decodeStream(reader),
});
