/** The options of `devnet`, `init` and `load`, for the commands and the library. */
import { FILE_OPTIONS } from "@softbid/bid-files/options";
import { MAX_PACK, MAX_PATIENCE, MAX_VALIDATORS, type ParamsInput } from "@softbid/chain";
import { sha256 } from "@softbid/crypto";
import { MAX_SLOTS } from "@softbid/mechanism";
import { cheatShape, ENGINES, MAX_DEV_ACCOUNTS, nodeOptions } from "@softbid/node/setup";
import { OptionError } from "@softbid/options";
import { number, oneOf, whole } from "@softbid/options/schemas";
import * as z from "zod";

const numberFor = (text: string) => Number.parseInt(sha256(Buffer.from(text)).slice(0, 13), 16);

/** None has a default here, because resuming must tell what was asked for from what was not. */
const chainOptions = z.object({
  dir: z.string(),
  reset: z.boolean().optional(),
  validators: whole(1, MAX_VALIDATORS).optional(),
  engine: oneOf(ENGINES).optional(),
  /** The chain checks these. */
  params: z.custom<ParamsInput>().optional(),
  rule: z.string().optional(),
  mnemonic: z.string().optional(),
  /** How many of the mnemonic's accounts to fund. */
  accounts: whole(0, MAX_DEV_ACCOUNTS).optional(),
  /** The first node's. With 0, each node picks a free one when it starts. */
  rpcPort: nodeOptions.shape.rpcPort,
});

export const initOptions = chainOptions.extend({
  /** One `HOST` or `HOST:PORT` for each validator. Without them, all run on loopback. */
  hosts: z.array(z.string()).min(1).max(MAX_VALIDATORS).optional(),
});

export const devnetOptions = chainOptions.extend({
  mining: z
    .union([z.boolean(), z.enum(["timed", "auto", "manual"])], 'expected true, false or "auto"')
    .default(true)
    .transform((mining) => (mining === true ? "timed" : mining || "manual")),
  seed: z
    .union([whole(0, Number.MAX_SAFE_INTEGER), z.string().transform(numberFor)], "expected a whole number or a text")
    .optional(),
  load: whole(0, MAX_PACK).optional(),
  maxSlots: whole(1, MAX_SLOTS).optional(),
  patience: whole(0, MAX_PATIENCE).default(0),
  bids: z.string().optional(),
  ...FILE_OPTIONS,
  /** Of the bids that `tune` was run on, if it wrote the parameters. */
  baseUnitsPerUnit: z.number().positive().optional(),
  withhold: number(0, 1).default(0),
  misbehave: z.array(z.strictObject({ validator: whole(0, MAX_VALIDATORS - 1).default(0), ...cheatShape })).default([]),
  blocks: whole(0, 0xffff_ffff).optional(),
  ...nodeOptions.pick({ rpcHost: true, rpcAllowHost: true, rpcAllowOrigin: true, logLevel: true }).shape,
});

export const loadOptions = z.object({
  ...devnetOptions.pick({ maxSlots: true, patience: true, bids: true, seed: true }).shape,
  ...FILE_OPTIONS,
  load: whole(1, MAX_PACK).optional(),
  count: whole(1, Number.MAX_SAFE_INTEGER).optional(),
  /** In seconds. */
  duration: number(0.1, 1e9).optional(),
});

export function checkBidders(options: Pick<LoadOptions, "bids" | "maxSlots">): void {
  const { bids, maxSlots } = options;
  const unused = bids === undefined && Object.keys(FILE_OPTIONS).find((option) => option in options);
  if (unused) {
    throw new OptionError((name) => `${name(unused)} applies to a file. Give one to ${name("bids")}, or leave it out.`);
  }
  if (bids === undefined || maxSlots === undefined) return;
  throw new OptionError((name) => `${name("maxSlots")} is for drawn bids. For a file's, give ${name("slotSize")}.`);
}

export type LoadOptions = z.output<typeof loadOptions>;
export type InitOptions = z.output<typeof initOptions>;
export type CheckedOptions = z.output<typeof devnetOptions>;
