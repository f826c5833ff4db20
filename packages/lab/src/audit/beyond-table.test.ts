import { plateau } from "@softbid/mechanism";
import { describe, expect, test } from "vitest";
import { loadContestant } from "../contestants/contestant.ts";
import { uniformExperiment } from "../testing/experiments.ts";
import { settingFor } from "./audit.ts";
import { searchesBeyondTable } from "./beyond-table.ts";
import { COALITIONS } from "./deviation.ts";
import { measureFlood } from "./flood.ts";
import { searchCell } from "./search.ts";
import { observeTraits } from "./trials.ts";

/** Runs single searches, which is quicker than a whole audit. */
async function auditor(name, { bidders = 40, k = 10, patience = 8, waitCost = 0, ...changes } = {}) {
  const experiment = uniformExperiment(bidders, k, { auctions: 48 });
  const setting = { ...settingFor(await loadContestant(name, experiment), experiment), ...changes };
  const traits = observeTraits(setting);
  const searches = searchesBeyondTable(setting, traits, { patience, waitCost });
  return {
    setting,
    names: searches.map((search) => search.name),
    run: (wanted) => searches.find((search) => search.name === wanted).run(),
    cell: (who, action) =>
      searchCell(
        setting,
        COALITIONS.find((coalition) => coalition.name === who),
        action,
        traits,
      ),
    flood: () => measureFlood(setting, traits),
  };
}

/** A rule that lets every bid in, and charges each this much per slot by its size. */
const pricedBySize = (priceOf) => ({
  ...plateau,
  quote: ({ bids, sizes }) => ({
    allocation: bids.map(() => 1),
    price: bids.map((_, i) => priceOf(sizes?.[i] ?? 1)),
    minerRevenue: 0,
  }),
});

/** Sizes of 1 to 3 that have nothing to do with the value. */
const MIXED = {
  sizesAt: (ranks) => Uint32Array.from(ranks, (rank) => 1 + ((rank * 3e6) % 3)),
  meanSize: 2,
  userSize: 2,
};

describe("a flood of zeros", () => {
  test("wins 6 of 50 slots under bayesian and cuts revenue by 30%, until an entry fee ends it", async () => {
    const market = { bidders: 200, k: 50, auctions: 36 };
    const { profitable, report } = (await auditor("bayesian", market)).flood();
    expect(profitable).toBe(true);
    expect(report.floods.at(-1)).toMatchObject({
      zeros: 256,
      slotsWon: expect.closeTo(5.75, 0),
      revenueLost: expect.closeTo(0.3, 1),
    });
    const paysAt = async (entryFee) => (await auditor("bayesian", { ...market, entryFee })).flood().profitable;
    expect([await paysAt(0.8 * report.endingEntryFee), await paysAt(report.endingEntryFee)]).toEqual([true, false]);
  });

  test("wins nothing under plateau", async () => {
    expect((await auditor("plateau")).flood().report).toMatchObject({ endingEntryFee: 0 });
  });
});

test("an entry fee comes off each fake", async () => {
  const gainAt = async (entryFee) =>
    (await auditor("second-price", { maxFakes: 1, entryFee })).cell("miner", "fake").gain;
  expect((await gainAt(0)) - (await gainAt(0.05))).toBeCloseTo(0.05, 9);
});

describe("sizes", () => {
  test("overstating is caught where a larger bid pays less in all", async () => {
    const { run } = await auditor("plateau", { rule: pricedBySize((size) => (size === 1 ? 0.1 : 0.01)) });
    expect(run("user-oversize")).toMatchObject({ gain: expect.closeTo(0.08, 9), example: { sizes: [2] } });
  });

  test("splitting is caught where a larger bid pays more per slot, less the same entry fees", async () => {
    const { run } = await auditor("plateau", { rule: pricedBySize((size) => 0.01 * size), entryFee: 0.5 });
    const { gain, example } = run("user-split");
    expect([gain, example.bids.length]).toEqual([expect.closeTo(0.16 - 0.04, 9), 4]);
  });

  test("are not tried on a rule that takes none", async () => {
    expect((await auditor("rsop")).names).not.toContain("user-split");
  });
});

describe("under second-price, a blind miner's fake", () => {
  test("is Myerson's reserve price", async () => {
    const { gain, example } = (await auditor("second-price", { bidders: 1, k: 1, maxFakes: 1, auctions: 4800 })).run(
      "blind-miner-fake",
    );
    expect([gain, example.fakeBids]).toEqual([expect.closeTo(0.25, 2), [expect.closeTo(0.5, 1)]]);
  });

  test("gains nothing where the price is above that reserve, though a miner who sees the bids does", async () => {
    const { run, cell } = await auditor("second-price");
    expect([run("blind-miner-fake").profitable, cell("miner", "fake").profitable]).toEqual([false, true]);
  });
});

describe("a patient user", () => {
  test("gains what optimal stopping gives", async () => {
    // Against one uniform rival, a value of 1 expects ½. With one more chance it bids ½, and expects ⅜ + ½ × ½.
    const { gain, example } = (await auditor("second-price", { bidders: 2, k: 1, patience: 1 })).run("user-patient");
    expect([gain, example.values, example.bids]).toEqual([expect.closeTo(1 / 8, 2), [1], [0.5]]);
  });

  test("gains nothing where waiting costs more than it can save", async () => {
    expect((await auditor("second-price", { waitCost: 1 })).run("user-patient").profitable).toBe(false);
  });
});

test("fixed terms leave nothing to steer", async () => {
  expect((await auditor("second-price")).run("miners-steer")).toMatchObject({ profitable: false, example: null });
});

describe("plateau", () => {
  test("keeps its promises on mixed sizes", async () => {
    const { run, cell } = await auditor("plateau", { ...MIXED, bidders: 24 });
    const findings = [cell("miner", "fake"), cell("miner", "delete"), cell("miner-user", "misbid")];
    expect([...findings, run("miner-user-oversize")].map(({ gain }) => gain < 1e-9)).toEqual([true, true, true, true]);
  });

  test("lets a user pay nothing when demand collapses", async () => {
    const { gain, example } = (await auditor("plateau", { terms: { level: 0.5, margin: 0.2, track: 1 } })).run(
      "user-collapse",
    );
    expect([gain, example.bids]).toEqual([expect.closeTo(0.5, 9), [0]]);
  });

  test("lets a miner lower a friend's price by dropping bids", async () => {
    const { gain, example } = (await auditor("plateau", { terms: { level: 0, margin: 0.2, track: 0 } })).cell(
      "miner-user",
      "delete",
    );
    expect(gain).toBeCloseTo(example.otherBids[9] - example.otherBids[10], 9);
  });

  test("lets miners buy slots to raise the level where there are few losers", async () => {
    const { profitable, example } = (await auditor("plateau", { bidders: 60, k: 40 })).run("miners-steer");
    expect(profitable).toBe(true);
    expect(example.summary).toMatch(/leaves level at/);
  });
});
