import type { CustomRule } from "../fee-rule.ts";

const MAX_NAME_LENGTH = 60;
const METHODS = ["initialTerms", "termsOf", "quote", "draw", "nextTerms", "lowestRevenue", "bid"] as const;

export function checkShape(exported: unknown): CustomRule {
  const rule = exported as CustomRule | undefined;
  if (typeof rule?.quote !== "function" || typeof rule.name !== "string") {
    throw new Error("its default export is not a rule. Export an object with a name and a quote function.");
  }
  if (rule.name.trim() === "" || rule.name.length > MAX_NAME_LENGTH || /\p{C}/u.test(rule.name)) {
    throw new Error(`its rule needs a name of 1 to ${MAX_NAME_LENGTH} printable characters.`);
  }
  const broken = METHODS.find((method) => rule[method] !== undefined && typeof rule[method] !== "function");
  if (broken) throw new Error(`its rule's ${broken} is not a function. Make it one, or leave it out.`);
  if (rule.elasticity !== undefined && !(Number.isFinite(rule.elasticity) && rule.elasticity >= 1)) {
    throw new Error("its rule's elasticity must be a number of 1 or more.");
  }
  return rule;
}

/** Unless a rule says, it needs a cap if it looks at `maxBid` in one small auction, or cannot run that auction. */
export function needsCap(rule: CustomRule): boolean {
  if (rule.needsCap !== undefined) return rule.needsCap;
  let looked = false;
  const market = <T>(rest: T) => ({
    ...rest,
    k: 2,
    tick: 1e-9,
    get maxBid() {
      looked = true;
      return 1;
    },
  });
  try {
    const terms = rule.initialTerms?.(market({}), {}) ?? {};
    const auction = market({ terms, bids: Float64Array.of(0.2, 0.9, 0.4, 0.7), tips: new Float64Array(4) });
    rule.quote(auction);
    rule.nextTerms?.(terms, auction);
    rule.bid?.(0.5, market({ terms, bidders: 4, distribution: (rank: number) => rank }));
    return looked;
  } catch {
    return true;
  }
}
