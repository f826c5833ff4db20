/** The arrivals of one auction, and the losers that may stand: as many as a chain packs. */
export const MAX_BIDDERS = 20_000;
export const MAX_PATIENCE = 1e9;
export const MAX_AUCTIONS = 10_000;
/** All the users of a demand function, which are held in memory. */
export const MAX_SUPPLIED_USERS = 10_000_000;
