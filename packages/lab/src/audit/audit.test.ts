import { bayesian, secondPrice } from "@softbid/mechanism";
import { describe, expect, test } from "vitest";
import { loadContestant } from "../contestants/contestant.ts";
import { customContestant } from "../contestants/custom-rule.ts";
import { uniformExperiment } from "../testing/experiments.ts";
import { planAudit, settingFor } from "./audit.ts";
import { COALITIONS } from "./deviation.ts";
import { prepareAudit } from "./prepare.ts";
import { searchCell } from "./search.ts";
import { observeTraits } from "./trials.ts";

const small = (seed) => uniformExperiment(40, 10, { seed, auctions: 96 });

function audit(contestant, experiment) {
  const { searches, report } = planAudit(contestant, experiment);
  return report(searches.map((search) => search()));
}

/** Searches single cells, which is quicker than a whole audit. */
async function auditor(rule, experiment, changes = {}) {
  const contestant = typeof rule === "string" ? await loadContestant(rule, experiment) : customContestant(rule);
  const setting = { ...settingFor(contestant, experiment), ...changes };
  const traits = observeTraits(setting);
  return (who, action) =>
    searchCell(
      setting,
      COALITIONS.find(({ name }) => name === who),
      action,
      traits,
    );
}

describe.each([1, 2, 3])("with seed %i", (seed) => {
  test.each([
    ["user", "misbid"],
    ["user", "fake"],
    ["miner-user", "misbid"],
  ])("bayesian gives nothing for %s-%s", async (who, action) => {
    const finding = (await auditor("bayesian", small(seed)))(who, action);
    expect(finding).toMatchObject({ profitable: false, gain: expect.closeTo(0, 5) });
  });

  test("bayesian gives a miner a small gain from fakes, which the example reproduces", async () => {
    const { market } = small(seed);
    const { profitable, gain, example } = (await auditor("bayesian", small(seed)))("miner", "fake");
    const terms = bayesian.initialTerms(market, {});
    const revenue = (bids) => bayesian.quote({ ...market, terms, bids: Float64Array.from(bids) }).minerRevenue;
    expect(profitable).toBe(true);
    expect(revenue([...example.otherBids, ...example.fakeBids]) - revenue(example.otherBids)).toBeCloseTo(gain, 8);
    expect(gain).toBeLessThan(0.25 * example.honestUtility);
  });

  test("bayesian gives two colluding users a tiny gain", async () => {
    const { profitable, gain } = (await auditor("bayesian", small(seed)))("users", "misbid");
    expect(profitable).toBe(true);
    expect(gain).toBeLessThan(0.001);
  });

  test("catches shading under first-price, and finds nearly the best", async () => {
    // Against one truthful rival, a value of 1 does best by bidding ½, for a gain of ¼.
    const { profitable, gain, example } = (await auditor("first-price", uniformExperiment(2, 1, { seed })))(
      "user",
      "misbid",
    );
    expect(profitable).toBe(true);
    expect(gain).toBeCloseTo(0.25, 2);
    expect(example.bids[0]).toBeCloseTo(0.5, 1);
    expect((await auditor("first-price", small(seed)))("user", "misbid").profitable).toBe(true);
  });

  test("catches the miner's fake bid under second-price, and clears its users", async () => {
    const search = await auditor("second-price", small(seed), { maxFakes: 1 });
    const { profitable, gain, example } = search("miner", "fake");
    expect(profitable).toBe(true);
    // The best fake lifts the price from the eleventh bid to the tenth.
    expect(gain).toBeCloseTo(10 * (example.otherBids[9] - example.otherBids[10]), 2);
    expect(search("user", "misbid").profitable).toBe(false);
  });

  test("burning-second-price deters the miner only under γ-strict utility", async () => {
    const plain = await auditor("burning-second-price", small(seed));
    const strict = await auditor("burning-second-price", small(seed), { strictness: 1 });
    for (const [who, action] of [
      ["miner", "fake"],
      ["miner-user", "misbid"],
    ]) {
      expect([plain(who, action).profitable, strict(who, action).profitable]).toEqual([true, false]);
    }
  });

  test("takes no lucky draw for a finding", async () => {
    expect((await auditor("rsop", small(seed)))("user", "misbid").profitable).toBe(false);
  });
});

