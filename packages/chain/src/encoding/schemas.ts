import { isHex, parseAddress } from "@softbid/crypto";
import * as z from "zod";

export function hexSchema(byteLength: number) {
  return z.string().refine((text) => isHex(text, byteLength), `expected ${2 * byteLength} lower-case hex digits`);
}

export const addressSchema = z.string().transform((text, context) => {
  try {
    return parseAddress(text);
  } catch (error) {
    context.addIssue((error as Error).message);
    return z.NEVER;
  }
});
