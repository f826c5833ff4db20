/** What the page knows of a chain's fee rule, which is what the rule says of itself. */
import type { ParamsView } from "@softbid/client/rpc";
import { type About, RULES, type TermLabel, type Terms } from "@softbid/mechanism";
import { percent, significant, whole } from "./format.ts";

/** `own` is a user's file, of which the page knows nothing. */
export type Family = About["family"] | "own";

type Rule = Pick<ParamsView, "mechanism" | "ruleHash" | "blockSize">;

/** A user's rule may take any name, and give its terms any names too. */
export const aboutRule = ({ mechanism, ruleHash }: Rule): About | undefined =>
  ruleHash ? undefined : RULES.find(({ name }) => name === mechanism)?.about;

export const familyOf = (rule: Rule): Family => aboutRule(rule)?.family ?? "own";

export const readsTips = (rule: Rule) => (aboutRule(rule)?.bidding ?? "tips") === "tips";

/** The slots on sale. Under a base fee, the block size is only a target. */
export const roomOf = (rule: Rule) => rule.blockSize * (aboutRule(rule)?.elasticity ?? 1);

function shown(value: number, { kind, states }: TermLabel): string {
  if (states) return states[value ? 1 : 0];
  if (kind === "share") return percent(value);
  const text = kind === "slots" || Math.abs(value) >= 1000 ? whole(Math.round(value)) : significant(value);
  return kind === "blocks" ? `${text} × k` : text;
}

/** A rule's terms or options in words. A user's own rule keeps its author's names. */
export function labelledTerms(terms: Terms, about: About | undefined): (readonly [label: string, value: string])[] {
  const lists = new Map<string, string[]>();
  for (const [name, value] of Object.entries(terms)) {
    const term = about?.terms[name] ?? { label: name };
    lists.set(term.label, [...(lists.get(term.label) ?? []), shown(value, term)]);
  }
  return [...lists].map(([label, values]) => [label, values.join(" · ")]);
}

/** Whether the standing bids set the miner's pay. */
export const levelFromQueue = (rule: Rule) => aboutRule(rule)?.leastPatience !== undefined;
