import type { Cheat, Faults } from "@softbid/client/rpc";
import { percent, whole } from "./format.ts";

const LIST = new Intl.ListFormat("en-GB");

const nodes = (indexes: readonly number[], noun: string) =>
  `${noun}${indexes.length === 1 ? "" : "s"} ${LIST.format(indexes.map(String))}`;

function cheating({ validator, kind, share }: Cheat): string {
  const deeds: Record<Cheat["kind"], string> = {
    "drop-reveals": `drops ${percent(share)} of the reveals`,
    "ignore-commitments": `ignores ${percent(share)} of the sealed bids`,
    "fake-bids": "adds fake bids to its blocks",
    "double-sign": "signs conflicting messages",
  };
  return `Validator ${validator} ${deeds[kind]}.`;
}

function delaying(delays: Faults["delays"]): string[] {
  return [...new Set(delays.map(({ ms }) => ms))].map((length) => {
    const slowed = delays.filter(({ ms }) => ms === length).map(({ node }) => node);
    return `Messages of ${nodes(slowed, "node")} are delayed by ${whole(length)} ms.`;
  });
}

/** A sentence for each fault that someone has put in force on a devnet. */
export function describeFaults({ stopped, partition, delays, cheats }: Faults): string[] {
  return [
    stopped.length > 0 && `${nodes(stopped, "Validator")} ${stopped.length === 1 ? "is" : "are"} stopped.`,
    partition.length > 0 && `The network is split: ${partition.map((side) => nodes(side, "node")).join(" | ")}.`,
    ...delaying(delays),
    ...cheats.map(cheating),
  ].filter((line) => line !== false);
}
