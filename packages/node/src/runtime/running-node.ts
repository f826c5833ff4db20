export interface RunningNode {
  readonly dir: string;
  readonly genesisHash: string;
  readonly rpcUrl: string;
  readonly p2pAddress: string;
  /** Resolves after `stop`, and rejects if a fault such as a full disk stopped the node. */
  readonly stopped: Promise<void>;
  stop(): Promise<void>;
}
