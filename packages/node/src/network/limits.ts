const MIB = 1024 * 1024;

/** Of strangers. The peers that the operator named come on top. */
export const MAX_PEERS = 64;
/** With a hello or without. Two nodes that dial each other at once get two connections. */
export const MAX_STRANGER_CONNECTIONS = 2 * MAX_PEERS;
export const MAX_CONNECTIONS_PER_PEER = 4;
/** Connections whose caller is not known yet. */
export const MAX_HANDSHAKES = 2 * MAX_PEERS;
/** From each host that the operator did not name. */
export const CALLS_PER_SECOND = 2 * MAX_PEERS;
/** A full block with 32 full statements is about 19 MiB. Gossip may bundle a whole mempool, of 13 MiB. */
export const MAX_MESSAGE_BYTES = 24 * MIB;
export const MAX_HELLO_BYTES = 32 * 1024;
/** Messages to a peer that has this much unsent are dropped. */
export const MAX_UNSENT_BYTES = 64 * MIB;
/** An honest connection has five or six. Each may buffer 4 MiB before its protocol is agreed. */
export const MAX_STREAMS_PER_CONNECTION = 16;
export const HANDSHAKE_TIMEOUT_MS = 15_000;
/** For a peer to put its question about a snapshot, and read the answer. */
export const ANSWER_TIMEOUT_MS = 160_000;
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
