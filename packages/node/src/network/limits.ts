const MIB = 1024 * 1024;

export const MAX_PEERS = 64;
/** A full block with 32 full statements is about 19 MiB. Gossip may bundle a whole mempool, of 13 MiB. */
export const MAX_MESSAGE_BYTES = 24 * MIB;
export const MAX_HELLO_BYTES = 32 * 1024;
/** Messages to a peer that has this much unsent are dropped. */
export const MAX_UNSENT_BYTES = 64 * MIB;
/** An honest connection has five or six. Each may buffer 4 MiB before its protocol is agreed. */
export const MAX_STREAMS_PER_CONNECTION = 16;
export const HANDSHAKE_TIMEOUT_MS = 15_000;
export const BAN_MS = 60_000;
export const MAX_BANS = 1024;

/** Each peer may keep up these rates, and save up ten seconds' worth. Past them it is cut off. */
export const MESSAGES_PER_SECOND = 5000;
/** Repeats count. A busy node makes 500 batches a second, and a limit that no processor reaches would stop no flood. */
export const GOSSIP_PER_SECOND = 5000;
/** Whatever they hold: messages, control or rubbish. */
export const GOSSIP_FRAMES_PER_SECOND = 20_000;
export const BYTES_PER_SECOND = 64 * MIB;
export const BURST_SECONDS = 10;
