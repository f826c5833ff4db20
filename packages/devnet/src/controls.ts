import { InvalidInputError } from "@softbid/chain";
import { type DevnetMethods, MISBEHAVIOURS } from "@softbid/client/rpc";
import type { Live, MethodsFor } from "@softbid/node/runtime";
import { address, amount, DEFAULT_SHARE, method } from "@softbid/node/setup";
import * as z from "zod";
import type { Controls } from "./calls.ts";
import { MAX_DELAY_MS, MAX_NODES } from "./limits.ts";

const node = z
  .int()
  .min(0)
  .max(MAX_NODES - 1);
const groups = z.array(z.array(node).min(1).max(MAX_NODES)).min(1).max(MAX_NODES);
const ms = z.int().min(0).max(MAX_DELAY_MS);
const id = z.union([z.string().max(64), z.int()]).transform(String);

export const cheatShape = {
  validator: node,
  kind: z.enum(MISBEHAVIOURS),
  share: z.number().min(0).max(1).default(DEFAULT_SHARE),
};

/** `self` is the node that serves them. It could not answer once it had stopped, and may be the last that can. */
export function controlMethods(controls: Controls, self?: number): MethodsFor<Omit<DevnetMethods, "setBalance">> {
  const another = (node: number) => {
    if (node === self) throw new InvalidInputError(`node ${node} cannot stop or restart itself. Ask another node.`);
    return node;
  };
  return {
    snapshot: method("Remember the chain as it is now", {}, () => controls.snapshot()),
    revert: method("Go back to a snapshot", { id }, ({ id }) => controls.revert(id)),
    stopNode: method("Stop a node", { node }, ({ node }) => controls.stopNode(another(node))),
    restartNode: method("Start a node again", { node }, ({ node }) => controls.restartNode(another(node))),
    partition: method("Split the nodes into groups", { groups }, ({ groups }) => controls.partition(groups)),
    delay: method("Delay the messages of one node, or of all", { ms, node: node.optional() }, ({ ms, node }) =>
      controls.delay(ms, node),
    ),
    heal: method("End the partition and every delay", {}, () => controls.heal()),
    addFollower: method("Start a node that follows the chain", {}, () => controls.addFollower()),
    misbehave: method("Make a validator cheat", cheatShape, (cheat) => controls.misbehave(cheat)),
    behave: method("End a validator's cheats", { validator: node }, ({ validator }) => controls.behave(validator)),
  };
}

/** The balance rides in this validator's statements, so it needs no supervisor. */
export function balanceMethod(current: () => Live): MethodsFor<DevnetMethods>["setBalance"] {
  return method("Set an account's balance in the next block", { address, balance: amount }, async (grant) => {
    const { replica, mine } = current();
    // A follower refuses here, before anything is queued.
    let height = await mine(0);
    try {
      replica.app.grants.request(grant);
    } catch (error) {
      throw new InvalidInputError((error as Error).message);
    }
    while (replica.app.grants.size > 0) height = await mine(1);
    return { height };
  });
}
