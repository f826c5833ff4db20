/** Everything that a run counts. A test demands that each of them happens, so that no path goes quietly untested. */
export const EVENTS = {
  network: ["delayed", "lost", "duplicated", "reordered", "partitioned", "censored", "disconnected"],
  machines: ["clock skew", "crash", "crash of all", "crash between effects", "save lost", "save unconfirmed", "wipe"],
  validators: [
    "twins",
    "conflicting vote",
    "conflicting proposal",
    "lock ignored",
    "false statement",
    "bad beacon share",
    "other builder named",
    "false block served",
    "false height claimed",
    "message withheld",
  ],
  bidders: ["silent bidder", "late reveal", "reveal to some", "nonce signed twice", "bid over the cap"],
  consensus: [
    "block",
    "block of a later round",
    "block proposed again",
    "restart with votes",
    "restart with a lock",
    "fetch",
    "catch-up",
    "early message",
    "evidence sent",
    "cheat dropped",
  ],
  outcomes: [
    "slash: double-sign",
    "slash: dropped-reveals",
    "slash: ignored-commitments",
    "bid: confirmed",
    "bid: transfer-failed",
    "bid: lost",
    "bid: dropped",
    "bid: forfeited",
    "full pack",
    "reveal held in time",
    "reveal held in time and left out",
  ],
} as const;

export type EventName = (typeof EVENTS)[keyof typeof EVENTS][number];
export type Counts = Partial<Record<EventName, number>>;
