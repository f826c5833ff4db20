import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";

export const CAN_MAKE_HOSTS =
  process.getuid?.() === 0 &&
  spawnSync("unshare", "--net ip link add name probe type veth peer name other".split(" ")).status === 0;

/** A network namespace that lasts as long as its holder's input, so even a killed test leaves none behind. */
async function namespace() {
  const holder = spawn("unshare", ["--net", "sh", "-c", "echo && read end"]);
  await once(holder.stdout, "data");
  const prefix = ["nsenter", `--target=${holder.pid}`, "--net"];
  const ip = (command) => execFileSync(prefix[0], [...prefix.slice(1), "ip", ...command.split(" ")]);
  return { holder, prefix, ip };
}

/** Hosts on one switch, which has a namespace too. So the machine's own network is never touched. */
export async function makeHosts(count) {
  const [hub, ...hosts] = await Promise.all(Array.from({ length: count + 1 }, namespace));
  const addresses = hosts.map((_, index) => `10.0.0.${index + 1}`);
  for (const bridge of ["main", "island"]) hub.ip(`link add name ${bridge} up type bridge`);
  for (const [index, host] of hosts.entries()) {
    hub.ip(`link add name port${index} up master main type veth peer name eth0 netns ${host.holder.pid}`);
    host.ip(`address add ${addresses[index]}/24 dev eth0`);
    for (const device of ["lo", "eth0"]) host.ip(`link set ${device} up`);
  }
  return {
    addresses,
    /** For `Sandbox.start`. */
    on: (index) => ({ prefix: hosts[index].prefix }),
    /** These hosts reach only each other, and packets across the gap vanish without a word. With none, it heals. */
    partition(indexes) {
      for (const index of hosts.keys())
        hub.ip(`link set port${index} master ${indexes.includes(index) ? "island" : "main"}`);
    },
    remove() {
      for (const { holder } of [hub, ...hosts]) holder.stdin.end();
    },
  };
}
