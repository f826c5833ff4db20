import { MAX_VALIDATORS } from "@softbid/chain";

export const MAX_FOLLOWERS = 8;
export const MAX_NODES = MAX_VALIDATORS + MAX_FOLLOWERS;
export const MAX_DELAY_MS = 10_000;
export const MAX_SNAPSHOTS = 1000;
export const MAX_REVERTS_LISTED = 100;
/** How long automatic mining waits for a reveal, unless the user has chosen a window. */
export const AUTO_WINDOW_MS = 30_000;
