import {
  type Address,
  BEACON_KEY_BYTES,
  domainHasher,
  formatAddress,
  type Hex,
  PUBLIC_KEY_BYTES,
} from "@softbid/crypto";
import * as P from "micro-packed";
import * as z from "zod";
import { worstLossOf } from "./default-params.ts";
import { ADDRESS, AMOUNT, FLAG, HASH, hex, list, oneOf, record, TEXT, U16, U32 } from "./encoding/fields.ts";
import { addressSchema, hexSchema } from "./encoding/schemas.ts";
import { invalidInput, validate } from "./encoding/validate.ts";
import { MAX_GENESIS_ACCOUNTS, MAX_VALIDATORS, RULES_VERSION } from "./limits.ts";
import { amountSchema, type Params, paramsSchema, VERSION_1_IMPLIED, version1ParamsSchema } from "./params.ts";
import { TERMS } from "./terms.ts";

export interface Genesis {
  readonly rulesVersion: number;
  readonly params: Params;
  readonly beaconKey: Hex;
  readonly validators: readonly { readonly publicKey: Hex; readonly beaconKey: Hex }[];
  readonly accounts: readonly { readonly address: Address; readonly balance: bigint }[];
}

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

const VERSION_2_PARAMS = P.struct({
  entryFee: AMOUNT,
  thresholdBase: U32,
  grants: FLAG,
  ruleHash: P.optional(P.bool, HASH),
});

const hashGenesis = domainHasher("genesis");

export function genesisHashOf(genesis: Genesis): Hex {
  const added = genesis.rulesVersion > 1 ? [VERSION_2_PARAMS.encode(genesis.params)] : [];
  return hashGenesis(GENESIS.encode(genesis), ...added);
}

const genesisSchema = z.strictObject({
  rulesVersion: z
    .int(`expected a number from 1 to ${RULES_VERSION}. Check that this is a genesis file`)
    .min(1)
    .max(RULES_VERSION, `this release follows rules up to version ${RULES_VERSION}. Upgrade softbid`),
  params: paramsSchema,
  beaconKey: hexSchema(BEACON_KEY_BYTES),
  validators: z
    .array(z.strictObject({ publicKey: hexSchema(PUBLIC_KEY_BYTES), beaconKey: hexSchema(BEACON_KEY_BYTES) }))
    .min(1)
    .max(MAX_VALIDATORS),
  accounts: z.array(z.strictObject({ address: addressSchema, balance: amountSchema() })).max(MAX_GENESIS_ACCOUNTS),
});

const version1Schema = genesisSchema.extend({
  params: version1ParamsSchema.transform((params) => ({ ...params, ...VERSION_1_IMPLIED })),
});

export function checkGenesis(genesis: Genesis, subject: string): Genesis {
  const refuse = (fault: string) => invalidInput(subject, fault);
  const hasRepeat = (values: Hex[]) => new Set(values).size < values.length;
  if (genesis.params.deposit < genesis.params.maxBid) {
    throw refuse("the deposit must cover the bid cap. Raise deposit, or lower maxBid.");
  }
  if (genesis.params.minStake > genesis.params.stake) {
    throw refuse("every validator would start below the minimum stake. Raise stake, or lower minStake.");
  }
  worstLossOf(genesis.params, subject, genesis.rulesVersion);
  if (hasRepeat(genesis.validators.map(({ publicKey }) => publicKey))) throw refuse("list each validator once.");
  if (hasRepeat(genesis.accounts.map(({ address }) => address))) throw refuse("list each account once.");
  return genesis;
}

export function genesisFromJson(json: unknown, subject: string): Genesis {
  const schema = (json as Partial<Genesis> | null)?.rulesVersion === 1 ? version1Schema : genesisSchema;
  return checkGenesis(validate(schema, json, subject), subject);
}

/** Amounts become decimal strings. */
export type Json<T> = { readonly [Name in keyof T]: T[Name] extends bigint ? string : T[Name] };

export type GenesisJson = Omit<Genesis, "params" | "accounts"> & {
  readonly params: Json<Params>;
  readonly accounts: readonly { readonly address: string; readonly balance: string }[];
};

export function paramsToJson(params: Params): Json<Params> {
  const entries = Object.entries(params).map(([name, value]) => [name, typeof value === "bigint" ? `${value}` : value]);
  return Object.fromEntries(entries);
}

export function genesisToJson(genesis: Genesis): GenesisJson {
  const params: Record<string, unknown> = paramsToJson(genesis.params);
  if (genesis.rulesVersion === 1) for (const name of Object.keys(VERSION_1_IMPLIED)) delete params[name];
  return {
    ...genesis,
    params: params as Json<Params>,
    accounts: genesis.accounts.map(({ address, balance }) => ({
      address: formatAddress(address),
      balance: `${balance}`,
    })),
  };
}
