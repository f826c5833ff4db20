import type { Chain } from "@softbid/chain";
import type { DevnetMethods, DevnetStatus, PeerView } from "@softbid/client/rpc";
import type { History } from "../queries/history.ts";
import type { Replica } from "../replica/replica.ts";
import type { RpcMethod } from "./method.ts";

/** A method for each name in `Methods`, or in a part of it. */
export type MethodsFor<Contract extends { [Name in keyof Contract]: { result: unknown } }> = {
  readonly [Name in keyof Contract]: RpcMethod<Contract[Name]["result"]>;
};

/** What only a running node has. */
export interface Live {
  readonly replica: Replica;
  peers(): PeerView[];
  mine(blocks: number): Promise<number>;
}

/** What only a devnet's node has. */
export interface Extension {
  readonly methods: Partial<MethodsFor<DevnetMethods>>;
  status(): DevnetStatus;
}

/** What the RPC answers from. */
export interface Backend {
  readonly chain: Chain;
  readonly history: History;
  readonly validator: number | null;
  readonly live?: Live;
  readonly extension?: Extension;
}
