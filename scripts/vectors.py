"""Prints docs/reference/vectors.json from docs/reference/encodings.md, with none of Softbid's code.

    pip install cryptography==48.0.0
    python3 scripts/vectors.py > docs/reference/vectors.json
"""

import json
import struct
from hashlib import sha256

from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, utils
from cryptography.hazmat.primitives.asymmetric.x25519 import X25519PrivateKey, X25519PublicKey
from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.kdf.hkdf import HKDF, HKDFExpand
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

ORDER = 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFEBAAEDCE6AF48A03BBFD25E8CD0364141
ALPHABET = "qpzry9x8gf2tvdw0s3jn54khce6mua7l"


def uint(size):
    return lambda value: int(value).to_bytes(size, "big")


u8, u16, u32, u48, u128 = map(uint, (1, 2, 4, 6, 16))


def text(value):
    return u8(len(value)) + value.encode()


def listed(items):
    return u32(len(items)) + b"".join(items)


def H(name, *parts):
    return sha256(b"softbid/" + name.encode() + b"\0" + b"".join(parts)).digest()


def arbitrary(label, size=32):
    return (sha256(label.encode()).digest() * 3)[:size]


# Keys and addresses


def bech32m(data):
    number = int.from_bytes(data, "big")
    words = [number >> shift & 31 for shift in range(155, -1, -5)]
    check = 1
    for value in [letter >> 5 for letter in b"sb"] + [0] + [letter & 31 for letter in b"sb"] + words + [0] * 6:
        top, check = check >> 25, (check & 0x1FFFFFF) << 5 ^ value
        for bit, generator in enumerate((0x3B6A57B2, 0x26508E6D, 0x1EA119FA, 0x3D4233DD, 0x2A1462B3)):
            check ^= generator * (top >> bit & 1)
    checksum = [(check ^ 0x2BC830A3) >> shift & 31 for shift in range(25, -1, -5)]
    return "sb1" + "".join(ALPHABET[word] for word in words + checksum)


class Key:
    def __init__(self, secret):
        self.secret = secret
        self.private = ec.derive_private_key(int.from_bytes(secret, "big"), ec.SECP256K1())
        self.public = self.private.public_key().public_bytes(Encoding.X962, PublicFormat.CompressedPoint)
        self.address = H("address", self.public)[:20]
        self.encryption = derive_key(H("encryption-key", secret)).public_key().public_bytes_raw()

    def sign(self, digest):
        scheme = ec.ECDSA(utils.Prehashed(hashes.SHA256()), deterministic_signing=True)
        r, s = utils.decode_dss_signature(self.private.sign(digest, scheme))
        return uint(32)(r) + uint(32)(min(s, ORDER - s))


# HPKE, spelled out because a library would choose the ephemeral key itself

KEM, SUITE = b"KEM\x00\x20", b"HPKE\x00\x20\x00\x01\x00\x01"


def extract(suite, salt, label, material):
    return HKDF.extract(hashes.SHA256(), salt, b"HPKE-v1" + suite + label + material)


def expand(suite, key, label, info, size):
    return HKDFExpand(hashes.SHA256(), size, u16(size) + b"HPKE-v1" + suite + label + info).derive(key)


def derive_key(seed):
    return X25519PrivateKey.from_private_bytes(expand(KEM, extract(KEM, b"", b"dkp_prk", seed), b"sk", b"", 32))


def hpke_seal(ephemeral_secret, recipient, info, message):
    ephemeral = X25519PrivateKey.from_private_bytes(ephemeral_secret)
    enc = ephemeral.public_key().public_bytes_raw()
    agreed = ephemeral.exchange(X25519PublicKey.from_public_bytes(recipient))
    shared = expand(KEM, extract(KEM, b"", b"eae_prk", agreed), b"shared_secret", enc + recipient, 32)
    context = b"\0" + extract(SUITE, b"", b"psk_id_hash", b"") + extract(SUITE, b"", b"info_hash", info)
    secret = extract(SUITE, shared, b"secret", b"")
    key, nonce = expand(SUITE, secret, b"key", context, 16), expand(SUITE, secret, b"base_nonce", context, 12)
    return enc + AESGCM(key).encrypt(nonce, message, None)


# Merkle trees, by RFC 6962's recursive definition


