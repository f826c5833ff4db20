import { BEACON_KEY_BYTES, domainHasher, formatAddress, type Hex } from "@softbid/crypto";
import * as z from "zod";
import { addressSchema, hexSchema } from "../encoding/schemas.ts";
import { invalidInput, validate } from "../encoding/validate.ts";
import type { Genesis } from "../types/genesis.ts";
import { MAX_GENESIS_ACCOUNTS, MAX_VALIDATORS } from "../types/limits.ts";
import { amountSchema, type Params } from "../types/params.ts";
import { worstLossOf } from "./default-params.ts";
import type { RulesVersion } from "./version.ts";
import { RULES_VERSION, versionOf } from "./versions.ts";

const hashGenesis = domainHasher("genesis");

export function genesisHashOf(genesis: Genesis): Hex {
  return hashGenesis(...versionOf(genesis).encodeGenesis(genesis));
}

const versionSchema = z.object({
  rulesVersion: z
    .int(`expected a number from 1 to ${RULES_VERSION}. Check that this is a genesis file`)
    .min(1)
    .max(RULES_VERSION, `this release follows rules up to version ${RULES_VERSION}. Upgrade softbid`),
});

const genesisSchema = (version: RulesVersion) =>
  z.strictObject({
    ...versionSchema.shape,
    params: version.paramsSchema.transform((stated) => ({ ...stated, ...version.impliedParams }) as Params),
    beaconKey: hexSchema(BEACON_KEY_BYTES),
    validators: z.array(version.keysSchema).min(1).max(MAX_VALIDATORS),
    accounts: z.array(z.strictObject({ address: addressSchema, balance: amountSchema() })).max(MAX_GENESIS_ACCOUNTS),
  });

/** Whether its validators can hold a bid's opening, to reveal it for a wallet that has left. */
export function hasEscrow({ validators }: Genesis): boolean {
  return validators[0].encryptionKey !== undefined;
}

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
  if (genesis.validators.some(({ encryptionKey }) => (encryptionKey !== undefined) !== hasEscrow(genesis))) {
    throw refuse("give every validator an encryptionKey, or none.");
  }
  if (genesis.params.ruleTakesSizes && genesis.params.ruleHash === undefined) {
    throw refuse("ruleTakesSizes is only for a rule from a file. Leave it out.");
  }
  if (hasRepeat(genesis.accounts.map(({ address }) => address))) throw refuse("list each account once.");
  return genesis;
}

/** Checks only its form, which is enough for a wallet, and needs no fee rules. */
export function parseGenesis(json: unknown, subject: string): Genesis {
  return validate(genesisSchema(versionOf(validate(versionSchema, json, subject))), json, subject);
}

export function genesisFromJson(json: unknown, subject: string): Genesis {
  return checkGenesis(parseGenesis(json, subject), subject);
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
  for (const name of Object.keys(versionOf(genesis).impliedParams)) delete params[name];
  return {
    ...genesis,
    params: params as Json<Params>,
    accounts: genesis.accounts.map(({ address, balance }) => ({
      address: formatAddress(address),
      balance: `${balance}`,
    })),
  };
}
