import { randomInt } from "node:crypto";
import { createServer } from "node:net";

/** Below the range from which systems give out ports of their own accord, so that a saved port tends to stay free. */
const QUIET_PORTS = [15_000, 32_000] as const;

export function peerPortInUse(port: number): string {
  return `port ${port} is in use. Stop what holds it, or pass another address to --listen.`;
}

export function rpcPortInUse(port: number): string {
  return `port ${port} is in use. Stop the other node, or pass --rpc-port 0 to pick a free port.`;
}

/** Any fault but a busy port is left for the real listener to report. */
export function isPortFree(port: number, host = "127.0.0.1"): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer();
    probe.on("error", (error: NodeJS.ErrnoException) => resolve(error.code !== "EADDRINUSE"));
    probe.listen(port, host, () => probe.close(() => resolve(true)));
  });
}

export async function freePorts(count: number): Promise<number[]> {
  const ports = new Set<number>();
  while (ports.size < count) {
    const port = randomInt(...QUIET_PORTS);
    if (await isPortFree(port)) ports.add(port);
  }
  return [...ports];
}
