import { wholeNumber } from "./route.ts";

/** A page that might exist. `key` stands for a validator's public key. */
export interface Guess {
  readonly kind: "block" | "auction" | "validator" | "tx" | "account" | "peer" | "key" | "section";
  readonly id: string;
}

const SECTIONS = ["auctions", "blocks", "validators", "mempool", "peers", "chain"];
const NUMBERED = ["auction", "block", "validator"] as const;

/** What the text could name, going by its shape alone. */
export function guessesFor(text: string): Guess[] {
  const lower = text.trim().toLowerCase();
  if (lower === "slashes") return [{ kind: "section", id: "validators" }];
  if (SECTIONS.includes(lower)) return [{ kind: "section", id: lower }];

  const [, word = "", rest = lower] =
    /^(auction|block|validator|tx|transaction|account|peer)\s*(.*)$/.exec(lower) ?? [];
  const number = wholeNumber(rest.replace(/^#|,/g, ""));
  if (number !== undefined) {
    return NUMBERED.filter((kind) => !word || kind === word).map((kind) => ({ kind, id: `${number}` }));
  }

  const hex = rest.replace(/^0x/, "");
  if (/^[\da-f]{64}$/.test(hex))
    return [
      { kind: "tx", id: hex },
      { kind: "block", id: hex },
    ];
  if (/^[\da-f]{66}$/.test(hex)) return [{ kind: "key", id: hex }];
  if (rest.startsWith("sb1")) return [{ kind: "account", id: rest }];

  const peer = /(?:^|[\s/])((?:12D3Koo|16Uiu2|Qm)\w+)$/.exec(text.trim());
  return peer ? [{ kind: "peer", id: peer[1] }] : [];
}
