import { beginSignatureChecks } from "./bid.ts";
import type { Body } from "./block.ts";
import type { Chain } from "./chain.ts";
import { type AlreadyChecked, checkBody, ensure } from "./check-body.ts";
import type { Execution } from "./execution.ts";
import type { Header } from "./header.ts";
import { execute } from "./transition/execute.ts";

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
