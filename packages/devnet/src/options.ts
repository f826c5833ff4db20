import { MAX_PACK, validate } from "@softbid/chain";
import type { Cheat } from "@softbid/client/rpc";
import { sha256 } from "@softbid/crypto";
import * as z from "zod";
import { CONTROLS } from "./controls.ts";
import type { NetworkOptions } from "./folder/create.ts";

export interface DevnetOptions extends Pick<NetworkOptions, "validators" | "params" | "mnemonic" | "accounts"> {
  /** Kept, and resumed as it is if it holds a chain. By default a temporary folder, which `stop` removes. */
  readonly dir?: string;
  /** With false, blocks come only from the `mine` method. With `"auto"`, they also come while a bid is open. */
  readonly mining?: boolean | "auto";
  /** Fixes the keys, and so the draws. Anyone who knows it can predict them. */
  readonly seed?: number | string;
  /** Simulated bids in each auction. The default is none. */
  readonly load?: number;
  /** Simulated bids take from 1 to this many slots. */
  readonly maxSlots?: number;
  /** Validator 0 and a share of 0.3, unless given. */
  readonly misbehave?: readonly (Pick<Cheat, "kind"> & Partial<Cheat>)[];
  /** The path of a module with your own fee rule. */
  readonly rule?: string;
}

const cheatShape = CONTROLS.misbehave.shape;
const numberFor = (text: string) => Number.parseInt(sha256(Buffer.from(text)).slice(0, 13), 16);
/** `planNetwork` checks these. */
const ofNetwork = <Name extends keyof NetworkOptions>() => z.custom<NetworkOptions[Name]>().optional();

const schema = z.object({
  validators: ofNetwork<"validators">(),
  params: ofNetwork<"params">(),
  mnemonic: ofNetwork<"mnemonic">(),
  accounts: ofNetwork<"accounts">(),
  dir: z.string().optional(),
  mining: z.literal([true, false, "auto"]).optional(),
  seed: z.union([z.int().min(0), z.string().transform(numberFor)], "expected a whole number or a text").optional(),
  load: z.int().min(0).max(MAX_PACK).default(0),
  maxSlots: z.int().min(1).default(1),
  misbehave: z.array(z.strictObject({ ...cheatShape, validator: cheatShape.validator.default(0) })).default([]),
  rule: z.string().optional(),
} satisfies Record<keyof DevnetOptions, z.ZodType>);

/** An unknown option is only warned of, since programs have been free to pass any. */
export function checkOptions(options: DevnetOptions): z.output<typeof schema> {
  const known = Object.keys(schema.shape);
  for (const name of Object.keys(options).filter((name) => !known.includes(name))) {
    process.emitWarning(`startDevnet has no option ${JSON.stringify(name)}. It takes ${known.join(", ")}.`);
  }
  return validate(schema, options, "invalid option of startDevnet");
}
