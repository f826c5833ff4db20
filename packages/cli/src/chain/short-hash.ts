import { type Caller, MIN_SHORT_HASH_DIGITS, type TransactionView } from "@softbid/client/rpc";
import { InvalidArgumentError } from "commander";

/** A whole hash, its start, or its start and end around an ellipsis, as we print one. */
export interface ShortHash {
  readonly start: string;
  readonly end: string;
}

const SHORT_HASH = new RegExp(`^(?:0x)?([\\da-f]{${MIN_SHORT_HASH_DIGITS},64})(?:(?:…|\\.{3})([\\da-f]*))?$`);

export function shortHash(text: string): ShortHash {
  const [, start, end = ""] = SHORT_HASH.exec(text.toLowerCase()) ?? [];
  if (start) return { start, end };
  throw new InvalidArgumentError(`Give 64 hex digits, or the first ${MIN_SHORT_HASH_DIGITS} or more.`);
}

export function fits(hash: string, { start, end }: ShortHash): boolean {
  return hash.startsWith(start) && hash.endsWith(end);
}

/** A node looks only at the start. */
export function checkEnd(hash: string, wanted: ShortHash): void {
  if (!fits(hash, wanted)) throw new Error(`no hash matches ${wanted.start}…${wanted.end}. Check it.`);
}

export async function transactionNamed(node: Caller, wanted: ShortHash): Promise<TransactionView> {
  const transaction = await node.call("tx", { id: wanted.start });
  checkEnd(transaction.id, wanted);
  return transaction;
}
