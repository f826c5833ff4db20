import { OptionError } from "@softbid/options";
import type { Cohort } from "../demand/cohort.ts";
import { joining } from "../market/backlog.ts";
import type { Turn } from "../market/simulate.ts";
import { count } from "../words.ts";

/** For all the rules together, since they are held in memory. */
export const MAX_USER_ROWS = 2_000_000;

/** What one user met under one rule. Values, bids and prices are for a slot. */
export interface UserRow {
  readonly name: string;
  /** From 1, in order of arrival, and the same under every rule. */
  readonly user: number;
  /** The one that it arrived for, from 1. */
  readonly auction: number;
  readonly value: number;
  readonly size: number;
  /** In its last auction. Null if it turned away. */
  readonly bid: number | null;
  readonly tip: number | null;
  readonly served: boolean;
  /** The auctions that it lost before it won. Null, like the price, if it was not served. */
  readonly wait: number | null;
  readonly price: number | null;
}

type Open = { -readonly [Field in keyof UserRow]: UserRow[Field] };

/** Adds a row for each user who arrives, and keeps it up to date. */
export function followUsers(name: string, rows: UserRow[]): (turn: Turn) => void {
  const before = rows.length;
  const joined: Open[][] = [];
  return ({ index, arrivals, backlog, auction, outcome }) => {
    const { values, sizes } = arrivals;
    if (rows.length + values.length > MAX_USER_ROWS) {
      throw new OptionError(
        (name) =>
          `that is more than ${count(MAX_USER_ROWS, "row")}. Lower ${name("auctions")}, or choose a ${name("mechanism")}.`,
      );
    }
    const first = rows.length - before + 1;
    const fresh = Array.from(
      values,
      (value, place): Open => ({
        ...{ name, user: first + place, auction: index + 1, value, size: sizes?.[place] ?? 1 },
        ...{ bid: null, tip: null, served: false, wait: null, price: null },
      }),
    );
    rows.push(...fresh);
    // Their places stand in for their values, to see which of them joined.
    const places: Cohort = { values: values.map((_, place) => place), balkPrices: arrivals.balkPrices };
    joined.push(Array.from(joining(places, auction.terms).values, (place) => fresh[place]));
    for (let user = 0; user < backlog.length; user++) {
      const row = joined[backlog.arrivedAt[user]][backlog.positions[user]];
      row.bid = auction.bids[user];
      row.tip = auction.tips[user];
      if (outcome.won[user])
        Object.assign(row, { served: true, wait: index - backlog.arrivedAt[user], price: outcome.paid[user] });
    }
  };
}
