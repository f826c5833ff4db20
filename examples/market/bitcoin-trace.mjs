// Replays a file's own arrivals under first price, beside the waits that the file records.
// Usage: node bitcoin-trace.mjs TRACE.csv [SLOTS], where a slot is 250 bytes.
import { compare } from "softbid/lab";

const [path, ...slots] = process.argv.slice(2);
const show = (name, { servedShare, meanWait, medianWait, p95Wait }) =>
  console.log(
    `${name}: served ${servedShare.toFixed(3)}, mean ${meanWait.toFixed(2)}, median ${medianWait}, 95th ${p95Wait}`,
  );

for (const [index, blockSize] of (slots.length > 0 ? slots.map(Number) : [4000]).entries()) {
  const { mechanisms, recorded } = await compare({
    path,
    mechanisms: ["first-price"],
    slotSize: 250,
    blockSize,
    patience: 1000,
  });
  if (index === 0) show("recorded", recorded);
  show(`${blockSize} slots`, mechanisms[0]);
}
