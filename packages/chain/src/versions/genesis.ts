import { BEACON_KEY_BYTES, domainHasher, formatAddress, type Hex, signatures } from "@softbid/crypto";
import * as z from "zod";
import { addressSchema, hexSchema } from "../encoding/schemas.ts";
import { invalidInput, validate } from "../encoding/validate.ts";
import { cardSchema, isSoundCard, sharesKeys } from "../types/card.ts";
import type { Genesis } from "../types/genesis.ts";
import { MAX_GENESIS_ACCOUNTS, MAX_VALIDATORS } from "../types/limits.ts";
import { amountSchema, type Params } from "../types/params.ts";
import { worstLossOf } from "./default-params.ts";
import type { RulesVersion } from "./version.ts";
import type { VERSION_1_IMPLIED } from "./version-1.ts";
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

const fromCardsSchema = (version: RulesVersion) =>
  genesisSchema(version)
    .omit({ beaconKey: true })
    .extend({ validators: z.array(cardSchema).min(1).max(MAX_VALIDATORS), engine: z.literal("cometbft").optional() });

/** Whether its validators can hold a bid's opening, to reveal it for a wallet that has left. */
export function hasEscrow({ validators }: Genesis): boolean {
  return validators[0].encryptionKey !== undefined;
}

/** For those of a genesis, and for those that a vote would set. */
export function checkParams(params: Params, subject: string, rulesVersion: number): void {
  const refuse = (fault: string) => invalidInput(subject, fault);
  if (params.deposit < params.maxBid) {
    throw refuse("the deposit must cover the bid cap. Raise deposit, or lower maxBid.");
  }
  if (params.minStake > params.stake) {
    throw refuse("every validator would start below the minimum stake. Raise stake, or lower minStake.");
  }
  worstLossOf(params, subject, rulesVersion);
  if (params.ruleTakesSizes && params.ruleHash === undefined) {
    throw refuse("ruleTakesSizes is only for a rule from a file. Leave it out.");
  }
}

export function checkGenesis(genesis: Genesis, subject: string): Genesis {
  const { validators, accounts } = genesis;
  const refuse = (fault: string) => invalidInput(subject, fault);
  checkParams(genesis.params, subject, genesis.rulesVersion);
  if (sharesKeys(validators)) throw refuse("list each validator once.");
  if (validators.some(({ encryptionKey }) => (encryptionKey !== undefined) !== hasEscrow(genesis))) {
    throw refuse("give every validator an encryptionKey, or none.");
  }
  const forged = validators.findIndex((keys) => "signature" in keys && !isSoundCard(signatures, keys));
  if (forged >= 0) throw refuse(`the card of validator ${forged} does not match its signature. Ask for it again.`);
  if (new Set(accounts.map(({ address }) => address)).size < accounts.length) throw refuse("list each account once.");
  return genesis;
}

/** Checks only its form, which is enough for a wallet, and needs no fee rules. */
export function parseGenesis(json: unknown, subject: string): Genesis {
  const version = versionOf(validate(versionSchema, json, subject));
  const isFromCards = version.takesChanges && !("beaconKey" in (json as object));
  return validate(isFromCards ? fromCardsSchema(version) : genesisSchema(version), json, subject);
}

export function genesisFromJson(json: unknown, subject: string): Genesis {
  return checkGenesis(parseGenesis(json, subject), subject);
}

/** Amounts become decimal strings. */
export type Json<T> = { readonly [Name in keyof T]: T[Name] extends bigint ? string : T[Name] };

type LaterParam = keyof typeof VERSION_1_IMPLIED;

export type GenesisJson = Omit<Genesis, "params" | "accounts"> & {
  /** Those that its rules version does not have are left out. */
  readonly params: Omit<Json<Params>, LaterParam> & Partial<Pick<Json<Params>, LaterParam>>;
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
