import type { ChainIdentity, Signers } from "@softbid/chain";
import {
  blockHashOf,
  CERTIFICATE,
  CERTIFIED_BLOCK,
  COMMITMENT,
  certifies,
  genesisHashOf,
  HEADER,
  packLeaves,
  parseGenesis,
  transactionId,
  versionOf,
} from "@softbid/chain";
import { fromHex, hashLeaf, merkleRoot, rootFromPath, type SignatureScheme, signatures } from "@softbid/crypto";
import type { Caller } from "./caller.ts";
import { KnownSets } from "./known-sets.ts";
import type { PackProof } from "./views.ts";

/** Where a commitment provably is. */
export interface Packed {
  readonly height: number;
  readonly blockHash: string;
  readonly position: number;
}

class FalseProofError extends Error {
  constructor(id: string) {
    super(`the node's proof that ${id} was packed is false. Use another node.`);
  }
}

/** The hash is worked out here, so a node that lies about the validators gets signatures that are worthless elsewhere. */
export async function fetchIdentity(client: Caller, scheme: SignatureScheme = signatures): Promise<ChainIdentity> {
  const genesis = parseGenesis(await client.call("genesis"), "the node's genesis is not usable");
  return { genesis, genesisHash: genesisHashOf(genesis), signatures: scheme };
}

/**
 * Checks the Merkle path to the header's pack root, and a quorum's signatures on that header. Under rules version 1 that
 * proves the block, but the position only with `provePosition`.
 */
export async function checkPackProof(
  node: Caller,
  chain: ChainIdentity,
  id: string,
  proof: PackProof,
): Promise<Packed> {
  const sets = KnownSets.of(chain);
  let packed = provenBy(proof, id, chain, sets.signers);
  // A set that is new to us may have signed it. An update that was under way already may end just short of that set.
  for (let tries = 0; !packed && tries < 2 && versionOf(chain.genesis).takesChanges; tries++) {
    await sets.update(node);
    packed = provenBy(proof, id, chain, sets.signers);
  }
  if (!packed) throw new FalseProofError(id);
  return packed;
}

function provenBy(proof: PackProof, id: string, chain: ChainIdentity, signers: Signers): Packed | undefined {
  try {
    const commitment = fromHex(proof.commitment);
    const header = HEADER.decode(fromHex(proof.header));
    const { height } = header;
    const blockHash = blockHashOf(header);
    const treeRoot = rootFromPath(hashLeaf(commitment), proof);
    if (
      transactionId(chain.genesisHash, COMMITMENT.decode(commitment)) === id &&
      treeRoot !== undefined &&
      versionOf(chain.genesis).packRoot(proof.size, treeRoot) === header.packRoot &&
      certifies(signers, CERTIFICATE.decode(fromHex(proof.certificate)), {
        type: "precommit",
        height,
        value: blockHash,
      })
    ) {
      return { height, blockHash, position: proof.index };
    }
  } catch {
    // A proof that cannot be decoded is as false as any other.
  }
  return undefined;
}

/** A version 1 pack root does not fix the pack's size, so one path fits many positions, and only the whole pack tells. */
export async function provePosition(client: Caller, chain: ChainIdentity, id: string, packed: Packed): Promise<Packed> {
  if (versionOf(chain.genesis).provesPositions) return packed;
  const [encoded] = await client.call("rawBlocks", { from: packed.height });
  try {
    const { header, pack } = CERTIFIED_BLOCK.decode(fromHex(encoded)).block;
    if (blockHashOf(header) === packed.blockHash && merkleRoot(packLeaves(pack)) === header.packRoot) {
      const position = pack.findIndex((commitment) => transactionId(chain.genesisHash, commitment) === id);
      if (position >= 0) return { ...packed, position };
    }
  } catch {
    // As above.
  }
  throw new FalseProofError(id);
}

/** Proves where in a final block a transaction's commitment is. Give `genesisHash` to trust the node for nothing. */
export async function provePacked(client: Caller, id: string, genesisHash?: string): Promise<Packed> {
  const chain = await fetchIdentity(client);
  if (genesisHash !== undefined && genesisHash !== chain.genesisHash) {
    throw new Error("the node runs a chain with another genesis. Use another node.");
  }
  const wanted = id.toLowerCase().replace(/^0x/, "");
  const packed = await checkPackProof(client, chain, wanted, await client.call("proof", { id: wanted }));
  if ((await provePosition(client, chain, wanted, packed)).position !== packed.position) throw new FalseProofError(id);
  return packed;
}
