/** Turns what CometBFT says when it fails into a cause and a remedy. */
import type { FinalBlock } from "@softbid/chain";
import { type CometPaths, cometPathsIn } from "./layout.ts";

export const CLOCK_FAULT = {
  pattern: /too far in the future/,
  explanation: "this machine's clock is over a minute behind the time of CometBFT's blocks. Set it, and start again",
};

const DAMAGED_DATA = /leveldb|handshake|BlockHeight|AppHash|\bWAL\b|corrupt|cannot (load|unmarshal)/i;

/** Those that it meets when its blocks end before our checkpoint. */
export function mayBeStaleCheckpoint(said: string): boolean {
  return /is higher than core|AppHash does not match/.test(said);
}

/** The built-in engine never certifies a block in a round before its miner's. On CometBFT every certificate has round 0. */
export function wasOrderedByCometBft({ block, certificate }: FinalBlock): boolean {
  return certificate.round < block.header.round;
}

/** For a folder restored from files that name no engine. */
export function lostHome(nodeDir: string): string {
  return (
    `this chain runs on CometBFT, and ${cometPathsIn(nodeDir).home} is missing. Copy config/genesis.json and config/config.toml there from another validator, ` +
    'and give both laddr lines this one\'s ports. If the validators have left CometBFT, set "engine" to "builtin" in node.json.'
  );
}

export function lostBlocks(paths: CometPaths, reached: number, height: number): string {
  return (
    `CometBFT has lost its blocks: those in ${paths.data} end at block ${reached}, and the chain has ${height}. ` +
    'Restore that folder from a later copy. If no validator has one, set "engine" to "builtin" in the node.json of each'
  );
}

export function explainFault({ home, config, data }: CometPaths, said: string): string {
  const known: [pattern: RegExp, explanation: string][] = [
    [
      /no space left|quota exceeded|file too large/i,
      `the disk that holds ${home} is full. Free some space and start again`,
    ],
    [/read-only file system|permission denied/i, `CometBFT may not write to ${home}. Check its disk, owner and mode`],
    [CLOCK_FAULT.pattern, CLOCK_FAULT.explanation],
    [/address already in use/, `a port of CometBFT's is in use. Stop what holds it, or change laddr in ${config}`],
    [/temporarily unavailable/, `another CometBFT runs in ${home}. Stop it, and start again`],
    [/config file|parsing config|decoding/, `${config} needs correcting. If you delete it, it is written anew`],
    [/node_?key/i, `node_key.json in ${home}/config is damaged. Delete it and start again, and it is written anew`],
    [
      /too far below block store base/,
      "CometBFT has pruned the blocks that this node would have to replay. Restore the node from a recent backup",
    ],
    [
      DAMAGED_DATA,
      `CometBFT's stores are damaged. Delete everything in ${data} but priv_validator_state.json and start again, and it fetches its blocks from the other validators`,
    ],
  ];
  const explanation = known.find(([pattern]) => pattern.test(said))?.[1];
  return `${explanation ?? `CometBFT cannot run. Check ${config}, and --log-level info for all that it prints`}. It said: ${said}`;
}