def split(leaves):
    half = 1 << (len(leaves) - 1).bit_length() - 1
    return leaves[:half], leaves[half:]


def tree_root(leaves):
    if len(leaves) < 2:
        return sha256(b"\0" + leaves[0] if leaves else b"").digest()
    return sha256(b"\1" + b"".join(map(tree_root, split(leaves)))).digest()


def tree_path(leaves, index):
    if len(leaves) == 1:
        return []
    left, right = split(leaves)
    if index < len(left):
        return tree_path(left, index) + [tree_root(right)]
    return tree_path(right, index - len(left)) + [tree_root(left)]


def inclusion(leaves, index):
    return {"index": index, "size": len(leaves), "path": tree_path(leaves, index)}


# The genesis

# The first two accounts of every devnet.
ALICE = Key(bytes.fromhex("ac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80"))
BOB = Key(bytes.fromhex("59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d"))
VALIDATORS = [Key(arbitrary(f"validator {index}")) for index in range(5)]
FOUNDERS = VALIDATORS[:4]
FUNDED = [(ALICE.address, 10**24), (BOB.address, 5_000_000)]


def terms(options):
    return u8(len(options)) + b"".join(text(name) + struct.pack(">d", options[name]) for name in sorted(options))


VERSION_1_PARAMS = [
    ("chainId", text, "vectors"),
    ("mechanism", text, "plateau"),
    ("ruleOptions", terms, {"step": 0.1, "Hold": 8}),
    ("blockSize", u32, 50),
    ("maxBid", u128, "1000000"),
    ("deposit", u128, "2000000"),
    ("forfeitBps", u16, 10000),
    ("blockReward", u128, "2398729"),
    ("stake", u128, "400000000"),
    ("minStake", u128, "200000000"),
    ("slashBps", u16, 500),
    ("droppedRevealsBps", u16, 400),
    ("ignoredCommitmentsBps", u16, 300),
    ("blame", lambda blame: u8(blame == "literal"), "literal"),
    ("maxPack", u32, 20000),
    ("maxPerAccount", u32, 256),
    ("blockTimeMs", u32, 1000),
    ("revealWindowMs", u32, 2000),
    ("proposeTimeoutMs", u32, 5000),
    ("voteTimeoutMs", u32, 600),
]


def card_of(key, index):
    address = f"/ip4/192.0.2.{index + 1}/tcp/9645/p2p/12D3KooWExample{index + 1}"
    comet, node = arbitrary(f"comet {index}"), arbitrary(f"node {index}")
    signed = key.public + key.encryption + text(address) + comet + node + u16(9646)
    signature = key.sign(H("card", signed))
    fields = {"publicKey": key.public, "encryptionKey": key.encryption, "peerAddress": address}
    fields |= {"cometValidatorKey": comet, "cometNodeKey": node, "cometPort": 9646, "signature": signature}
    return fields, signed + signature


def genesis_of(version, from_cards=False):
    """One from cards also has every optional field."""
    params = {name: value for name, _, value in VERSION_1_PARAMS}
    beacon_key = bytes(48) if from_cards else arbitrary("beacon key", 48)
    shares = [bytes(48) if from_cards else arbitrary(f"share key {index}", 48) for index in range(4)]
    validators = [{"publicKey": key.public, "beaconKey": share} for key, share in zip(FOUNDERS, shares)]
    encoded = u32(version) + b"".join(encode(value) for _, encode, value in VERSION_1_PARAMS) + beacon_key
    encoded += listed([each["publicKey"] + each["beaconKey"] for each in validators])
    encoded += listed([address + u128(balance) for address, balance in FUNDED])
    if version >= 2:
        params |= {"entryFee": "5", "thresholdBase": 200, "grants": True}
        params |= {"ruleHash": arbitrary("rule")} if from_cards else {}
        encoded += u128(5) + u32(200) + u8(True) + u8(from_cards) + params.get("ruleHash", b"")
    if version >= 3:
        params |= {"maxPatience": 64} | ({"ruleTakesSizes": True} if from_cards else {})
        validators = [each | {"encryptionKey": key.encryption} for each, key in zip(validators, FOUNDERS)]
        encoded += u16(64) + u8(from_cards) + listed([key.encryption for key in FOUNDERS])
    if from_cards:
        validators, cards = zip(*(card_of(key, index) for index, key in enumerate(FOUNDERS)))
        encoded += listed(cards) + u8(True)
    accounts = [{"address": bech32m(address), "balance": str(balance)} for address, balance in FUNDED]
    extra = {"engine": "cometbft"} if from_cards else {"beaconKey": beacon_key}
    genesis = {"rulesVersion": version, "params": params, **extra, "validators": validators, "accounts": accounts}
    return {"genesis": genesis, "encoded": encoded, "genesisHash": H("genesis", encoded)}


