// go-ethereum's EIP-4844 tests: with the fraction 3,338,477, these excesses of gas give fees of 1, 1, 2 and 23.
import { simulate } from "softbid/lab";

const EXCESSES = [0, 2_314_057, 2_314_058, 10_485_760];
const TARGET = 20_000;
// The lab's smallest amount is a billionth of the cap, so this makes it 1. A slot stands for one gas.
const CAP = 1e9;

// Each block goes past the target by as much as it can, without passing the next excess of interest.
const overshoots = [];
let excess = 0;
for (const wanted of [...EXCESSES, EXCESSES.at(-1) + 1]) {
  for (; excess < wanted; excess += overshoots.at(-1)) overshoots.push(Math.min(wanted - excess, TARGET));
}

const { rows } = await simulate({
  mechanisms: ["eip4844"],
  option: { baseFee: 1, fraction: 3_338_477 },
  maxBid: CAP,
  blockSize: TARGET,
  warmUp: 0,
  auctions: overshoots.length,
  demand: ({ auction }) => [TARGET, overshoots[auction - 1]].map((size) => ({ value: CAP, size })),
});

for (const { terms } of rows) if (EXCESSES.includes(terms.excess)) console.log(`${terms.excess}: ${terms.baseFee}`);
