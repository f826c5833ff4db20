import { EventEmitter, once } from "node:events";
import { genesisHashOf } from "@softbid/chain";
import { pino } from "pino";
import { randomPeerKey } from "../../../packages/node/src/network/peer-key.ts";
import { PeerNetwork } from "../../../packages/node/src/network/peer-network.ts";
import { MESSAGE } from "../../../packages/node/src/replica/messages.ts";

const HOLDS_NOTHING = { hasProposal: false, statements: [], prevotes: [], precommits: [] };

/** A peer that notes all that the validators sign. Slashes would miss a signature that only killed nodes had seen. */
export class Wiretap {
  /** Each slot in which a validator signed two different things. */
  conflicts = [];
  #signed = new Map();
  #events = new EventEmitter();
  #peers;

  /** Call before the nodes start, so that they dial it. */
  static async on(network) {
    const tap = new Wiretap();
    tap.#peers = new PeerNetwork({
      wire: MESSAGE,
      genesisHash: genesisHashOf(network.genesis),
      rulesVersion: network.genesis.rulesVersion,
      secretKey: await randomPeerKey(),
      listen: "/ip4/127.0.0.1/tcp/0",
      peers: [],
      log: pino({ level: "silent" }),
      onFault: (error) => tap.#events.emit("error", error),
    });
    await tap.#peers.start({ peerUp() {}, peerDown() {}, receive: (delivery) => tap.#receive(delivery) });
    network.flags.push("--peer", tap.#peers.address);
    return tap;
  }

  get signatures() {
    return this.#signed.size;
  }

  /** The next `statement`, `proposal`, `prevote` or `precommit` of a validator that reaches it, new or resent. */
  async next(type, validator) {
    const [signed] = await once(this.#events, `${type} ${validator}`);
    return signed;
  }

  stop() {
    return this.#peers.stop();
  }

  #receive({ peer, message, judged }) {
    judged?.("ignore");
    if (message.type === "status") {
      // So the peer sends again whatever it signed before this link was up.
      const { height, round } = message.status;
      this.#peers.send([peer], { type: "status", status: { height, round, ...HOLDS_NOTHING } });
    }
    const signed = message.statement ?? message.vote ?? message.proposal?.vote;
    if (signed) this.#note(signed);
  }

  #note(signed) {
    const { type = "statement", validator, height, round = 0, value, pending, reveals } = signed;
    const slot = `validator ${validator} signed two ${type}s at height ${height}, round ${round}`;
    const content = JSON.stringify([value, pending, reveals]);
    if (!this.#signed.has(slot)) this.#signed.set(slot, content);
    if (this.#signed.get(slot) !== content && !this.conflicts.includes(slot)) this.conflicts.push(slot);
    this.#events.emit(`${type} ${validator}`, signed);
  }
}
