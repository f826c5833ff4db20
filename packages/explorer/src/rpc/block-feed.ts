const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 3000;

export interface FeedListener {
  onBlock(): void;
  onDisconnect(): void;
  /** The node may now hold a different chain. */
  onReconnect(): void;
}

/** Subscribes to blocks, and keeps coming back for as long as the page is open. */
export function followBlocks(listener: FeedListener, waitedMs = 0): void {
  const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}${location.pathname}`);
  let retryMs = Math.min(2 * waitedMs || FIRST_RETRY_MS, LONGEST_RETRY_MS);
  socket.onopen = () =>
    socket.send(JSON.stringify({ jsonrpc: "2.0", id: 1, method: "subscribe", params: { topic: "blocks" } }));
  socket.onmessage = ({ data }) => {
    retryMs = FIRST_RETRY_MS;
    if (JSON.parse(data).method === "subscription") listener.onBlock();
    else if (waitedMs > 0) listener.onReconnect();
  };
  socket.onclose = () => {
    listener.onDisconnect();
    setTimeout(() => followBlocks(listener, retryMs), retryMs);
  };
}
