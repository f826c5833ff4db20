/** What a built-in rule says of itself, so that no other package needs to know it by name. */
import type { FeeRule, Market, Quote, Terms } from "./fee-rule.ts";

export interface TermLabel {
  /** Terms that share a label make one list. */
  readonly label: string;
  /** An amount is in the unit of the bids, and `blocks` are multiples of k. Without it, a plain number. */
  readonly kind?: "amount" | "share" | "slots" | "blocks";
  /** For a switch: what 0 and 1 mean. */
  readonly states?: readonly [off: string, on: string];
  /** Its name within a sentence, for the few terms that a bidder feels. */
  readonly felt?: string;
}

/** What is known of the demand beforehand. Values are per slot, and within the cap. */
export interface Outlook extends Market {
  readonly bidders: number;
  /** The slots that they ask for. */
  readonly slots: number;
  /** The price at which they ask for k slots. */
  readonly clearingPrice: number;
  readonly medianValue: number;
  /** The mean of (value / cap)². */
  meanSquare(): number;
}

export interface About {
  /** `soft` rules are the paper's, which raffle the slots. `plateau` rules pay the miner up to a level. */
  readonly family: "soft" | "plateau" | "rival";
  /** The first rules version whose chains can run it. */
  readonly since: number;
  /** Who wins and at what price, in a sentence or two. */
  readonly winning: string;
  /** Where the money goes. */
  readonly revenue: string;
  /** The terms that a user may set. */
  readonly options: readonly string[];
  readonly terms: Readonly<Record<string, TermLabel>>;
  /** Those that its quotes carry. */
  readonly flags: readonly FlagName[];
  /** Whether the bid cap stands in its formulas. */
  readonly needsCap: boolean;
  /** A block may hold this many times k slots. */
  readonly elasticity: number;
  /** What a user does best to do in one auction: bid its value, shade it in one of two ways, or compete by tip. */
  readonly bidding: "truthful" | "pay-your-bid" | "pay-the-lowest" | "tips";
  /** A new chain's `maxPatience`. */
  readonly maxPatience: number;
  /** Why standing bids do not suit it, if they do not. */
  readonly againstPatience?: string;
  /** For a rule that pays the miner only out of standing bids: the least patience that counts. */
  leastPatience?(terms: Terms): number;
  /** The options that suit this demand. */
  fit(outlook: Outlook): Terms;
}

export interface BuiltInRule extends FeeRule {
  readonly about: About;
  /** What chains up to some rules version run in its place, since they keep their bits. */
  readonly formerly?: Partial<FeeRule> & { readonly upTo: number };
}

/** Why, and the least patience that would do, if the rule pays its miner nothing while no bid has more patience than this. */
export function unpaidFor({ name, about }: { name: string; about?: About }, terms: Terms, patience: number) {
  const least = about?.leastPatience?.(terms) ?? 0;
  if (patience >= least) return undefined;
  const cause = patience === 0 ? "without patience" : `with a patience of ${patience}`;
  return { cause: `${name} pays the miner nothing ${cause}, since only standing bids set its level.`, least };
}

/** What a quote may say of its auction. Each flag is a field of that name in JSON, and is absent under other rules. */
export const FLAGS = {
  offPlateau: {
    raised: "off the plateau",
    lowered: "on the plateau",
    cause: "too few bids reach the level",
    effect: "winners below the level paid their bids",
    risk: "a winner could gain by lying",
  },
} as const satisfies { [Name in keyof Quote]?: object };

export type FlagName = keyof typeof FLAGS;
export type Flags = Pick<Quote, FlagName>;

export const FLAG_NAMES = Object.keys(FLAGS) as readonly FlagName[];

/** Only the flags that it carries. */
export function flagsOf(source: Flags): Flags {
  return Object.fromEntries(FLAG_NAMES.flatMap((name) => (source[name] === undefined ? [] : [[name, source[name]]])));
}

/** Every flag, with a stand-in for those that it does not carry. */
export function everyFlag<Absent>(source: Flags | undefined, absent: Absent): Record<FlagName, boolean | Absent> {
  return Object.fromEntries(FLAG_NAMES.map((name) => [name, source?.[name] ?? absent])) as Record<FlagName, boolean>;
}