test("a wrong c rewards a lie against its error, with the square of that error", async () => {
  const contestant = await loadContestant("bayesian", small(4));
  const { wrongC } = audit({ ...contestant, rule: { ...contestant.rule, takesSizes: false } }, small(4));
  expect(wrongC.map(({ offBy }) => offBy)).toEqual([-0.5, -0.2, -0.1, 0.1, 0.2, 0.5]);
  for (const { offBy, profitable, example } of wrongC) {
    expect(profitable).toBe(true);
    expect(Math.sign(example.values[0] - example.bids[0])).toBe(Math.sign(offBy));
  }
  expect(wrongC[4].gain / wrongC[3].gain).toBeCloseTo(4, 0);
});

test("judges a rule by what it does, not by its name", async () => {
  const disguised = await auditor({ name: "bayesian", quote: secondPrice.quote }, small(1));
  expect(disguised("miner-user", "misbid").profitable).toBe(true);
});

test("finds that padding an auction up to the floor pays the miner", async () => {
  const { gain, example } = (await auditor("bayesian", uniformExperiment(50, 50)))("miner", "fake");
  expect(example.fakeBids.length).toBeGreaterThanOrEqual(50);
  expect(gain).toBeGreaterThan(2);
});

test("finds that a higher tip pays under eip1559 only when a shock congests it", async () => {
  const findingAt = async (shock) =>
    (await auditor("eip1559", uniformExperiment(200, 50, { shock, auctions: 12 })))("user", "misbid");
  expect((await findingAt(1)).profitable).toBe(false);
  expect(await findingAt(4)).toMatchObject({ profitable: true, example: { tip: expect.any(Number) } });
});

test("covers the paper's table, even where a lone bidder leaves cells empty", async () => {
  const experiment = uniformExperiment(1, 2);
  const { deviations, strict } = audit(await loadContestant("burning-second-price", experiment), experiment);
  const names = ["user-misbid", "user-fake", "miner-fake", "miner-delete"]
    .concat(["miner-user", "miner-users"].flatMap((who) => [`${who}-misbid`, `${who}-fake`, `${who}-delete`]))
    .concat(["users-misbid", "users-fake"]);
  expect(deviations.map(({ name }) => name)).toEqual(names);
  expect(strict.deviations.map(({ name }) => name)).toEqual(names);
  expect(deviations.at(-1)).toMatchObject({ profitable: false, example: null });
});

describe("auctions are kept whole", () => {
  const userMisbid = async (options) => (await prepareAudit(options)).plan.searches[0]();
  const halves = (isHigh) => (context) => Array.from({ length: 200 }, () => (context.random() + isHigh(context)) / 2);

  test("so a user whose value tells it how high the others are can lie to bayesian", async () => {
    const { profitable, gain, example } = await userMisbid({
      maxBid: 1,
      demand: halves(({ auction }) => auction % 2),
      auctions: 24,
    });
    expect([profitable, gain > 0.004]).toEqual([true, true]);
    expect(Math.sign(example.bids[0] - example.values[0])).toBe(Math.sign(example.values[0] - 0.5));
  });

  test("and the same values, mixed, give no lie", async () => {
    const demand = halves(({ random }) => Number(random() < 0.5));
    expect((await userMisbid({ maxBid: 1, demand, auctions: 48 })).gain).toBeLessThan(1e-5);
  });

  test.each(["backlog", "rsop"])("%s is audited on auctions of very different sizes", async (mechanism) => {
    const demand = ({ auction, random }) => Array.from({ length: [0, 1, 9][auction % 3] }, random);
    const { plan } = await prepareAudit({ mechanism, demand, blockSize: 2, auctions: 6, maxFakes: 4, maxDeleted: 5 });
    const findings = plan.searches.map((search) => search());
    expect(findings.filter(({ gain, error }) => !Number.isFinite(gain + error))).toEqual([]);
  });
});
