import type { FeeRule } from "../fee-rule.ts";
import { aimd } from "./aimd.ts";
import { burningSecondPrice } from "./burning-second-price.ts";
import { dilutedPostedPrice } from "./diluted-posted-price.ts";
import { dynamicPostedPrice } from "./dynamic-posted-price.ts";
import { eip1559 } from "./eip1559.ts";
import { eip4844 } from "./eip4844.ts";
import { firstPrice } from "./first-price.ts";
import { monopolistic } from "./monopolistic.ts";
import { rsop } from "./rsop.ts";
import { secondPrice } from "./second-price.ts";
import { tipless } from "./tipless.ts";

export const VERSION_1_RIVAL_RULES: readonly FeeRule[] = [
  firstPrice,
  secondPrice,
  eip1559,
  burningSecondPrice,
  monopolistic,
  rsop,
  dynamicPostedPrice,
];

/** The rivals that can run on a chain. `lp-posted-price` needs a solver, so only the lab loads it. */
export const RIVAL_RULES: readonly FeeRule[] = [...VERSION_1_RIVAL_RULES, tipless, eip4844, aimd, dilutedPostedPrice];
