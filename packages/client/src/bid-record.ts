/** An open bid as it is stored, in a file or in a browser. */
import { COMMITMENT, hexSchema, OPENING } from "@softbid/chain";
import { fromHex, type Hex, toHex } from "@softbid/crypto";
import * as z from "zod";
import type { OpenBid } from "./ports.ts";

function encoded<T>(noun: string, item: { decode(bytes: Uint8Array): T }) {
  return z.string().transform((text, context) => {
    try {
      if (/^([\da-f]{2})+$/.test(text)) return item.decode(fromHex(text));
    } catch {
      // It is reported below.
    }
    context.addIssue(`expected an encoded ${noun}, in lower-case hex digits`);
    return z.NEVER;
  });
}

export const bidRecordSchema = z.strictObject({
  commitment: encoded("commitment", COMMITMENT),
  opening: encoded("opening", OPENING),
  replaces: z.array(hexSchema(32)).optional(),
  reverts: z.int().min(0).optional(),
  earliestPack: z.int().min(1).optional(),
  escrow: z.enum(["detached", "net"]).optional(),
});

export function recordOf(bid: OpenBid): z.input<typeof bidRecordSchema> {
  const { commitment, opening, replaces, reverts, earliestPack, escrow } = bid;
  const [signed, opened]: Hex[] = [COMMITMENT.encode(commitment), OPENING.encode(opening)].map(toHex);
  return { commitment: signed, opening: opened, replaces: replaces?.slice(), reverts, earliestPack, escrow };
}
