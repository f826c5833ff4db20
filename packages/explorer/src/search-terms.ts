import { MIN_SHORT_HASH_DIGITS } from "@softbid/client/rpc";
import { wholeNumber } from "./route.ts";

/** Something that might exist. `hash` stands for a block's hash, and `key` for a validator's public key. */
export interface Guess {
  readonly kind: "block" | "auction" | "validator" | "tx" | "hash" | "account" | "peer" | "key" | "section";
  /** It may be only a start, or have a gap, written `…`. */
  readonly id: string;
}

const SECTIONS = ["auctions", "blocks", "validators", "mempool", "peers", "chain", "queue", "backlog", "send"];
const NUMBERED = ["auction", "block", "validator"] as const;
const HASHED = { "": ["tx", "hash"], tx: ["tx"], transaction: ["tx"], block: ["hash"] } as const;
const HASH = new RegExp(`^[\\da-f]{${MIN_SHORT_HASH_DIGITS},64}(…[\\da-f]*)?$`);

/** What the text could name, going by its shape alone. A short hash may look like a number. */
export function guessesFor(typed: string): Guess[] {
  const text = typed.trim().replace("...", "…");
  const lower = text.toLowerCase();
  if (lower === "slashes") return [{ kind: "section", id: "validators" }];
  if (SECTIONS.includes(lower)) return [{ kind: "section", id: lower }];

  const [, word = "", rest = lower] =
    /^(auction|block|validator|tx|transaction|account|peer)\s*(.*)$/.exec(lower) ?? [];
  const hex = rest.replace(/^0x/, "");
  if (/^[\da-f]{66}$/.test(hex)) return [{ kind: "key", id: hex }];
  if (/^(sb1|dev\d+$)/.test(rest)) return [{ kind: "account", id: rest }];

  const number = wholeNumber(rest.replace(/^#|,/g, ""));
  const numbered = number === undefined ? [] : NUMBERED.filter((kind) => !word || kind === word);
  const hashed = HASH.test(hex) && word in HASHED ? HASHED[word as keyof typeof HASHED] : [];
  const peer = /(?:^|[\s/])((?:12D3Koo|16Uiu2|Qm|…)[\w…]+)$/.exec(text);
  return [
    ...numbered.map((kind) => ({ kind, id: `${number}` })),
    ...hashed.map((kind) => ({ kind, id: hex })),
    ...(peer ? [{ kind: "peer" as const, id: peer[1] }] : []),
  ];
}

export const startOf = (short: string) => short.split("…")[0];

export const abbreviates = (short: string, id: string) =>
  id.startsWith(startOf(short)) && id.endsWith(short.split("…")[1] ?? "");
