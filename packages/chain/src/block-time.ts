import type { ChainState } from "./state.ts";
import type { Statement } from "./statement.ts";

/**
 * The median of the witnesses' clocks, or just after the last block if that is later. A quorum has an honest clock on
 * each side of its median, so f liars cannot move it beyond them, and a replay can check it without a clock of its own.
 * Version 1 statements have no clock, and give nothing.
 */
export function blockTimeOf(state: ChainState, statements: readonly Statement[]): number | undefined {
  const clocks = statements.flatMap(({ timeMs }) => timeMs ?? []).sort((a, b) => a - b);
  return clocks.length > 0 ? Math.max(clocks[clocks.length >> 1], state.timeMs + 1) : undefined;
}
