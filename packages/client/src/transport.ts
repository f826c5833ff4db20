/** How a client reaches a node. `#fetch` and `#socket` are Node's way or a browser's. */

export type RequestHeaders = Readonly<Record<string, string>>;

/** As much of the standard `fetch` as a client uses. */
export type Fetch = (
  url: string,
  request: { method: "POST"; headers: RequestHeaders; body: string; signal: AbortSignal; priority: "high" | "auto" },
) => Promise<{ readonly status: number; text(): Promise<string> }>;

export interface SocketEvents {
  /** Sent as soon as the socket is open. */
  readonly greeting: string;
  onMessage(): void;
  onClose(): void;
}

/** Returns a function that closes the socket, after which it says nothing. */
export type OpenSocket = (url: string, headers: RequestHeaders, events: SocketEvents) => () => void;
