/** A decimal string of base units. */
export type Amount = string;
