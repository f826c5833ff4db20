import { EVENTS, type EventName } from "./events.ts";
import type { Run } from "./run.ts";

export function describeFailure({ seed, failure }: Run): string {
  return `seed ${seed} fails "${failure?.check}": ${failure?.detail}`;
}

/** How often each event happened, and in how many runs. */
export function frequencyOf(runs: readonly Run[], event: EventName): { times: number; runs: number } {
  const counts = runs.flatMap(({ counts }) => counts[event] ?? []);
  return { times: counts.reduce((sum, count) => sum + count, 0), runs: counts.length };
}

export function summarise(runs: readonly Run[]): string {
  const row = (name: string, times: unknown, seeds: unknown) =>
    `${name.padEnd(36)}${`${times}`.padStart(10)}${`${seeds}`.padStart(8)}`;
  const table = Object.entries(EVENTS).flatMap(([group, events]) => [
    row(group, "times", "seeds"),
    ...events.map((event) => {
      const frequency = frequencyOf(runs, event);
      return row(`  ${event}`, frequency.times, frequency.runs);
    }),
  ]);
  const withSize = (size: number) => runs.filter(({ validators }) => validators === size).length;
  const failed = runs.filter(({ failure }) => failure).length;
  const slowest = runs.reduce((worst, run) => (run.recoveryMs > worst.recoveryMs ? run : worst));
  return [
    ...table,
    "",
    `The slowest recovery took ${(slowest.recoveryMs / 1000).toFixed(1)} s of virtual time, on seed ${slowest.seed}.`,
    `${runs.length} seeds (${withSize(4)} with 4 validators, ${withSize(7)} with 7): ${failed} failed.`,
  ].join("\n");
}
