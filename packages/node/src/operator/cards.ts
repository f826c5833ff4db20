import { existsSync, mkdirSync, statSync } from "node:fs";
import { type Card, invalidInput, parseCard, stakeAddressOf } from "@softbid/chain";
import { OWNER_ONLY, readJsonFile, writeJsonFile, writeVersioned } from "@softbid/client/files";
import { escrowScheme, formatAddress, randomSecretKey } from "@softbid/crypto";
import { wordedError } from "@softbid/options";
import { adoptSettings, settingsFor } from "../engines/cometbft/home.ts";
import { portsAfter } from "../engines/cometbft/plan.ts";
import { pathsIn } from "../folder/layout.ts";
import { type NodeConfig, readConfigFile, writeConfig } from "../folder/node-folder.ts";
import { addressesOfHost, checkedEndpoint, endpointOf } from "../network/addresses.ts";
import { makeCard } from "../runtime/make-card.ts";

interface ValidatorOptions {
  readonly dir: string;
  /** `HOST` or `HOST:PORT`, as the others reach it. */
  readonly host: string;
  readonly rpcPort?: number;
  /** The `node.json` of one of the chain's validators. A genesis whose keys were dealt names neither them nor its engine. */
  readonly join?: string;
}

function readNetworkToJoin(path: string): Pick<NodeConfig, "peers" | "cometbft"> {
  if (!("listen" in Object(readJsonFile(path)))) {
    throw wordedError((name) => `${path} is not a node's settings. Give ${name("join")} a validator's node.json.`);
  }
  const { peers, cometbft } = readConfigFile(path);
  if (cometbft?.peers.length !== 0) return { peers, cometbft };
  throw wordedError(
    (name) =>
      `${path} names no CometBFT to dial. If its chain was made from cards, leave ${name("join")} out. Otherwise it needs a second founder.`,
  );
}

const stakeAddressOn = ({ publicKey }: Card) => formatAddress(stakeAddressOf(publicKey));

/** Makes a node's folder but for its genesis, which may not exist yet. */
export async function newValidator({ dir, host, rpcPort = 0, join }: ValidatorOptions): Promise<Card> {
  const { listen, reachable } = addressesOfHost(host);
  const paths = pathsIn(dir);
  const refuse = (cause: string) => wordedError((name) => `${cause}. Choose another ${name("dir")}.`);
  if (existsSync(dir) && !statSync(dir).isDirectory()) throw refuse(`${dir} is a file`);
  const taken = [paths.secrets, paths.config, paths.card, paths.accounts, paths.chain].find(existsSync);
  if (taken) throw refuse(`${taken} exists, and new keys would clash with it`);
  const { peers = [], cometbft } = join === undefined ? {} : readNetworkToJoin(join);

  const { randomPeerKey } = await import("../network/peer-key.ts");
  const secrets = { peerKey: await randomPeerKey(), secretKey: randomSecretKey() };
  const card = await makeCard({ ...secrets, address: reachable });
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  writeVersioned(paths.secrets, secrets, OWNER_ONLY);
  writeConfig(dir, { listen, peers, rpcPort, validator: null });
  if (cometbft) adoptSettings(dir, settingsFor(portsAfter(listen), cometbft));
  // Last, so that no card exists without its keys. The address is for whoever pays the stake.
  writeJsonFile(paths.card, { ...card, stakeAddress: stakeAddressOn(card) });
  return card;
}

/** Also refuses what the chain would take and nobody could use. */
export async function readCard(path: string): Promise<Card> {
  const subject = `${path} is not a usable card`;
  const refuse = (fault: string) => invalidInput(subject, fault);
  const json = readJsonFile(path);
  const { stakeAddress, ...fields } = Object(json);
  if ("peerKey" in fields) throw refuse("it holds secrets, which must stay on their host. Give card.json.");
  if (!("publicKey" in fields))
    throw refuse("it has no publicKey. Give the card.json that softbid validator new wrote.");
  const card = parseCard(fields, subject);
  if (stakeAddress !== undefined && stakeAddress !== stakeAddressOn(card)) {
    throw refuse("its stakeAddress is not that of its key. Send nothing there, and ask its owner for the card again.");
  }
  if (!endpointOf(card.peerAddress)?.port)
    throw refuse("nobody can dial its peerAddress. Ask its owner for a new one.");
  await escrowScheme.encrypt("00", card.encryptionKey, "00").catch(() => {
    throw refuse("nothing can be encrypted to its encryptionKey. Ask its owner for a new one.");
  });
  return card;
}

/** Of two validators on one host and port, only one could run. CometBFT takes two more ports. */
export function clashAmong(cards: readonly Card[], isOnCometBft: boolean): string | undefined {
  const taken = cards.flatMap(({ peerAddress, cometPort }) => {
    const { host, port } = checkedEndpoint(peerAddress);
    return (isOnCometBft ? [port, cometPort, cometPort + 1] : [port]).map((each) => `${host}/tcp/${each}`);
  });
  const clash = taken.find((address, at) => taken.indexOf(address) < at);
  const more = isOnCometBft ? " CometBFT takes the two ports after each validator's." : "";
  return clash && `two validators would listen at ${clash}.${more} Make one anew, with another host or port.`;
}
