/** What validators put into blocks to change the set or the parameters. Any node may carry an act. */
import {
  BEACON_KEY_BYTES,
  BEACON_SECRET_BYTES,
  domainHasher,
  ENCRYPTION_OVERHEAD_BYTES,
  type Hex,
  SIGNATURE_BYTES,
} from "@softbid/crypto";
import * as P from "micro-packed";
import { hex, list, U16, U32, variableList } from "../encoding/fields.ts";
import { tagged } from "../encoding/tagged.ts";
import { MAX_ACTS_PER_BLOCK, MAX_VALIDATORS } from "./limits.ts";
import { MOTION, type Motion } from "./motion.ts";
import type { Signers } from "./validators.ts";

interface Signed {
  readonly validator: number;
  readonly signature: Hex;
}

export interface ChangeVote extends Signed {
  readonly type: "vote";
  /** How many motions had passed before, so that it cannot be replayed after another. */
  readonly changes: number;
  /** The last block in which it counts. */
  readonly expiry: number;
  readonly motion: Motion;
}

export interface Dealing extends Signed {
  readonly type: "dealing";
  readonly attempt: number;
  /** To each coefficient of its polynomial. */
  readonly commitments: readonly Hex[];
  /** One for each member of the next set in order, encrypted to that member. */
  readonly shares: readonly Hex[];
}

/** A member's word that its shares are sound, and that it has saved their sum. */
export interface Confirmation extends Signed {
  readonly type: "confirmation";
  readonly attempt: number;
}

/** A member's word that a dealer gave it a bad share. It does not prove which of the two is at fault. */
export interface Objection extends Signed {
  readonly type: "objection";
  readonly attempt: number;
  readonly against: number;
}

export type KeyGenerationAct = Dealing | Confirmation | Objection;
export type Act = ChangeVote | KeyGenerationAct;
export type Unsigned<Each extends Act = Act> = Each extends Act ? Omit<Each, "signature"> : never;

export const ENCRYPTED_SHARE_BYTES = BEACON_SECRET_BYTES + ENCRYPTION_OVERHEAD_BYTES;
export const BEACON_KEYS = list(hex(BEACON_KEY_BYTES), MAX_VALIDATORS);

const signature = hex(SIGNATURE_BYTES);
const step = { validator: U16, attempt: U32 };
export const ACT = tagged<Act>({
  vote: [0, P.struct({ validator: U16, changes: U32, expiry: U32, motion: MOTION, signature })],
  dealing: [
    1,
    P.struct({
      ...step,
      commitments: BEACON_KEYS,
      shares: list(hex(ENCRYPTED_SHARE_BYTES), MAX_VALIDATORS),
      signature,
    }),
  ],
  confirmation: [2, P.struct({ ...step, signature })],
  objection: [3, P.struct({ ...step, against: U16, signature })],
});
export const ACTS = variableList(ACT, MAX_ACTS_PER_BLOCK);

const hashAct = domainHasher("act");
const BLANK = "00".repeat(SIGNATURE_BYTES);

export function actDigest(genesisHash: Hex, act: Unsigned): Hex {
  return hashAct(genesisHash, ACT.encode({ ...act, signature: BLANK }).subarray(0, -SIGNATURE_BYTES));
}

export function signAct<Each extends Unsigned>(
  { genesisHash, signatures }: Omit<Signers, "validatorsAt">,
  act: Each,
  secretKey: Hex,
): Each & { readonly signature: Hex } {
  return { ...act, signature: signatures.sign(actDigest(genesisHash, act), secretKey) };
}

/** A validator has one act in each slot at a time: a vote on each kind of motion, and its part in a key generation. */
export function slotOf(act: Act): string {
  return `${act.validator} ${act.type === "vote" ? act.motion.type : "key"}`;
}
