"""Bids for one transfer on a Softbid chain, and prints its receipt as JSON.

It follows docs/reference/encodings.md and shares no code with Softbid. It needs Python 3.11 or
later. Amounts are in base units.

    pip install -r examples/requirements.txt
    python3 examples/bidder.py http://127.0.0.1:8645 --key-file key.hex --to sb1... --amount 5 --bid 900000

It saves the bid in the current folder until it settles. If it is stopped, run it again there with
the same key, and it finishes that bid instead of making another.
"""

import argparse
import hashlib
import http.client
import io
import json
import os
import secrets
import struct
import sys
import time
import urllib.request
from dataclasses import asdict, dataclass
from pathlib import Path

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, utils
from embit import bech32

CURVE = ec.SECP256K1()
ECDSA = ec.ECDSA(utils.Prehashed(hashes.SHA256()))
NOT_FOUND = -32001
POLL_SECONDS = 0.05
RETRY_SECONDS = 30


class Failure(Exception):
    """What went wrong, in words for the user."""


def require(condition, message):
    if not condition:
        raise Failure(message)


# Notation

unhex = bytes.fromhex


def uint(bits, *values):
    return b"".join(int(value).to_bytes(bits // 8, "big") for value in values)


def read_uint(bits, stream):
    return int.from_bytes(stream.read(bits // 8), "big")


def text(value):
    return uint(8, len(value)) + value.encode("ascii")


def list_of(items):
    return uint(32, len(items)) + b"".join(items)


def sha256(*parts):
    return hashlib.sha256(b"".join(parts)).digest()


def H(name, *parts):
    return sha256(f"softbid/{name}\0".encode(), *parts)


# Keys, signatures and addresses


def read_key(path):
    try:
        secret = unhex(path.read_text().strip().removeprefix("0x"))
        if len(secret) == 32:
            return ec.derive_private_key(int.from_bytes(secret, "big"), CURVE)
    except ValueError:
        pass
    raise Failure(f"{path} must hold a secp256k1 secret key, as 64 hex digits")


def public_key_of(key):
    return key.public_key().public_bytes(serialization.Encoding.X962, serialization.PublicFormat.CompressedPoint)


def sign(key, digest):
    r, s = utils.decode_dss_signature(key.sign(digest, ECDSA))
    return uint(256, r, min(s, CURVE.group_order - s))


def is_signed(public_key, digest, signature):
    r, s = int.from_bytes(signature[:32], "big"), int.from_bytes(signature[32:], "big")
    try:
        ec.EllipticCurvePublicKey.from_encoded_point(CURVE, public_key).verify(
            utils.encode_dss_signature(r, s), digest, ECDSA
        )
    except InvalidSignature:
        return False
    return s <= CURVE.group_order // 2


def address_of(public_key):
    return H("address", public_key)[:20]


def address_text(address):
    return bech32.bech32_encode(bech32.Encoding.BECH32M, "sb", bech32.convertbits(address, 8, 5))


def parse_address(address):
    encoding, prefix, groups = bech32.bech32_decode(address)
    require(
        encoding == bech32.Encoding.BECH32M and prefix == "sb" and len(groups) == 32,
        f"{address} is not a Softbid address, or has a typing mistake",
    )
    return bytes(bech32.convertbits(groups, 5, 8))


# The genesis hash


def genesis_hash(genesis):
    version, params, validators = genesis["rulesVersion"], genesis["params"], genesis["validators"]
    require(version in (1, 2, 3), f"this bidder does not know rules version {version}")

    def numbers(bits, names):
        return uint(bits, *(params[name] for name in names.split()))

    def beacon_key(owner):
        return unhex(owner.get("beaconKey", "00" * 48))

    options = sorted(params["ruleOptions"].items())
    fields = [
        uint(32, version),
        text(params["chainId"]),
        text(params["mechanism"]),
        uint(8, len(options)),
        *(text(name) + struct.pack(">d", value or 0) for name, value in options),
        numbers(32, "blockSize"),
        numbers(128, "maxBid deposit"),
        numbers(16, "forfeitBps"),
        numbers(128, "blockReward stake minStake"),
        numbers(16, "slashBps droppedRevealsBps ignoredCommitmentsBps"),
        uint(8, params["blame"] == "literal"),
        numbers(32, "maxPack maxPerAccount blockTimeMs revealWindowMs proposeTimeoutMs voteTimeoutMs"),
        beacon_key(genesis),
        list_of([unhex(each["publicKey"]) + beacon_key(each) for each in validators]),
        list_of([parse_address(each["address"]) + uint(128, each["balance"]) for each in genesis["accounts"]]),
    ]
    if version >= 2:
        fields += [numbers(128, "entryFee"), numbers(32, "thresholdBase"), uint(8, params.get("grants", False))]
        fields += [uint(8, "ruleHash" in params), unhex(params.get("ruleHash", ""))]
    if version >= 3:
        fields += [numbers(16, "maxPatience"), uint(8, params.get("ruleTakesSizes", False))]
        fields += [list_of([unhex(each["encryptionKey"]) for each in validators if "encryptionKey" in each])]
    if "beaconKey" not in genesis:
        fields += [list_of([card(each) for each in validators]), uint(8, genesis.get("engine") == "cometbft")]
    return H("genesis", *fields)


def card(validator):
    return (
        unhex(validator["publicKey"] + validator["encryptionKey"])
        + text(validator["peerAddress"])
        + unhex(validator["cometValidatorKey"] + validator["cometNodeKey"])
        + uint(16, validator["cometPort"])
        + unhex(validator["signature"])
    )


# A bid


@dataclass
class Bid:
    recipient: str
    amount: int
    bid: int
    tip: int
    memo: str
    slots: int
    patience: int
    nonce: int
    expiry: int
    salt: str

    def transfer(self):
        return parse_address(self.recipient) + uint(128, self.amount, self.bid, self.tip)

    def encoded_memo(self):
        memo = self.memo.encode()
        return uint(8, len(memo)) + memo if memo else b""

    def commitment(self, chain_hash, public_key):
        """Gives the id, and the commitment up to its signature."""
        nonce = uint(32, self.nonce)
        sealed = [address_of(public_key), nonce, self.transfer(), self.encoded_memo(), unhex(self.salt)]
        core = public_key + nonce + uint(32, self.expiry) + H("commitment", chain_hash, *sealed)
        if self.patience:
            marker, extras = b"\xfe", [self.slots, self.patience]
        elif self.slots > 1:
            marker, extras = b"\xff", [self.slots]
        else:
            marker, extras = b"", []
        return H("signed-commitment", chain_hash, core, uint(32, *extras)), marker + uint(16, *extras) + core

    def reveal(self, position):
        marker = b"\xfe" if self.memo else b""
        return marker + uint(32, position) + self.transfer() + unhex(self.salt) + self.encoded_memo()


# Headers, certificates and proofs


def merkle_root(leaf, index, size, path):
    require(0 <= index < size, "the proof's index is outside its tree")
    node, siblings = sha256(b"\0", leaf), [unhex(sibling) for sibling in path]
    while size > 1:
        if index % 2 or index + 1 < size:
            require(siblings, "the proof's path is too short")
            sibling = siblings.pop(0)
            node = sha256(b"\1", sibling, node) if index % 2 else sha256(b"\1", node, sibling)
        index, size = index // 2, (size + 1) // 2
    require(not siblings, "the proof's path is too long")
    return node


class Header:
    def __init__(self, stream, version):
        encoded = stream.read(401 if version >= 3 else 336)
        fields = encoded[1:] if version >= 3 else encoded
        self.hash = H("header", encoded)
        self.height = int.from_bytes(fields[:4], "big")
        self.pack_root = fields[48:80]
        self.next_set_hash = fields[368:]


class LightClient:
    """Checks what a node says, trusting only the genesis."""

    def __init__(self, genesis):
        self.version = genesis["rulesVersion"]
        self.chain_hash = genesis_hash(genesis)
        first = {index: unhex(each["publicKey"]) for index, each in enumerate(genesis["validators"])}
        self.sets = [(0, first)]  # Each signs the blocks above its height.

    def check_final(self, header, certificate):
        require(header.height > 0, "a header has no height")
        members = next(members for height, members in reversed(self.sets) if height < header.height)
        vote = [self.chain_hash, b"\2", uint(32, header.height), certificate.read(4)]
        count, last = read_uint(32, certificate), -1
        require(count > 2 * len(members) // 3, f"block {header.height} lacks a quorum")
        for _ in range(count):
            index, signature = read_uint(16, certificate), certificate.read(64)
            digest = H("vote", *vote, uint(16, index), header.hash)
            require(
                index > last and index in members and is_signed(members[index], digest, signature),
                f"block {header.height} has a false vote from validator {index}",
            )
            last = index

    def follow(self, set_change):
        stream = io.BytesIO(unhex(set_change))
        header = Header(stream, self.version)
        require(header.height > self.sets[-1][0], "the changes of validators are out of order")
        self.check_final(header, stream)
        count = read_uint(32, stream)
        require(count < 2**16, "a change of validators is malformed")
        members = [(read_uint(16, stream), stream.read(33), stream.read(32)) for _ in range(count)]
        encoded = [uint(32, index) + key + encryption_key for index, key, encryption_key in members]
        require(
            H("validator-set", stream.read(48), *encoded) == header.next_set_hash,
            f"block {header.height} did not choose the validators that the node gave",
        )
        self.sets.append((header.height, {index: key for index, key, _ in members}))

    def catch_up(self, node):
        while self.version >= 3 and (page := node.call("setChanges", {"from": len(self.sets) - 1})):
            for set_change in page:
                self.follow(set_change)

    def check_packed(self, proof, unsigned):
        """Gives the height of the final block that packed the commitment."""
        header = Header(io.BytesIO(unhex(proof["header"])), self.version)
        self.check_final(header, io.BytesIO(unhex(proof["certificate"])))
        commitment = unhex(proof["commitment"])
        require(commitment[:-64] == unsigned, "the proof is for another commitment")
        root = merkle_root(commitment, proof["index"], proof["size"], proof["path"])
        if self.version >= 2:
            root = H("pack", uint(32, proof["size"]), root)
        require(root == header.pack_root, f"the proof does not put the commitment in block {header.height}")
        return header.height


# Bidding over the RPC


class Node:
    def __init__(self, url):
        require(url.startswith(("http://", "https://")), f"{url} is not an http or https URL")
        self.url = url
        self.has_answered = False

    def call(self, method, params=None):
        """Gives the method's result, or None if the node does not have what was asked for."""
        answer = self.post({"jsonrpc": "2.0", "id": 1, "method": method, "params": params or {}})
        if error := answer.get("error"):
            require(error["code"] == NOT_FOUND, f"{method} failed: {error['message']}")
        return answer.get("result")

    def submit(self, method, params):
        [refusal] = self.call(method, params)
        return refusal and f"the node refused to {method}: {refusal['message']} ({refusal['reason']})"

    def post(self, body):
        request = urllib.request.Request(self.url, json.dumps(body).encode(), {"Content-Type": "application/json"})
        deadline = time.monotonic() + RETRY_SECONDS
        while True:
            try:
                with urllib.request.urlopen(request, timeout=RETRY_SECONDS) as response:
                    answer = json.load(response)
                self.has_answered = True
                return answer
            except (OSError, ValueError, http.client.HTTPException) as error:
                require(self.has_answered and time.monotonic() < deadline, f"no answer from {self.url}: {error}")
                time.sleep(1)


def new_bid(node, version, sender, options):
    """Checks what a node cannot see in a commitment, since a bid that cannot be revealed loses its deposit."""
    status = node.call("status")
    params = status["params"]
    max_patience, max_memo = params.get("maxPatience", 0), 64 if version >= 3 else 0
    parse_address(options.to)
    require(options.bid <= int(params["maxBid"]), f"--bid may be at most {params['maxBid']} on this chain")
    require(1 <= options.slots <= status["maxSlots"], f"--slots must be 1 to {status['maxSlots']} on this chain")
    require(options.patience <= max_patience, f"--patience may be at most {max_patience} on this chain")
    require(len(options.memo.encode()) <= max_memo, f"--memo may have at most {max_memo} bytes on this chain")

    account = node.call("account", {"address": sender, "limit": 0})
    needed = (int(params["deposit"]) + int(params.get("entryFee", 0))) * options.slots + options.amount
    require(int(account["balance"]) >= needed, f"{sender} has {account['balance']}, and this bid needs {needed}")
    return Bid(
        recipient=options.to,
        amount=options.amount,
        bid=options.bid,
        tip=options.tip,
        memo=options.memo,
        slots=options.slots,
        patience=options.patience,
        nonce=account["nextNonce"],
        expiry=account["height"] + max(20, 5000 // max(params["blockTimeMs"], 50)),
        salt=secrets.token_hex(32),
    )


def save(bid, path):
    with open(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w") as file:
        json.dump(asdict(bid), file)
        file.flush()
        os.fsync(file.fileno())


def place(node, client, key, bid, saved, may_be_pending):
    """Takes a saved bid to its receipt. Every step is safe to repeat."""
    tx_id, unsigned = bid.commitment(client.chain_hash, public_key_of(key))
    query = {"id": tx_id.hex()}
    commit = {"commitments": [(unsigned + sign(key, tx_id)).hex()]}
    # A set that has gone could sign any of its old heights, none of which can hold a new bid.
    last_change = 0 if may_be_pending else client.sets[-1][0]

    while True:
        refusal = node.submit("commit", commit)
        lapsed = node.call("status")["height"] >= bid.expiry
        if proof := node.call("proof", query):  # Asked last, so that its absence confirms a lapse.
            break
        # Once a node has taken it, others may pack it whatever this one says, so the salt must stay.
        may_be_pending = may_be_pending or not refusal
        if lapsed or not may_be_pending:
            saved.unlink()
            raise Failure("no block packed the bid before its expiry, so it cost nothing" if lapsed else refusal)
        time.sleep(POLL_SECONDS)

    client.catch_up(node)
    auction = client.check_packed(proof, unsigned)
    require(auction > last_change, f"the proof is for block {auction}, which is older than the bid")
    print(f"Block {auction} packed {tx_id.hex()}, and the proof holds.", file=sys.stderr)

    reveal = {"auction": auction, "reveals": [bid.reveal(proof["index"]).hex()]}
    refusal = node.submit("reveal", reveal)
    while not (receipt := node.call("tx", query) or {}).get("settled"):
        time.sleep(POLL_SECONDS)
        node.submit("reveal", reveal)  # A node that restarts forgets it.
    if refusal and receipt["status"] == "forfeited":
        print(f"The deposit is forfeited, as {refusal}", file=sys.stderr)
    saved.unlink()
    return receipt


def whole_number(value):
    if not (value.isdecimal() and int(value) < 2**128):
        raise argparse.ArgumentTypeError(f"{value} is not a whole number from 0 to 2^128 - 1")
    return int(value)


def parse_options():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("url", help="the node's RPC")
    parser.add_argument("--key-file", type=Path, required=True, help="holds the sender's secret key, in hex")
    parser.add_argument("--to", required=True, help="the recipient's address")
    parser.add_argument("--amount", type=whole_number, required=True)
    parser.add_argument("--bid", type=whole_number, required=True, help="for each slot")
    parser.add_argument("--tip", type=whole_number, default=0, help="for each slot, under a rule with a base fee")
    parser.add_argument("--slots", type=whole_number, default=1)
    parser.add_argument("--patience", type=whole_number, default=0, help="how many more auctions it may stand for, if it loses")
    parser.add_argument("--memo", default="")
    parser.add_argument("--genesis-hash", help="the chain to expect (default: trust the node's)")
    return parser.parse_args()


def main(options):
    key, node = read_key(options.key_file), Node(options.url)
    sender = address_text(address_of(public_key_of(key)))
    client = LightClient(node.call("genesis"))
    chain = client.chain_hash.hex()
    require(options.genesis_hash in (None, chain), f"the node is on another chain, whose genesis hash is {chain}")
    client.catch_up(node)  # Now, to leave little for the reveal window.

    saved = Path(f"bid-{chain[:8]}-{sender}.json")
    is_resumed = saved.exists()
    if is_resumed:
        print(f"Finishing the bid in {saved}, and making no new one.", file=sys.stderr)
        bid = Bid(**json.loads(saved.read_text()))
    else:
        bid = new_bid(node, client.version, sender, options)
        save(bid, saved)
    receipt = place(node, client, key, bid, saved, may_be_pending=is_resumed)
    print(json.dumps(receipt, indent=2))
    require(receipt["status"] == "confirmed", f"the transfer did not run: its status is {receipt['status']}")


if __name__ == "__main__":
    try:
        main(parse_options())
    except (Failure, OSError) as error:
        sys.exit(f"Error: {error}")
    except KeyboardInterrupt:
        sys.exit("Stopped. Run it again at once to finish a saved bid, or its deposit may be forfeited.")
