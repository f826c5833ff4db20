import { endingEntryFee, plateau } from "@softbid/mechanism";
import { describe, expect, test } from "vitest";
import { loadContestant } from "../contestants/contestant.ts";
import { uniformExperiment } from "../testing/experiments.ts";
import { settingFor } from "./audit.ts";
import { searchesBeyondTable } from "./beyond-table.ts";
import { COALITIONS, honest } from "./deviation.ts";
import { measureFlood } from "./flood.ts";
import { createJudge } from "./judge.ts";
import { searchCell } from "./search.ts";
import { observeTraits } from "./trials.ts";

/** Runs single searches, which is quicker than a whole audit. */
async function auditor(name, { bidders = 40, k = 10, patience = 8, waitCost = 0, options, ...changes } = {}) {
  const experiment = uniformExperiment(bidders, k, { auctions: 48 });
  const setting = { ...settingFor(await loadContestant(name, experiment), experiment, options), ...changes };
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
  test("of one slot each wins 6 of 50 slots under bayesian, and cuts revenue by 30%", async () => {
    const rule = { ...(await auditor("bayesian")).setting.rule, takesSizes: false };
    const { report } = (await auditor("bayesian", { bidders: 200, k: 50, auctions: 12, rule })).flood();
    expect(report.floods.at(-1)).toMatchObject({
      zeros: 256,
      slotsWon: expect.closeTo(5.75, 0),
      revenueLost: expect.closeTo(0.3, 1),
    });
  });

  test("of 50 slots each wins 40 of them, and cuts revenue by 97%, until an entry fee ends it", async () => {
    const market = { bidders: 200, k: 50, auctions: 36, searchAuctions: 3 };
    const { flood, setting } = await auditor("bayesian", market);
    const { profitable, report } = flood();
    expect(profitable).toBe(true);
    const { slots, slotsWon, revenueLost } = report.floods.at(-1);
    expect([slots, Math.abs(slotsWon - 40) < 1, revenueLost]).toEqual([50, true, expect.closeTo(0.97, 1.7)]);
    const quick = endingEntryFee(setting.rule, setting.market, setting.terms);
    expect([quick >= report.endingEntryFee, quick < 1.1 * report.endingEntryFee]).toEqual([true, true]);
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

  test("lets a miner lower a friend's price by dropping bids, by less than the usual fine", async () => {
    const at = async (forfeit) =>
      (await auditor("plateau", { terms: { level: 0, margin: 0.2, track: 0 }, options: { forfeit } })).cell(
        "miner-user",
        "delete",
      );
    const { gain, example } = await at(0);
    expect(gain).toBeCloseTo(example.otherBids[9] - example.otherBids[10], 9);
    expect([(await at(0.01)).gain, (await at()).gain]).toEqual([expect.closeTo(gain - 0.01, 9), 0]);
  });

  test("lets miners lift the level of an idle chain, for less than it then brings", async () => {
    const { profitable, example } = (await auditor("plateau")).run("miners-lift-idle");
    const [level, cost, later] = /level at (.*), not 0. That costs (.*), and then brings (.*)/
      .exec(example.summary)
      .slice(1);
    // A rise of δ burns at least 4kδ.
    expect([profitable, cost >= 4 * 10 * level, later > 2 * cost]).toEqual([true, true, true]);
  });

  test("lets a miner and all the users share out the burn", async () => {
    // The 11th of 40 uniform values averages 30/41, and without losers the price is the level.
    const { run } = await auditor("plateau", { terms: { level: 0.3, margin: 0.2, track: 0 } });
    expect(run("miner-everyone-misbid").gain).toBeCloseTo(10 * (30 / 41 - 0.3), 1);
  });

  test("lets miners buy slots to raise the level where there are few losers", async () => {
    const { profitable, example } = (await auditor("plateau", { bidders: 60, k: 40 })).run("miners-steer");
    expect(profitable).toBe(true);
    expect(example.summary).toMatch(/leaves level at/);
  });
});

test("ignoring a large commitment costs one forfeit, and dropping its reveal one for each slot", async () => {
  const terms = { level: 0, margin: 0.2, track: 0 };
  const { gain, withoutFines } = (await auditor("plateau", { bidders: 20, terms })).run("blind-miner-user-ignore");
  expect([gain > 0, withoutFines.gain - gain]).toEqual([true, expect.closeTo(1, 9)]);

  const { setting } = await auditor("plateau", { terms });
  const others = { bids: Float64Array.of(0.9, 0.1), sizes: Uint32Array.of(7, 1) };
  const fineOf = (blind) =>
    createJudge(setting, { miner: true, blind }, () => [{ others, draws: 0, seed: 1 }]).gain({
      ...honest([]),
      deleted: 1,
    });
  expect([fineOf(true), fineOf(false)]).toEqual([-1, -7]);
});

describe("eip1559", () => {
  const market = { bidders: 200, k: 50, terms: { baseFee: 0.75 } };

  test("lets a miner demand the monopoly price above the base fee", async () => {
    // 200(¼ − s) users pay s, which is most at s = ⅛.
    const { gain, example } = (await auditor("eip1559", market)).run("miner-side-payment");
    expect([gain, example.summary]).toEqual([expect.closeTo(200 / 64, 1), expect.stringMatching(/^demand 0.125 /)]);
  });

  test("leaves a miner and all the users nothing to share", async () => {
    expect((await auditor("eip1559", market)).run("miner-everyone-misbid").profitable).toBe(false);
  });
});

describe("backlog", () => {
  test("is audited beside a queue, where it pays the miner and keeps its promises", async () => {
    const { cell, run } = await auditor("backlog", { forfeit: 0 });
    const fake = cell("miner", "fake");
    expect(fake.example.honestUtility).toBeGreaterThan(0.8 * 10 * 0.75);
    const findings = [fake, cell("miner", "delete"), cell("miner-user", "misbid"), run("user-collapse")];
    expect(findings.map(({ profitable }) => profitable)).toEqual([false, false, false, false]);
  });

  test("lets all miners together plant a reserve price, which one of four cannot afford on busy demand", async () => {
    // Myerson's reserve of ½ earns n/4 from n uniform users who all fit.
    const { example } = (await auditor("backlog", { bidders: 12 })).run("miners-plant");
    expect(example.utility).toBeGreaterThan(0.9 * (12 / 4));
    expect(example.utility).toBeLessThan(1.03 * (12 / 4));
    expect((await auditor("backlog")).run("miner-plant").profitable).toBe(false);
  });

  test("no other rule is tried with planted bids", async () => {
    expect((await auditor("plateau")).names).not.toContain("miner-plant");
  });
});
