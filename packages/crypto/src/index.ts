export { ADDRESS_BYTES, type Address, addressOf, formatAddress, parseAddress } from "./address.ts";
export { BEACON_BYTES, BEACON_KEY_BYTES, type BeaconScheme, loadBeacon } from "./beacon.ts";
export { commitTo, randomSalt, SALT_BYTES } from "./commitment.ts";
export { domainHasher, sha256, uint32Hex } from "./hash.ts";
export { fromHex, type Hex, isHex, toHex } from "./hex.ts";
export { type KeyPair, keyPairOf, randomSecretKey } from "./keys.ts";
export { hashLeaf, inclusionProver, merkleRoot, rootFromPath, verifyInclusion } from "./merkle.ts";
export { MerkleTree, type TreeUpdate } from "./merkle-tree.ts";
export { nativeSignatures, PUBLIC_KEY_BYTES, SIGNATURE_BYTES, type SignatureScheme, signatures } from "./signature.ts";
