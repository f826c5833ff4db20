/** One unit of a bid file, so that gwei become wei. */
const USUAL = 1e9;
/** A chain's cap, in base units. Below the lowest, rounding to whole units would distort the prices. */
const CHAIN_CAP = { lowest: 1e3, highest: 1e12 };

/** For a new chain: the usual number, unless the cap then falls outside what a chain takes. */
export function baseUnitsPerUnit(fileCap: number): number {
  const fits = fileCap * USUAL >= CHAIN_CAP.lowest && fileCap * USUAL <= CHAIN_CAP.highest;
  return fits ? USUAL : Number(`1e${Math.floor(Math.log10(USUAL / fileCap)) + 1}`);
}

/** For a chain whose cap is fixed already: the power of ten that brings the file's cap nearest to it. */
export function baseUnitsToFit(fileCap: number, chainCap: bigint): number {
  return Number(`1e${Math.round(Math.log10(Number(chainCap) / fileCap))}`);
}
