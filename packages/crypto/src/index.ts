/** What runs anywhere. In Node, the package's entry is node.ts, which adds to this. */
export { signatures } from "#signature";
export { ADDRESS_BYTES, type Address, addressOf, formatAddress, parseAddress } from "./address.ts";
export {
  BEACON_BYTES,
  BEACON_KEY_BYTES,
  BEACON_SECRET_BYTES,
  type BeaconScheme,
  type KeyGenerationScheme,
} from "./beacon.ts";
export { commitTo, randomSalt, SALT_BYTES } from "./commitment.ts";
export {
  ENCRYPTION_KEY_BYTES,
  ENCRYPTION_OVERHEAD_BYTES,
  type EscrowScheme,
  escrowScheme,
  LOCK_OVERHEAD_BYTES,
  PIECE_BYTES,
} from "./escrow.ts";
export { domainHasher, sha256, uint32Hex } from "./hash.ts";
export { allocate, fromHex, type Hex, isHex, readHex, toHex, viewOf, writeHex } from "./hex.ts";
export { compressedKey, type KeyPair, keyPairOf, randomSecretKey } from "./keys.ts";
export { hashLeaf, type InclusionProof, inclusionProver, merkleRoot, rootFromPath, verifyInclusion } from "./merkle.ts";
export { MerkleTree, type TreeUpdate } from "./merkle-tree.ts";
export { lowSignature, PUBLIC_KEY_BYTES, SIGNATURE_BYTES, type SignatureScheme } from "./signature.ts";
