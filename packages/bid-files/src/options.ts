export type DecimalMark = "point" | "comma";

export const FEE_UNITS = ["wei", "gwei", "eth", "sat", "btc"] as const;
export type FeeUnit = (typeof FEE_UNITS)[number];

export interface BidFileOptions {
  readonly column?: string;
  readonly blockColumn?: string;
  readonly header?: string;
  readonly decimal?: DecimalMark;
  /** The unit in which the file writes its gas prices or fees. */
  readonly unit?: FeeUnit;
  /** The gas, virtual bytes or other size that one slot holds. Without it, sizes are not read. */
  readonly slotSize?: number;
  /** Leaves out and counts the rows that would otherwise stop the reading. */
  readonly skipBadRows?: boolean;
  /** Told the share of the bytes that has been read, where their number is known. */
  readonly onProgress?: (share: number) => void;
}

/** The command line has checked its flags already, but a program's options have not been. */
export function checkOptions({ slotSize, unit, decimal }: BidFileOptions): void {
  if (slotSize !== undefined && !(Number.isSafeInteger(slotSize) && slotSize >= 1)) {
    throw new RangeError("slotSize must be a whole number from 1.");
  }
  if (unit !== undefined && !FEE_UNITS.includes(unit))
    throw new RangeError(`unit must be one of ${FEE_UNITS.join(", ")}.`);
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma") {
    throw new RangeError("decimal must be point or comma.");
  }
}
