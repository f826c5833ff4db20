/** What a user can do to a running devnet. The RPC, the library and the commands all go by this table. */
import { InvalidInputError, MAX_VALIDATORS, MAX_VALIDATORS_EVER } from "@softbid/chain";
import type { DevnetMethods } from "@softbid/client/rpc";
import { address, amount, cheatShape, refuseIfUnsupported, signature } from "@softbid/node/setup";
import { whole } from "@softbid/options/schemas";
import * as z from "zod";
import { setBalance } from "./cluster/balances.ts";
import type { Changes } from "./cluster/changes.ts";
import type { Cluster } from "./cluster/cluster.ts";
import * as change from "./cluster/faults.ts";
import type { Scheduler } from "./cluster/scheduler.ts";
import type { Snapshots } from "./cluster/snapshots.ts";
import { MAX_DELAY_MS, MAX_NODES } from "./limits.ts";

export interface Controlled {
  readonly cluster: Cluster;
  readonly scheduler: Scheduler;
  readonly snapshots: Snapshots;
  readonly changes: Changes;
  /** The node that a client made the call to, if one did. */
  readonly via?: number;
}

type Run<Shape extends z.ZodRawShape, Result> = (
  params: z.output<z.ZodObject<Shape>>,
  devnet: Controlled,
) => Promise<Result>;

/** For one that makes blocks, which cannot come while it holds up the scheduler. */
function miningControl<Shape extends z.ZodRawShape, Result>(summary: string, shape: Shape, run: Run<Shape, Result>) {
  const { check } = signature(summary, shape);
  return { summary, shape, run: async (params: unknown, devnet: Controlled) => run(check(params), devnet) };
}

function control<Shape extends z.ZodRawShape, Result>(summary: string, shape: Shape, run: Run<Shape, Result>) {
  return miningControl(summary, shape, (params, devnet) => devnet.scheduler.betweenTurns(() => run(params, devnet)));
}

/** A node could not answer once it had stopped, and may be the last that can. */
function another(node: number, via: number | undefined): number {
  if (node === via) throw new InvalidInputError(`node ${node} cannot stop or restart itself. Ask another node.`);
  return node;
}

const node = whole(0, MAX_NODES - 1);
const validator = whole(0, MAX_VALIDATORS_EVER - 1);
const groups = z.array(z.array(node).min(1).max(MAX_NODES)).min(1).max(MAX_NODES);
const id = z.union([z.string().max(64), z.int()]).transform(String);

export const CONTROLS = {
  snapshot: control("Remember the chain as it is now", {}, (_, { snapshots }) => snapshots.take()),
  revert: control("Go back to a snapshot", { id }, ({ id }, { snapshots }) => snapshots.revert(id)),
  setBalance: miningControl(
    "Set an account's balance in the next block",
    { address, balance: amount },
    async (grant, { cluster, scheduler, via }) => ({ height: await setBalance(grant, cluster, scheduler, via) }),
  ),
  stopNode: control("Stop a node", { node }, ({ node }, { cluster, via }) => cluster.stopNode(another(node, via))),
  restartNode: control("Start a node again, stopping it first if it runs", { node }, ({ node }, { cluster, via }) =>
    cluster.restartNode(another(node, via)),
  ),
  partition: control("Split the nodes into groups that reach only each other", { groups }, ({ groups }, { cluster }) =>
    cluster.setFaults(change.withPartition(cluster.faults, groups, cluster.members.length)),
  ),
  delay: control(
    "Delay the messages of one node, or of all",
    { ms: whole(0, MAX_DELAY_MS), node: node.optional() },
    ({ ms, node }, { cluster }) =>
      cluster.setFaults(change.withDelay(cluster.faults, ms, node, cluster.members.length)),
  ),
  heal: control("End the partition and every delay", {}, (_, { cluster }) =>
    cluster.setFaults({ ...cluster.faults, partition: [], delays: [] }),
  ),
  addFollower: control("Start a node that follows the chain and does not vote", {}, (_, { cluster }) =>
    cluster.addFollower(),
  ),
  misbehave: control("Make a validator cheat", { validator, ...cheatShape }, (cheat, { cluster }) => {
    refuseIfUnsupported(cluster.engine, cheat.kind);
    change.checkCheat(cheat, cluster.regime);
    return cluster.setFaults(change.withCheat(cluster.faults, cheat));
  }),
  behave: control("End a validator's cheats", { validator }, ({ validator }, { cluster }) =>
    cluster.setFaults(change.withoutCheats(cluster.faults, validator, cluster.regime.roster.length)),
  ),
  addValidator: miningControl("Start a new validator, and vote it in", {}, (_, { changes }) => changes.addValidator()),
  removeValidator: miningControl(
    "Vote validators out of the set",
    {
      index: z.union(
        [validator, z.array(validator).min(1).max(MAX_VALIDATORS)],
        "expected an index, or a list of them",
      ),
    },
    ({ index }, { changes }) => changes.removeValidators([index].flat()),
  ),
  setParams: miningControl(
    "Vote in another fee rule, or other parameters",
    { params: z.record(z.string().max(64), z.unknown()) },
    ({ params }, { changes }) => changes.setParams(params),
  ),
} satisfies { [Name in keyof DevnetMethods]: { run(...args: never): Promise<DevnetMethods[Name]["result"]> } };
