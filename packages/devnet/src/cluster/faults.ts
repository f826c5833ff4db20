/** The faults in force on a devnet, as plain data, and what each change makes of them. */
import { InvalidInputError } from "@softbid/chain";
import type { Cheat, DevnetStatus, Faults } from "@softbid/client/rpc";
import type { PeerId } from "@softbid/node/runtime";
import type { NodeFaults, Regime } from "../calls.ts";

export const NO_FAULTS: Faults = { stopped: [], partition: [], delays: [], cheats: [], followers: [] };

const ascending = (numbers: Iterable<number>) => [...new Set(numbers)].sort((a, b) => a - b);
const allOf = (nodes: number) => Array.from({ length: nodes }, (_, node) => node);

export function checkIndex(noun: "node" | "validator", index: number, count: number): void {
  if (index >= count) throw new InvalidInputError(`there is no ${noun} ${index}. Give one from 0 to ${count - 1}.`);
}

/** Only one of the present set has turns and votes to cheat with. */
export function checkCheat({ validator }: Cheat, { roster, validators }: Regime): void {
  checkIndex("validator", validator, roster.length);
  if (validators.includes(validator)) return;
  throw new InvalidInputError(`validator ${validator} has left the set. Choose from ${validators.join(", ")}.`);
}

export function withStopped(faults: Faults, node: number, isStopped: boolean): Faults {
  const others = faults.stopped.filter((other) => other !== node);
  return { ...faults, stopped: isStopped ? ascending([...others, node]) : others };
}

export function withPartition(faults: Faults, groups: Faults["partition"], nodes: number): Faults {
  const named = groups.flat();
  for (const [at, node] of named.entries()) {
    checkIndex("node", node, nodes);
    if (named.indexOf(node) < at) throw new InvalidInputError(`node ${node} is named twice. Put it in one group.`);
  }
  const rest = allOf(nodes).filter((node) => !named.includes(node));
  const partition = [...groups, rest].filter(({ length }) => length > 0).map(ascending);
  if (partition.length < 2) throw new InvalidInputError("that puts every node in one group. Leave some out of it.");
  return { ...faults, partition };
}

export function withDelay(faults: Faults, ms: number, only: number | undefined, nodes: number): Faults {
  if (only !== undefined) checkIndex("node", only, nodes);
  const delays = allOf(nodes).map((node) => ({ node, ms: node === (only ?? node) ? ms : delayOf(faults, node) }));
  return { ...faults, delays: delays.filter(({ ms }) => ms > 0) };
}

export function withCheat(faults: Faults, cheat: Cheat): Faults {
  const others = faults.cheats.filter(({ validator, kind }) => validator !== cheat.validator || kind !== cheat.kind);
  return { ...faults, cheats: [...others, cheat] };
}

export function withoutCheats(faults: Faults, validator: number, validators: number): Faults {
  // A revert may have taken back the joining of one that cheats.
  if (!faults.cheats.some((cheat) => cheat.validator === validator)) checkIndex("validator", validator, validators);
  return { ...faults, cheats: faults.cheats.filter((cheat) => cheat.validator !== validator) };
}

/** In a partition, a new node joins the first group. */
export function withNode(faults: Faults, node: number): Faults {
  return { ...faults, partition: faults.partition.map((group, at) => (at === 0 ? [...group, node] : group)) };
}

function delayOf({ delays }: Faults, node: number): number {
  return delays.find((delay) => delay.node === node)?.ms ?? 0;
}

/** A link is as slow as its slower end. A node that has yet to start has no peer id. */
export function faultsOfNode(node: number, peerIds: readonly (PeerId | undefined)[], status: DevnetStatus): NodeFaults {
  const { faults } = status;
  const group = faults.partition.find((members) => members.includes(node));
  const peers = peerIds.flatMap((id, other) => (id ? { id, other } : []));
  const linkDelayMs = (other: number) => Math.max(delayOf(faults, node), delayOf(faults, other));
  return {
    node,
    status,
    unreachable: peers.filter(({ other }) => group && !group.includes(other)).map(({ id }) => id),
    delaysMs: Object.fromEntries(peers.map(({ id, other }) => [id, linkDelayMs(other)])),
  };
}