# Bids


def bid_of(genesis_hash, position, slots=1, patience=0, memo=""):
    nonce, expiry, amount, bid, tip = 7 + position, 300, 2**70 + 1, 900_000, 25
    salt = arbitrary(f"salt {position}")
    fields = BOB.address + u128(amount) + u128(bid) + u128(tip)
    tail = u8(len(memo.encode())) + memo.encode() if memo else b""
    sealed = H("commitment", genesis_hash, ALICE.address, u32(nonce), fields, tail, salt)
    shape = [slots, patience] if patience else [slots] if slots > 1 else []
    signed = ALICE.public + u32(nonce) + u32(expiry) + sealed
    tx_id = H("signed-commitment", genesis_hash, signed, *map(u32, shape))
    prefix = [b"", b"\xff", b"\xfe"][len(shape)] + b"".join(map(u16, shape))
    given = {"secretKey": ALICE.secret, "recipient": bech32m(BOB.address), "amount": str(amount), "bid": str(bid)}
    given |= {"tip": str(tip), "memo": memo, "salt": salt, "nonce": nonce, "expiry": expiry}
    given |= {"slots": slots, "patience": patience, "position": position}
    return {
        "given": given,
        "opening": fields + salt + tail,
        "hash": sealed,
        "id": tx_id,
        "commitment": prefix + signed + ALICE.sign(tx_id),
        "reveal": (b"\xfe" if memo else b"") + u32(position) + fields + salt + tail,
    }


def gf_multiply(a, b):
    product = 0
    for bit in range(8):
        product ^= a * (b >> bit & 1)
        a = a << 1 ^ 0x11B * (a >> 7)
    return product


def envelope_of(bid):
    key, slopes, tx_id = arbitrary("envelope key"), arbitrary("coefficients"), bid["id"]
    locked = AESGCM(key).encrypt(bytes(12), (u8(len(bid["opening"])) + bid["opening"]).ljust(176, b"\0"), None)
    pieces = [bytes(byte ^ gf_multiply(slope, x) for byte, slope in zip(key, slopes)) + u8(x) for x in (1, 2, 3, 4)]
    ephemeral = [arbitrary(f"ephemeral {index}") for index in range(4)]
    sealed = [
        u16(index) + H("envelope-piece", tx_id, u32(index), piece) + hpke_seal(secret, to.encryption, tx_id, piece)
        for index, (piece, secret, to) in enumerate(zip(pieces, ephemeral, FOUNDERS))
    ]
    body = u8(True) + locked + listed(sealed)
    digest = H("envelope", tx_id, body)
    return {
        "given": {"bid": bid["given"]["position"], "key": key, "coefficients": slopes, "ephemeralKeys": ephemeral},
        "pieces": pieces,
        "hash": digest,
        "envelope": bid["commitment"][:-64] + ALICE.sign(digest) + body,
        "receipts": [each.sign(H("envelope-receipt", digest)) for each in FOUNDERS],
    }


# Blocks


def set_hash(beacon_key, indexes):
    members = (u32(index) + VALIDATORS[index].public + VALIDATORS[index].encryption for index in indexes)
    return H("validator-set", beacon_key, *members)


def certified(genesis_hash, height, signers, **roots):
    """A header of version 3 is one with a nextSetHash."""
    names = ["parent", "packRoot", "revealsRoot", "statementsRoot", "evidenceRoot", "beacon", "resultRoot", "stateRoot"]
    names += ["actsRoot", "nextSetHash"] if "nextSetHash" in roots else []
    parts = {name: roots.get(name, arbitrary(name, 96 if name == "beacon" else 32)) for name in names}
    fields = {"height": height, "round": 1, "miner": 2, "timeMs": 1_800_000_000_123, **parts}
    header = b"\xfe" * ("nextSetHash" in roots) + u32(height) + u32(1) + u16(2) + u48(fields["timeMs"])
    header += b"".join(parts.values())
    block_hash = H("header", header)
    digests = [H("vote", genesis_hash, u8(2), u32(height), u32(3), u16(index), block_hash) for index in signers]
    votes = [u16(index) + VALIDATORS[index].sign(digest) for index, digest in zip(signers, digests)]
    block = {"fields": fields, "blockHash": block_hash, "voteDigests": digests}
    return block, {"header": header, "certificate": u32(3) + listed(votes)}


