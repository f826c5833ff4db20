import { freePorts, isPortFree } from "@softbid/node/setup";

/** CometBFT takes the two after each. */
export async function portsWithRoom(count) {
  const ports = [];
  while (ports.length < count) {
    const [port] = await freePorts(1);
    const isApart = ports.every((other) => Math.abs(other - port) > 2);
    if (isApart && (await isPortFree(port + 1)) && (await isPortFree(port + 2))) ports.push(port);
  }
  return ports;
}
