/**
 * The lab and the chain keep their queues with code of their own. Here they get the same arrivals, and the lab borrows
 * the chain's random numbers. Terms that move are held still, since a chain applies each move one auction later.
 */
import { isWin } from "@softbid/chain";
import { ScriptedChain } from "@softbid/chain/testing";
import { expect, test } from "vitest";
import { truthfulBidding } from "../packages/lab/src/contestants/equilibrium.ts";
import { simulate } from "../packages/lab/src/market/simulate.ts";
import { seededUniform } from "../packages/mechanism/src/testing/bids.ts";

const PARAMS = { blockSize: 4, maxBid: 1000n, maxPack: 12, maxPatience: 6 };
const BUSY_AUCTIONS = 20;
const AUCTIONS = BUSY_AUCTIONS + PARAMS.maxPatience;

/** Few enough values for many ties, and enough users to overflow the queue. */
function arrivalsOf(seed) {
  const uniform = seededUniform(seed);
  const below = (limit) => Math.floor(limit * uniform());
  return Array.from({ length: AUCTIONS }, (_, auction) => {
    const each = { length: auction < BUSY_AUCTIONS ? below(PARAMS.maxPack + 1) : 0 };
    return {
      values: Float64Array.from(each, () => 100 * below(11)),
      sizes: Uint32Array.from(each, () => 1 + below(2) * below(3)),
      patiences: Float64Array.from(each, () => below(PARAMS.maxPatience + 1)),
    };
  });
}

function onChain(params, arrivals) {
  const script = new ScriptedChain({ ...PARAMS, ...params });
  const rule = script.rules.feeRule;
  const draws = [];
  script.rules.feeRule = {
    ...rule,
    draw(auction, quote, randomness) {
      draws[script.chain.height - 2] = randomness;
      return rule.draw(auction, quote, randomness);
    },
  };
  const results = [...arrivals, { values: [] }, { values: [] }].map(({ values, sizes, patiences }) => {
    const { nonce } = script.funds(0);
    const pack = Array.from(values, (value, at) =>
      script.commit(0, { bid: BigInt(value), slots: sizes[at], patience: patiences[at], nonce: nonce + at }),
    );
    return script.mine({ pack, reveals: script.reveals() });
  });
  const auctions = results.slice(2).map(({ settle, reveal }, index) => {
    const fresh = settle.receipts.map((receipt, position) => ({ auction: index + 1, position, ...receipt }));
    const winners = [...settle.standing, ...fresh].filter(isWin);
    return {
      winners: winners.map(({ auction, position, paid }) => [auction, position, paid]),
      standing: reveal.standing.length,
    };
  });
  return { rule, market: script.rules.market, draws, auctions };
}

function inLab({ rule, market, draws }, options, blocks) {
  const unused = [...draws];
  const borrowing = { ...rule, draw: (auction, quote) => rule.draw(auction, quote, unused.shift()) };
  const demand = { blocks, sizes: {}, patience: PARAMS.maxPatience, maxStanding: PARAMS.maxPack };
  const winners = [];
  const served = (_, arrivedAt, _wait, position, price) =>
    winners.push([arrivedAt + 1, position, BigInt(Math.ceil(price) * blocks[arrivedAt].sizes[position])]);
  const records = simulate(
    { rule: borrowing, options, bidding: truthfulBidding },
    { market, ...demand, auctions: AUCTIONS, warmUp: 0, seed: 1 },
    { arrived() {}, served },
  );
  return Array.from(records, ({ backlog }) => ({ winners: winners.splice(0), standing: backlog }));
}

test.each([
  ["backlog", { hold: 3 }],
  ["plateau", { level: 500, track: 0 }],
  ["second-price", {}],
  ["bayesian", { trackC: 0 }],
])("under %s, the lab and a chain give the same receipts for the same arrivals", (mechanism, ruleOptions) => {
  for (const seed of [1, 2, 3]) {
    const arrivals = arrivalsOf(seed);
    const chain = onChain({ mechanism, ruleOptions }, arrivals);
    expect(inLab(chain, ruleOptions, arrivals)).toEqual(chain.auctions);
    expect(chain.auctions.map(({ standing }) => standing)).toContain(PARAMS.maxPack);
    expect(chain.auctions.some(({ winners }, index) => winners.some(([auction]) => auction <= index))).toBe(true);
  }
});
