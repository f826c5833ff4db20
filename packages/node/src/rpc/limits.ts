const MIB = 1024 * 1024;

export const MAX_REQUEST_BYTES = 4 * MIB;
export const MAX_JSON_DEPTH = 16;
export const MAX_BATCH_CALLS = 1000;
/** Once a batch's reply is past this, its remaining calls get an error. */
export const MAX_BATCH_REPLY_BYTES = 32 * MIB;
export const MAX_ITEMS_PER_CALL = 2000;
export const MAX_CONNECTIONS = 1024;
/** Of those connections. Each may hold a request that has partly arrived. */
export const MAX_WEBSOCKETS = 256;
/** Across all clients, counting requests that are still being read or answered. */
export const MAX_OPEN_REQUESTS = 2048;
export const MAX_OPEN_REQUEST_BYTES = 64 * MIB;
/** A `proof`, `setChanges` or `reveal` up to this size is answered even past those two limits. */
export const MAX_URGENT_REQUEST_BYTES = 4096;
/** Calls that read blocks wait their turn beyond this, since one answer can take many megabytes. */
export const MAX_READS_AT_ONCE = 8;
/** They run one at a time, and more could use up the room for other requests. */
export const MAX_OPEN_ESTIMATES = 64;
export const MAX_SUBSCRIPTIONS_PER_SOCKET = 16;
/** A client that leaves more than this unread is cut off. */
export const MAX_UNREAD_BYTES = 64 * MIB;
/** Past this across all clients, the one with the most unread is cut off. */
export const MAX_TOTAL_UNREAD_BYTES = 256 * MIB;
/** To send a request, and to read the next part of a reply. */
export const REQUEST_TIMEOUT_MS = 30_000;
export const MAX_BLOCKS_LISTED = 1000;
export const MAX_SLASHES_LISTED = 10_000;
export const MAX_COMMITMENTS_LISTED = 1000;
export const MAX_HISTORY_LISTED = 100;
export const MAX_BLOCKS_MINED = 10_000;
export const MAX_SET_CHANGES_LISTED = 100;
