/** Rounding favours the burn, so that it can never mint money or make a winner regret its bid. */

export function roundPrice(price: number, bid: bigint): bigint {
  const rounded = BigInt(Math.ceil(price));
  return rounded < bid ? rounded : bid;
}

export function roundRevenue(revenue: number): bigint {
  return BigInt(Math.floor(revenue));
}
