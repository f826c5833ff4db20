import * as z from "zod";
import { hexSchema } from "../encoding/schemas.ts";
import { BASIS_POINTS, MAX_BID_CAP, MAX_GENESIS_AMOUNT, MAX_PACK, MAX_PATIENCE } from "./limits.ts";

const AMOUNT_HINT = "expected a whole number of base units, as a decimal string";

export function amountSchema(min = 0n, max = MAX_GENESIS_AMOUNT) {
  return z
    .union([z.bigint(), z.int(), z.string().regex(/^\d{1,40}$/, AMOUNT_HINT)], AMOUNT_HINT)
    .transform((value) => BigInt(value))
    .pipe(z.bigint().min(min).max(max));
}

const name = z.string().regex(/^[\w.-]{1,64}$/, "expected up to 64 letters, digits, dots or dashes");
const basisPoints = z.int().min(0).max(BASIS_POINTS);
const durationMs = (min: number) => z.int().min(min).max(3_600_000);

export const version1ParamsSchema = z.strictObject({
  chainId: name,
  mechanism: name,
  ruleOptions: z.record(name, z.number()),
  blockSize: z.int().min(1).max(MAX_PACK),
  maxBid: amountSchema(1n, MAX_BID_CAP),
  deposit: amountSchema(1n),
  forfeitBps: basisPoints,
  blockReward: amountSchema(),
  stake: amountSchema(),
  minStake: amountSchema(),
  slashBps: basisPoints,
  droppedRevealsBps: basisPoints,
  ignoredCommitmentsBps: basisPoints,
  blame: z.enum(["witnessed", "literal"]),
  maxPack: z.int().min(1).max(MAX_PACK),
  maxPerAccount: z.int().min(1).max(MAX_PACK),
  blockTimeMs: durationMs(0),
  revealWindowMs: durationMs(0),
  proposeTimeoutMs: durationMs(10),
  voteTimeoutMs: durationMs(10),
});

/** docs/reference/parameters.md explains each. */
export const paramsSchema = version1ParamsSchema.extend({
  entryFee: amountSchema(),
  thresholdBase: z.int().min(1).max(MAX_PACK),
  grants: z.boolean(),
  ruleHash: hexSchema(32).optional(),
  maxPatience: z.int().min(0).max(MAX_PATIENCE),
  ruleTakesSizes: z.literal(true).optional(),
});

export type Params = Readonly<z.output<typeof paramsSchema>>;
export type ParamsInput = Partial<z.input<typeof paramsSchema>>;
