import { pick } from "@softbid/bid-files";

/** The users who arrive for one auction. Every list is parallel to `values`. */
export interface Cohort {
  /** True values per slot, before any cap. */
  readonly values: Float64Array;
  readonly sizes?: Uint32Array;
  /** In place of the experiment's patience. */
  readonly patiences?: Float64Array;
  /** What each auction of waiting takes off the value. */
  readonly waitCosts?: Float64Array;
  /** Tips that the users have fixed, whatever the rule. */
  readonly tips?: Float64Array;
  /** A user who meets a posted price this high on arrival turns away. */
  readonly balkPrices?: Float64Array;
}

export function pickUsers(cohort: Cohort, rows: Uint32Array): Cohort {
  return Object.fromEntries(
    Object.entries(cohort).map(([name, list]) => [name, list && pick(list, rows)]),
  ) as unknown as Cohort;
}

/** Everyone's values, and their sizes if they have them. */
export function allUsers(cohorts: readonly Cohort[]): Cohort {
  const values = new Float64Array(cohorts.reduce((total, cohort) => total + cohort.values.length, 0));
  const sizes = cohorts[0].sizes && new Uint32Array(values.length);
  let start = 0;
  for (const cohort of cohorts) {
    values.set(cohort.values, start);
    sizes?.set(cohort.sizes ?? [], start);
    start += cohort.values.length;
  }
  return { values, sizes };
}

/** Lowest value first, so that a user's place is its rank. */
export function sortedByValue(cohort: Cohort): Cohort {
  const { values, ...others } = cohort;
  if (!Object.values(others).some(Boolean)) return { values: values.toSorted() };
  return pickUsers(
    cohort,
    Uint32Array.from(values.keys()).sort((a, b) => values[a] - values[b]),
  );
}
