import type { Chain, ValidatorKeys } from "@softbid/chain";
import type { Hex } from "@softbid/crypto";

/** Those of a validator, or of a node that may become one. */
export interface OwnKeys {
  readonly secretKey: Hex;
  /** Only a founder whose keys were dealt has one. */
  readonly beaconSecretKey?: Hex;
}

/** This node's share of a beacon key that the validators made. */
export interface BeaconShare {
  readonly attempt: number;
  readonly publicKey: Hex;
  readonly secretKey: Hex;
}

/** Who this node is on the chain. It follows from the node's public key, and changes with the set. */
export class Seat {
  readonly secretKey: Hex | undefined;
  readonly publicKey: Hex | undefined;
  readonly #chain: Chain;
  readonly #dealt: Hex | undefined;
  #shares: readonly BeaconShare[];

  constructor(chain: Chain, own?: OwnKeys, shares: readonly BeaconShare[] = []) {
    this.secretKey = own?.secretKey;
    this.publicKey = own && chain.signatures.publicKeyOf(own.secretKey);
    this.#chain = chain;
    this.#dealt = own?.beaconSecretKey;
    this.#shares = shares;
  }

  /** From when it joins, even after it has left. */
  get index(): number | undefined {
    return this.#chain.roster.find(({ publicKey }) => publicKey === this.publicKey)?.index;
  }

  get isMember(): boolean {
    return this.#chain.validators.member(this.index ?? -1) !== undefined;
  }

  /** Only while it can sign the next block. */
  get keys(): ValidatorKeys | undefined {
    const { validators, governance } = this.#chain;
    const { secretKey } = this;
    const { index, beaconKey } = validators.member(this.index ?? -1) ?? {};
    if (index === undefined || secretKey === undefined) return undefined;
    if (beaconKey === undefined) return { index, secretKey };
    const beaconSecretKey = governance.handovers.length === 0 ? this.#dealt : this.shareFor(beaconKey)?.secretKey;
    return beaconSecretKey ? { index, secretKey, beaconSecretKey } : undefined;
  }

  get trouble(): string | undefined {
    if (!this.isMember || this.keys) return undefined;
    return "this validator lacks its share of the beacon key. It works that out again as it starts, unless it has pruned the blocks that made the key. If so, restore beacon-keys.json, or delete its chain folder and sync in full.";
  }

  shareFor(publicKey: Hex): BeaconShare | undefined {
    return this.#shares.find((share) => share.publicKey === publicKey);
  }

  /** Returns all that must be saved. Only the shares of attempts that lapsed, or that a devnet reverted, are let go. */
  keep(share: BeaconShare): readonly BeaconShare[] {
    const { handovers } = this.#chain.governance;
    const isNeeded = ({ attempt, publicKey }: BeaconShare) =>
      attempt > share.attempt || handovers.some(({ memberKeys }) => memberKeys.includes(publicKey));
    this.#shares = [...this.#shares.filter(isNeeded), share];
    return this.#shares;
  }
}
