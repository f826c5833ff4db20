import type { Chain, Execution } from "../transition/chain.ts";
import { execute } from "../transition/execute.ts";
import { beginSignatureChecks } from "../types/bid.ts";
import type { Body } from "../types/block.ts";
import type { Header } from "../types/header.ts";
import { type AlreadyChecked, checkBody } from "./check-body.ts";
import { ensure } from "./invalid-block.ts";

/**
 * Checks a body and says what it would do, or throws. Another core checks the commitments' signatures meanwhile. That is
 * safe because `execute` changes nothing, and its result leaves this function only after the last verdict.
 */
export function runBody(
  chain: Chain,
  body: Body,
  header: Pick<Header, "miner" | "beacon">,
  checked: AlreadyChecked,
): Execution {
  const unchecked = body.pack.filter((commitment) => !checked.commitment(commitment));
  const isSigned = beginSignatureChecks(chain.rules, unchecked);
  checkBody(chain, body, checked);
  const execution = execute(chain, body, header);
  ensure(unchecked.every(isSigned), "a commitment is not signed");
  return execution;
}