def handover_of(genesis_hash):
    """Validator 4 takes the place of validator 1 from height 21."""
    indexes, beacon_key = [0, 2, 3, 4], arbitrary("next beacon key", 48)
    next_hash = set_hash(beacon_key, indexes)
    _, signed = certified(genesis_hash, 20, [0, 1, 2], nextSetHash=next_hash)
    members = [u16(index) + VALIDATORS[index].public + VALIDATORS[index].encryption for index in indexes]
    block, later = certified(genesis_hash, 21, [0, 3, 4], nextSetHash=next_hash)
    return {
        "setChange": signed["header"] + signed["certificate"] + listed(members) + beacon_key,
        "setHash": next_hash,
        "nextBlock": block | later,
    }


def chain_of(version):
    chain = genesis_of(version)
    genesis_hash = chain["genesisHash"]
    shapes = [{}, {}, {}] + [{"slots": 3}] * (version >= 2)
    shapes += [{"memo": "order 17, café"}, {"slots": 2, "patience": 9, "memo": "x" * 64}, {"patience": 1}] * (version >= 3)
    bids = [bid_of(genesis_hash, position, **shape) for position, shape in enumerate(shapes)]
    pack = [bid["commitment"] for bid in bids]
    funds = [(ALICE, 10**24 - 5, 2_000_000, 8), (BOB, 5_000_000, 0, 0), (FOUNDERS[2], 2_398_729, 0, 0)]
    accounts = [
        u32(index) + key.address + u128(balance) + u128(locked) + u32(nonce)
        for index, (key, balance, locked, nonce) in enumerate(funds)
    ]
    ledger = arbitrary("ledger", 32 if version >= 3 else 90)
    roots = {
        "packRoot": H("pack", u32(len(pack)), tree_root(pack)) if version >= 2 else tree_root(pack),
        "stateRoot": H("state", tree_root(accounts), ledger),
    }
    roots |= {"nextSetHash": set_hash(chain["genesis"]["beaconKey"], range(4))} if version >= 3 else {}
    block, signed = certified(genesis_hash, 12, [0, 1, 3], **roots)
    chain |= {
        "bids": bids,
        "block": block,
        "packProof": {"commitment": pack[2], **signed, **inclusion(pack, 2)},
        "account": {"address": bech32m(ALICE.address), "balance": str(funds[0][1]), "locked": "2000000", "nonce": 8},
        "balanceProof": {"account": accounts[0], "ledger": ledger, **signed, **inclusion(accounts, 0)},
    }
    return chain | ({"escrow": envelope_of(bids[4]), "handover": handover_of(genesis_hash)} if version >= 3 else {})


def key_vector(key):
    digest = H("example", b"\1\2\3")
    return {
        "secretKey": key.secret,
        "publicKey": key.public,
        "address": key.address,
        "addressText": bech32m(key.address),
        "stakeAddress": H("stake-address", key.public)[:20],
        "encryptionKey": key.encryption,
        "digest": digest,
        "signature": key.sign(digest),
    }


def tree_vector(size):
    leaves = [u8(index) for index in range(size)]
    return {"leaves": leaves, "root": tree_root(leaves), "paths": [tree_path(leaves, at) for at in range(size)]}


vectors = {
    "hash": {"name": "example", "bytes": b"\1\2\3", "hash": H("example", b"\1\2\3")},
    "accounts": [key_vector(key) for key in (ALICE, BOB)],
    "validators": [key_vector(key) for key in VALIDATORS],
    "trees": [tree_vector(size) for size in (0, 1, 2, 5, 7)],
    "chains": [chain_of(version) for version in (1, 2, 3)],
    "fromCards": genesis_of(3, from_cards=True),
}
print(json.dumps(vectors, indent=2, default=bytes.hex))
