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
/** No index is used twice, and the state keeps every validator that there has been. */
export const MAX_VALIDATORS_EVER = 1024;
/** Of the set and of the parameters, together. The state keeps each. */
export const MAX_CHANGES = 1024;
export const MAX_ACTS_PER_BLOCK = 3 * MAX_VALIDATORS;
/** Each costs every node a quorum's worth of curve points, so they are spread over several blocks. */
export const MAX_DEALINGS_PER_BLOCK = 4;
