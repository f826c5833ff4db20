import type { Dealing, FinalBlock, Validator } from "@softbid/chain";
import { cheapSum, interpolateKeys } from "@softbid/chain/testing";
import type { Hex } from "@softbid/crypto";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

/** A cheap signature or ciphertext begins with its message. */
const messageOf = (hidden: Hex) => hidden.slice(0, 64);

/**
 * Nobody can know a block's beacon before the block before it is final. That takes two things: a key that the cheats
 * cannot work out, and honest members who keep their shares of each beacon until then.
 */
export class BeaconSecrecy implements Observer {
  readonly #world: World;
  /** By what it signs, how many blocks were final when the first honest share left. */
  readonly #sharedAt = new Map<Hex, number>();
  readonly #keys = new Set<Hex | undefined>();
  #dealings: Dealing[] = [];

  constructor(world: World) {
    this.#world = world;
  }

  sent({ role, index, disk }: Machine, message: Message): void {
    if (!role.isHonest || message.type !== "statement" || message.statement.validator !== index) return;
    const subject = messageOf(message.statement.beaconShare);
    if (!this.#sharedAt.has(subject)) this.#sharedAt.set(subject, disk.blocks.length);
  }

  extended({ block }: FinalBlock): void {
    const world = this.#world;
    const { height, beacon } = block.header;
    const sharedAt = this.#sharedAt.get(messageOf(beacon)) ?? height;
    if (!world.head.validatorsAt(height).beaconKey) {
      if (block.pack.length > 0) world.fail("no early beacon", `block ${height} packs bids, and there is no key`);
    } else if (sharedAt < height - 1) {
      world.fail("no early beacon", `an honest share of beacon ${height} left after block ${sharedAt}`);
    }
    this.#dealings.push(...(block.acts?.filter((act) => act.type === "dealing") ?? []));
    if (world.head.governance.handovers.at(-1)?.from === height + 1) this.#checkKey(height + 1);
  }

  #checkKey(from: number): void {
    const world = this.#world;
    const { members, quorum, beaconKey } = world.head.validatorsAt(from);
    const fail = (detail: string) => world.fail("no early beacon", `the key from height ${from} ${detail}`);
    // Those who have left may tell all that they know.
    if (this.#keys.has(beaconKey)) fail("is an old one");
    this.#keys.add(beaconKey);

    // What a dealer gave the honest members, it knows. So if the key is the sum of those secrets, nobody steered it.
    const dealings = this.#dealings.filter(({ attempt }) => attempt === this.#dealings.at(-1)?.attempt);
    const honest = members.flatMap(({ index }, at) => (world.isHonest(index) ? { index, at } : []));
    const sum = dealings
      .map(({ shares }) => interpolateKeys(honest.map(({ index, at }) => ({ index, key: messageOf(shares[at]) }))))
      .reduce((total, secret) => cheapSum(total, Number.parseInt(secret, 16)));
    if (sum !== beaconKey || dealings.length < members.length) fail("is not the sum of every member's secret");

    const keyOf = (some: readonly Validator[]) =>
      interpolateKeys(some.map(({ index, beaconKey }) => ({ index, key: beaconKey as Hex })));
    for (let count = 1; count < quorum; count++) {
      if (keyOf(members.slice(0, count)) === beaconKey) fail(`is known to ${count} of its ${members.length} members`);
    }
  }
}
