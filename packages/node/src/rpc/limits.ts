const MIB = 1024 * 1024;

export const MAX_REQUEST_BYTES = 4 * MIB;
export const MAX_JSON_DEPTH = 16;
export const MAX_BATCH_CALLS = 1000;
/** The calls of a batch that would take its reply past this get an error instead. */
export const MAX_BATCH_REPLY_BYTES = 32 * MIB;
export const MAX_ITEMS_PER_CALL = 2000;
export const MAX_CONNECTIONS = 256;
/** Across all clients, counting requests that are still being read or answered. */
export const MAX_OPEN_REQUESTS = 1024;
export const MAX_OPEN_REQUEST_BYTES = 64 * MIB;
export const MAX_SUBSCRIPTIONS_PER_SOCKET = 16;
/** A WebSocket client that leaves this much unread is cut off. */
export const MAX_UNREAD_BYTES = 64 * MIB;
export const REQUEST_TIMEOUT_MS = 30_000;
export const MAX_BLOCKS_LISTED = 1000;
export const MAX_SLASHES_LISTED = 10_000;
export const MAX_COMMITMENTS_LISTED = 1000;
export const MAX_HISTORY_LISTED = 100;
export const MAX_BLOCKS_MINED = 10_000;
