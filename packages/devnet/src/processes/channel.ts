/** Lets a devnet's parent and a node's process call each other's methods, over the channel between them. */
import type { EventEmitter } from "node:events";
import { InvalidInputError } from "@softbid/chain";
import { ErrorCode, RpcError } from "@softbid/client/rpc";

interface Channel extends Pick<EventEmitter, "on"> {
  send?(message: Call | Reply, callback: (error: Error | null) => void): unknown;
}

type Call = { readonly id: number; readonly method: string; readonly args: unknown[] };
type Reply = { readonly id: number; readonly result?: unknown; readonly error?: { code?: number; message: string } };

function describe(error: Error): Reply["error"] {
  const code = error instanceof InvalidInputError ? ErrorCode.invalidParams : undefined;
  return { code: error instanceof RpcError ? error.code : code, message: error.message };
}

interface Ends<Remote> {
  readonly remote: Remote;
  /** Answers the other side's calls with this object's methods. */
  serve(local: object): void;
}

/** Calls that are open when the channel closes reject with `lost`. */
export function callAcross<Remote extends object>(channel: Channel, lost: () => Promise<Error>): Ends<Remote> {
  const open = new Map<number, (reply: Reply | Promise<Reply>) => void>();
  let lastId = 0;
  const giveUp = (id: number) => open.get(id)?.(lost().then((error) => ({ id, error: describe(error) })));

  async function answer(local: object, { id, method, args }: Call): Promise<Reply> {
    try {
      return { id, result: await Reflect.get(local, method).apply(local, args) };
    } catch (error) {
      return { id, error: describe(error as Error) };
    }
  }

  async function call(method: string, args: unknown[]): Promise<unknown> {
    const id = ++lastId;
    const { result, error } = await new Promise<Reply>((resolve) => {
      open.set(id, resolve);
      channel.send?.({ id, method, args }, (failure) => failure && giveUp(id));
    }).finally(() => open.delete(id));
    if (error) throw error.code ? new RpcError(error.code, error.message) : new Error(error.message);
    return result;
  }

  function serve(local: object): void {
    channel.on("message", async (message: Call | Reply) => {
      if ("method" in message) channel.send?.(await answer(local, message), () => {});
      else open.get(message.id)?.(message);
    });
  }

  channel.on("disconnect", () => [...open.keys()].forEach(giveUp));
  const remote = new Proxy({} as Remote, {
    get:
      (_, method: string) =>
      (...args: unknown[]) =>
        call(method, args),
  });
  return { remote, serve };
}
