// The three runs of the notebook stationary1559 in ethereum/abm1559, which settle at base fees of 11.74, 15.03 and 17.41.
import { simulate } from "softbid/lab";

const TIP = 1;

async function settledBaseFee({ surge, expectedWait }) {
  const { rows } = await simulate({
    mechanisms: ["eip1559"],
    option: { baseFee: 1 },
    warmUp: 0,
    blockSize: 476,
    auctions: 200,
    patience: 200,
    // A user weighs the wait once, on arrival. After that it bids its full value and never leaves.
    demand: ({ auction, random, poisson }) =>
      Array.from({ length: poisson(auction > 100 ? surge : 2000) }, () => {
        const value = 20 * random();
        return { value, tip: TIP, balkPrice: value - expectedWait * random() - TIP };
      }),
  });
  const settled = rows.slice(151);
  return settled.reduce((total, { terms }) => total + terms.baseFee, 0) / settled.length;
}

for (const [name, setting] of Object.entries({
  "steady demand": { surge: 2000, expectedWait: 5 },
  "a surge": { surge: 6000, expectedWait: 5 },
  "a surge of users who expect no wait": { surge: 6000, expectedWait: 0 },
})) {
  console.log(`${name}: ${(await settledBaseFee(setting)).toFixed(2)}`);
}
