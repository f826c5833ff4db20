export const MAX_VALIDATORS = 32;
export const MAX_PACK = 20_000;
export const MAX_GENESIS_ACCOUNTS = 1_000_000;
/** Keeps every bid exact as a double. */
export const MAX_BID_CAP = 10n ** 12n;
/** Leaves the whole supply far inside 128 bits. */
export const MAX_GENESIS_AMOUNT = 10n ** 30n;
export const MAX_EVIDENCE_PER_BLOCK = 16;
export const MAX_EVIDENCE_AGE_BLOCKS = 256;
export const MAX_GRANTS_PER_STATEMENT = 16;
export const BASIS_POINTS = 10_000;
/** Small, because every revealed bid is stored, and losers do not pay. */
export const MAX_MEMO_BYTES = 64;
/** The highest `maxPatience` that a genesis may state. */
export const MAX_PATIENCE = 10_000;
