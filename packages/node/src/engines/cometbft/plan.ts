import { InvalidInputError } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";
import { checkedEndpoint } from "../../network/addresses.ts";
import { freePorts } from "../../network/ports.ts";

/** One validator's CometBFT. A host is as in a URL, so an IPv6 address is in brackets. */
export interface CometNode {
  /** The validator's own, from which CometBFT's keys follow. */
  readonly secretKey: Hex;
  readonly host: string;
  readonly listenHost: string;
  readonly p2pPort: number;
  readonly rpcPort: number;
}

export type CometPorts = Pick<CometNode, "listenHost" | "p2pPort" | "rpcPort">;

interface Validator {
  readonly secrets: { readonly secretKey?: Hex };
  readonly listen: string;
  readonly address: string;
}

export function urlHostOf(address: string): string {
  const [, kind, name] = checkedEndpoint(address).host.split("/");
  return kind === "ip6" ? `[${name}]` : name;
}

/** For a validator that has a card, which names the first of them. */
export function portsAfter(listen: string): CometPorts {
  const { port } = checkedEndpoint(listen);
  return { listenHost: urlHostOf(listen), p2pPort: port + 1, rpcPort: port + 2 };
}

/** On hosts that the user chose, CometBFT takes the two ports after Softbid's. Otherwise it takes any that are free. */
export async function planCometNodes(validators: readonly Validator[], arePortsChosen: boolean): Promise<CometNode[]> {
  const ownPorts = validators.map(({ address }) => checkedEndpoint(address).port);
  const spare = arePortsChosen
    ? []
    : (await freePorts(3 * validators.length)).filter((port) => !ownPorts.includes(port));
  const nodes = validators.map(({ secrets, listen, address }, index) => ({
    secretKey: secrets.secretKey as Hex,
    host: urlHostOf(address),
    listenHost: urlHostOf(listen),
    p2pPort: spare[2 * index] ?? ownPorts[index] + 1,
    rpcPort: spare[2 * index + 1] ?? ownPorts[index] + 2,
  }));
  const taken = nodes.flatMap(({ host, p2pPort, rpcPort }, index) =>
    [ownPorts[index], p2pPort, rpcPort].map((port) => `${host}:${port}`),
  );
  if (new Set(taken).size < taken.length || nodes.some(({ rpcPort }) => rpcPort > 65_535)) {
    throw new InvalidInputError("CometBFT takes the two ports after each validator's. Leave those free.");
  }
  return nodes;
}
