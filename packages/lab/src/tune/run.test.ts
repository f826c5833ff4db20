import { plateau } from "@softbid/mechanism";
import { describe, expect, test } from "vitest";
import { runTune } from "./run.ts";

const demand = { mechanism: "plateau", bidders: 80, blockSize: 20, auctions: 400 };

async function tuneWithNotes(options) {
  const notes = [];
  return { ...(await runTune(options, { note: (text) => notes.push(text) })), notes: notes.join("\n") };
}

/** The chance that at most 20 of 80 uniform bids reach the level, which leaves a block of 20 off the plateau. */
function chanceOffPlateau(level) {
  let [term, total] = [level ** 80, 0];
  for (let reaching = 0; reaching <= 20; reaching++) {
    total += term;
    term *= ((80 - reaching) / (reaching + 1)) * ((1 - level) / level);
  }
  return total;
}

describe("for plateau", () => {
  test("finds a margin whose level leaves about the wanted share of auctions off the plateau", async () => {
    const { ruleOptions, maxBid, analysis, notes } = await tuneWithNotes({ ...demand, offPlateau: 0.1 });
    expect(maxBid).toBe("1000000000");
    expect(Number.isInteger(ruleOptions.level)).toBe(true);
    expect(plateau.initialTerms({ k: 20, maxBid: 1e9, tick: 1 }, ruleOptions)).toMatchObject(ruleOptions);
    expect(analysis.offPlateauShare).toBeLessThanOrEqual(0.1);
    expect(Math.abs(chanceOffPlateau(ruleOptions.level / 1e9) - 0.1)).toBeLessThan(0.06);
    expect(Math.abs(analysis.freshOffPlateauShare - 0.1)).toBeLessThan(0.06);
    expect(notes).toBe("");
  });

  test("a smaller share takes a wider margin and pays the miner less", async () => {
    const loose = await tuneWithNotes({ ...demand, offPlateau: 0.1 });
    const strict = await tuneWithNotes({ ...demand, offPlateau: 1e-6 });
    expect(strict.ruleOptions.margin).toBeGreaterThan(loose.ruleOptions.margin);
    expect(strict.analysis.minerShare).toBeLessThan(loose.analysis.minerShare);
    expect(strict.notes).toContain("400 auctions cannot show that a share is below 0.0075");
  });

  test("says when no margin helps", async () => {
    const { analysis, notes } = await tuneWithNotes({ ...demand, bidders: 20, auctions: 10 });
    expect(analysis.thinShare).toBe(1);
    expect(notes).toContain("too few bids to be on the plateau at any margin");
  });

  test("counts slots, not bids", async () => {
    const { analysis } = await tuneWithNotes({ ...demand, bidders: 20, auctions: 50, mixedSizes: 8 });
    expect(analysis.thinShare).toBeLessThan(0.1);
  });
});

test.each([
  [{ mechanism: "first-price" }, /--mechanism .*bayesian, plateau/],
  [{ mechanism: "plateau", minWelfare: 0.9 }, /--min-welfare is for bayesian/],
  [{ offPlateau: 0.1 }, /--off-plateau is for plateau/],
  [{ mechanism: "plateau", offPlateau: 2 }, /--off-plateau/],
])("refuses %o", async (options, message) => {
  await expect(runTune(options)).rejects.toMatchObject({ forCommand: expect.stringMatching(message) });
});
