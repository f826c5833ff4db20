import { COMMITMENT, hexSchema, OPENING } from "@softbid/chain";
import { fromHex, type Hex, toHex } from "@softbid/crypto";
import * as z from "zod";
import { readVersioned } from "./files/versioned.ts";
import type { OpenBid } from "./ports.ts";
import { type ProcessMark, THIS_PROCESS } from "./process-mark.ts";

const bidSchema = z.strictObject({
  commitment: z.string().transform((text, context) => {
    try {
      return COMMITMENT.decode(fromHex(text));
    } catch {
      context.addIssue("expected an encoded commitment, in lower-case hex digits");
      return z.NEVER;
    }
  }),
  opening: hexSchema(OPENING.size),
  replaces: z.array(hexSchema(32)).optional(),
  reverts: z.int().min(0).optional(),
  /** The process that last took it on. */
  pid: z.int().positive().optional(),
  started: z.string().optional(),
});

export function readBid(path: string, id: Hex): OpenBid {
  const { commitment, opening, replaces, reverts } = readVersioned(path, bidSchema);
  return { id, commitment, opening: OPENING.decode(fromHex(opening)), replaces, reverts };
}

export function readClaim(path: string): ProcessMark {
  return readVersioned(path, bidSchema);
}

export function fieldsOfBid({ commitment, opening, replaces, reverts }: OpenBid): z.input<typeof bidSchema> {
  const encoded = { commitment: toHex(COMMITMENT.encode(commitment)), opening: toHex(OPENING.encode(opening)) };
  return { ...encoded, replaces: replaces?.slice(), reverts, ...THIS_PROCESS };
}
