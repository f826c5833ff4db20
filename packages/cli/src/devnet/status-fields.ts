import type { DevnetStatus, Faults } from "@softbid/client/rpc";

/** A line for each kind of fault that is in force. */
export function faultFields({ stopped, partition, delays, cheats, followers }: Faults): Record<string, string> {
  const fields = {
    Stopped: stopped.map((node) => `node ${node}`).join(", "),
    Partition: partition.map((group) => group.join(",")).join(" | "),
    Delays: delays.map(({ node, ms }) => `node ${node} by ${ms} ms`).join(", "),
    Cheats: cheats
      .map(({ validator, kind, share }) => `${validator}:${kind}${kind === "double-sign" ? "" : `=${share}`}`)
      .join(", "),
  };
  const inForce = Object.entries(fields).filter(([, text]) => text !== "");
  return {
    ...(inForce.length > 0 ? Object.fromEntries(inForce) : { Faults: "none" }),
    ...(followers.length > 0 && { Followers: followers.map(({ node, rpc }) => `node ${node} at ${rpc}`).join(", ") }),
  };
}

export function devnetFields(devnet: DevnetStatus | null | undefined): Record<string, string> {
  return devnet ? { Mining: devnet.mining, ...faultFields(devnet.faults) } : {};
}
