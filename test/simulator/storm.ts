/** The faults of the network and the machines. Each comes in spells, and all of them end when the storm does. */
import type { Vote } from "@softbid/chain";
import type { Machine } from "./machine.ts";
import type { Interference, Packet, VirtualNetwork } from "./network.ts";
import type { Random } from "./random.ts";
import type { World } from "./world.ts";

interface Setting {
  readonly world: World;
  readonly network: VirtualNetwork;
  readonly random: Random;
}

/** Begins a spell, and returns what ends it. */
type Trouble = (setting: Setting) => () => void;

function interfering(interferenceFor: (setting: Setting) => Interference): Trouble {
  return (setting) => {
    const interference = interferenceFor(setting);
    setting.network.interferences.add(interference);
    return () => setting.network.interferences.delete(interference);
  };
}

function lose(world: World, packet: Packet, cause: "lost" | "partitioned" | "censored"): void {
  packet.copies = 0;
  world.count(cause);
}

function voteIn({ message }: Packet): Vote | undefined {
  if (message.type === "proposal") return message.proposal.vote;
  return message.type === "vote" ? message.vote : undefined;
}

/** Stays down for a moment, which finds the others still in its round, or long enough to fall behind. */
function restartLater({ world, random }: Setting, machine: Machine): void {
  world.time.after(random.between(0, random.pick([30, 300, 2000])), () => machine.start());
}

const NOTHING_TO_END = () => {};

export const TROUBLES = {
  delay: interfering(({ world, network, random }) => {
    const slow = new Set(random.some(network.machines));
    const delayMs = random.between(20, 600);
    return (packet) => {
      if (!slow.has(packet.from) && !slow.has(packet.to)) return;
      packet.delayMs += delayMs;
      world.count("delayed");
    };
  }),

  loss: interfering(({ world, random }) => {
    const share = random.between(0.05, 0.5);
    return (packet) => random.chance(share) && lose(world, packet, "lost");
  }),

  duplication: interfering(({ world, random }) => (packet) => {
    if (!random.chance(0.2)) return;
    packet.copies = 2;
    world.count("duplicated");
  }),

  reordering: interfering(({ world, random }) => {
    const maxDelayMs = random.pick([30, 200, 800]);
    return (packet) => {
      if (!random.chance(0.5)) return;
      packet.delayMs += random.between(0, maxDelayMs);
      packet.isInOrder = false;
      world.count("reordered");
    };
  }),

  /** The connections stay open, and it may hold in one direction only. */
  "silent partition": interfering(({ world, network, random }) => {
    const side = new Set(random.some(network.machines, 0.35));
    const isOneWay = random.chance(0.3);
    return (packet) => {
      const crosses = side.has(packet.from) !== side.has(packet.to);
      if (crosses && (!isOneWay || side.has(packet.from))) lose(world, packet, "partitioned");
    };
  }),

  partition({ network, random }) {
    const side = new Set(random.some(network.machines, 0.35));
    const barrier = (a: Machine, b: Machine) => side.has(a) && !side.has(b);
    network.barriers.add(barrier);
    network.rewire();
    return () => {
      network.barriers.delete(barrier);
      network.rewire();
    };
  },

  /**
   * Keeps chosen votes from chosen nodes, whoever relays them, and holds back final blocks. So some nodes lock or decide
   * while the others move on, which plain loss seldom brings about.
   */
  censorship: interfering(({ world, random }) => {
    const shares = {
      proposal: random.pick([0, 0.25]),
      prevote: random.pick([0, 0.2]),
      precommit: random.pick([0, 0.3]),
    };
    const isCensored = new Map<string, boolean>();
    return (packet) => {
      if (packet.message.type === "get-blocks") lose(world, packet, "censored");
      const vote = voteIn(packet);
      if (!vote) return;
      const slot = `${packet.to.name} ${vote.height} ${vote.round} ${vote.type} ${vote.validator}`;
      if (!isCensored.has(slot)) isCensored.set(slot, random.chance(shares[vote.type]));
      if (isCensored.get(slot)) lose(world, packet, "censored");
    };
  }),

  "slow disk"({ network, random }) {
    const machine = random.pick(network.machines);
    machine.maxDiskDelayMs += 150;
    return () => {
      machine.maxDiskDelayMs -= 150;
    };
  },

  "clock jump"({ world, network, random }) {
    for (const machine of random.some(network.machines)) {
      world.count("clock jump");
      machine.setClock();
    }
    return NOTHING_TO_END;
  },

  crashes(setting) {
    const { network, random } = setting;
    for (const machine of random.some(network.machines, 0.4)) {
      machine.crashAfter(random.integer(0, 10 * network.machines.length), () => restartLater(setting, machine));
    }
    return NOTHING_TO_END;
  },

  /** It follows an effect, since at a moment picked by the clock the machines would mostly be idle. */
  "power cut"(setting) {
    const { world, network, random } = setting;
    random.pick(network.machines).crashAfter(random.integer(0, 10 * network.machines.length), () => {
      world.count("crash of all");
      for (const machine of network.machines) {
        machine.crash();
        restartLater(setting, machine);
      }
    });
    return NOTHING_TO_END;
  },

  /** Recovery from a damaged store. A block that no other honest node holds cannot be recovered, so it is spared. */
  wipe(setting) {
    const { world, network, random } = setting;
    const machine = random.pick(network.machines);
    machine.crashAfter(random.integer(0, 10 * network.machines.length), () => {
      const others = network.machines.filter((other) => other !== machine && other.role.isHonest);
      const losesOnlyShares = machine.beaconShares.length > 0 && random.chance(0.4);
      if (!losesOnlyShares && others.some(({ disk }) => disk.blocks.length >= machine.disk.blocks.length)) {
        world.count("wipe");
        machine.disk.blocks = [];
      }
      if (losesOnlyShares || (machine.beaconShares.length > 0 && random.chance(0.5))) machine.beaconShares = [];
      restartLater(setting, machine);
    });
    return NOTHING_TO_END;
  },
} satisfies Record<string, Trouble>;

export type TroubleName = keyof typeof TROUBLES;

export function scheduleStorm(
  world: World,
  network: VirtualNetwork,
  names: readonly TroubleName[],
  endMs: number,
): void {
  const { time, trace } = world;
  const random = world.random("storm");
  for (let atMs = random.between(0, 800); atMs < endMs; atMs += random.between(50, 800)) {
    const name = random.pick(names);
    const untilMs = Math.min(endMs, atMs + random.between(200, 2000));
    time.at(atMs, () => {
      trace?.(`${name} until ${untilMs.toFixed(1)}`);
      time.at(untilMs, TROUBLES[name]({ world, network, random }));
    });
  }
  time.at(endMs, () => {
    trace?.("the storm is over");
    for (const machine of network.machines) machine.heal();
  });
}
