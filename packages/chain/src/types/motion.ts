import { domainHasher, type Hex } from "@softbid/crypto";
import * as P from "micro-packed";
import { AMOUNT, list, TEXT, U16, U32, variableList } from "../encoding/fields.ts";
import { tagged } from "../encoding/tagged.ts";
import { CARD, type Card } from "./card.ts";
import { MAX_VALIDATORS } from "./limits.ts";
import type { Params } from "./params.ts";
import { TERMS } from "./terms.ts";

const settingFields = {
  mechanism: TEXT,
  ruleOptions: TERMS,
  blockSize: U32,
  entryFee: AMOUNT,
  maxPatience: U16,
  blockTimeMs: U32,
};

/** The parameters that a vote can set. */
export type Settings = Pick<Params, keyof typeof settingFields>;
export const SETTING_NAMES = Object.keys(settingFields) as readonly (keyof Settings)[];

/** The whole of a next set. */
export interface Lineup {
  /** Present members, ascending. */
  readonly keep: readonly number[];
  /** In order of public key. They take the next unused indices. */
  readonly add: readonly Card[];
}

/** What validators vote on. It names all of the result, so votes for the same result count together. */
export type Motion =
  ({ readonly type: "validators" } & Lineup) | { readonly type: "params"; readonly settings: Settings };

export const INDICES = list(U16, MAX_VALIDATORS);
export const SETTINGS: P.CoderType<Settings> = P.struct(settingFields);
export const lineupFields = { keep: INDICES, add: variableList(CARD, MAX_VALIDATORS) };
export const MOTION = tagged<Motion>({
  validators: [0, P.struct(lineupFields)],
  params: [1, P.struct({ settings: SETTINGS })],
});

const hashMotion = domainHasher("motion");

export function motionHash(motion: Motion): Hex {
  return hashMotion(MOTION.encode(motion));
}

export function settingsOf(params: Settings): Settings {
  return Object.fromEntries(SETTING_NAMES.map((name) => [name, params[name]])) as Settings;
}
