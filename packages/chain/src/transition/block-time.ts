import type { Statement } from "../types/statement.ts";
import type { Chain } from "./chain.ts";

/**
 * The median of the witnesses' clocks, or just after the last block if that is later. A quorum has an honest clock on
 * each side of its median, so f liars cannot move it beyond them, and a replay can check it without a clock of its own.
 */
export function blockTimeOf({ rules, state }: Chain, statements: readonly Statement[], minerTimeMs: number): number {
  if (!rules.version.witnessesTime) return minerTimeMs;
  const clocks = statements.map(({ timeMs }) => timeMs).sort((a, b) => a - b);
  return Math.max(clocks[clocks.length >> 1], state.timeMs + 1);
}
