import { oneOf, whole } from "@softbid/options/schemas";
import * as z from "zod";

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

/** Part of the schema of every operation that reads a file. */
export const FILE_OPTIONS = {
  column: z.string().optional(),
  blockColumn: z.string().optional(),
  header: z.string().optional(),
  unit: oneOf(FEE_UNITS).optional(),
  decimal: oneOf(["point", "comma"]).optional(),
  slotSize: whole(1, 1e12).optional(),
  skipBadRows: z.boolean().optional(),
} satisfies Record<Exclude<keyof BidFileOptions, "onProgress">, z.ZodType>;
