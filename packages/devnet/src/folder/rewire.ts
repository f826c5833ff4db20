import { checkedEndpoint, freePorts, isPortFree, readConfig, writeConfig } from "@softbid/node/setup";

const LOOPBACK = "/ip4/127.0.0.1";

/** Nobody chose a devnet's peer ports, so one that something else has taken since the last run is just moved. */
export async function moveBusyPeerPorts(nodeDirs: readonly string[]): Promise<void> {
  for (const dir of nodeDirs) {
    const { listen } = readConfig(dir);
    const { host, port } = checkedEndpoint(listen);
    if (host !== LOOPBACK || (await isPortFree(port))) continue;
    const [freePort] = await freePorts(1);
    const moved = (address: string) =>
      `${address}/`.startsWith(`${listen}/`) ? address.replace(listen, `${LOOPBACK}/tcp/${freePort}`) : address;
    for (const other of nodeDirs) {
      const config = readConfig(other);
      writeConfig(other, { ...config, listen: moved(config.listen), peers: config.peers.map(moved) });
    }
  }
}
