import type { ChainIdentity, Header } from "@softbid/chain";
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

const packing = (id: string) => `that ${id} was packed`;

class FalseProofError extends Error {
  constructor(claim: string) {
    super(`the node's proof ${claim} is false. Use another node.`);
  }
}

/** The hash is worked out here, so a node that lies about the validators gets signatures that are worthless elsewhere. */
export async function fetchIdentity(client: Caller, scheme: SignatureScheme = signatures): Promise<ChainIdentity> {
  const genesis = parseGenesis(await client.call("genesis"), "the node's genesis is not usable");
  return { genesis, genesisHash: genesisHashOf(genesis), signatures: scheme };
}

export async function expectedIdentity(client: Caller, genesisHash: string | undefined): Promise<ChainIdentity> {
  const chain = await fetchIdentity(client);
  if (genesisHash === undefined || genesisHash === chain.genesisHash) return chain;
  throw new Error("the node runs a chain with another genesis. Use another node.");
}

/** Gives what `read` finds under a header, if a quorum signed that header. */
export async function checkProof<Proven>(
  node: Caller,
  chain: ChainIdentity,
  proof: { readonly header: string; readonly certificate: string },
  claim: string,
  read: (header: Header, blockHash: string) => Proven | undefined,
): Promise<Proven> {
  const sets = KnownSets.of(chain);
  const check = () => {
    try {
      const header = HEADER.decode(fromHex(proof.header));
      const subject = { type: "precommit", height: header.height, value: blockHashOf(header) } as const;
      const isFinal = certifies(sets.signers, CERTIFICATE.decode(fromHex(proof.certificate)), subject);
      return isFinal ? read(header, subject.value) : undefined;
    } catch {
      // A proof that cannot be decoded is as false as any other.
      return undefined;
    }
  };
  let proven = check();
  // A set that is new to us may have signed it. An update that was under way already may end just short of that set.
  for (let tries = 0; !proven && tries < 2 && versionOf(chain.genesis).takesChanges; tries++) {
    await sets.update(node);
    proven = check();
  }
  if (!proven) throw new FalseProofError(claim);
  return proven;
}

/**
 * Checks the Merkle path to the header's pack root, and a quorum's signatures on that header. Under rules version 1 that
 * proves the block, but the position only with `provePosition`.
 */
export function checkPackProof(
  node: Caller,
  chain: ChainIdentity,
  id: string,
  proof: PackProof,
  earliestPack = 0,
): Promise<Packed> {
  return checkProof(node, chain, proof, packing(id), ({ height, packRoot }, blockHash) => {
    const commitment = fromHex(proof.commitment);
    const treeRoot = rootFromPath(hashLeaf(commitment), proof);
    const isSound =
      height >= earliestPack &&
      transactionId(chain.genesisHash, COMMITMENT.decode(commitment)) === id &&
      treeRoot !== undefined &&
      versionOf(chain.genesis).packRoot(proof.size, treeRoot) === packRoot;
    return isSound ? { height, blockHash, position: proof.index } : undefined;
  });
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
  throw new FalseProofError(packing(id));
}

/** Proves where in a final block a transaction's commitment is. Give `genesisHash` to trust the node for nothing. */
export async function provePacked(client: Caller, id: string, genesisHash?: string): Promise<Packed> {
  const chain = await expectedIdentity(client, genesisHash);
  const wanted = id.toLowerCase().replace(/^0x/, "");
  const packed = await checkPackProof(client, chain, wanted, await client.call("proof", { id: wanted }));
  if ((await provePosition(client, chain, wanted, packed)).position !== packed.position)
    throw new FalseProofError(packing(id));
  return packed;
}
