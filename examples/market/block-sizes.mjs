// Leonardos, Reijsbergen, Monnot and Piliouras (arXiv 2212.07175): under steady demand, EIP-1559's mean block lies
// between the target and about 6% above it. The excess is largest where blocks swing between empty and full.
import { sweep } from "softbid/lab";

const { rows } = await sweep({
  mechanisms: ["eip1559"],
  distribution: ["uniform", "lognormal"],
  bidders: [40, 160, 1280],
  arrivals: "poisson",
  blockSize: 10,
  auctions: 1000,
  warmUp: 200,
});

for (const { demand, bidders, fullness } of rows) console.log(`${demand}, ${bidders} bidders: ${fullness.toFixed(3)}`);
