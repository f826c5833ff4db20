// Sends a few transfers, and bids again for each one that loses the draw.
//
//   softbid devnet
//   node bidding-bot.mjs [RPC_URL]
import { accountOf, Client, Wallet } from "softbid/client";

// The key of dev0, which every devnet funds and everyone knows.
const DEV0 = "ac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";
const SHOP = "sb1lwzwahm0ela9zxq7a4hr3v3ty9ltufnjkkazv8";
const MAX_TRIES = 5;

const client = new Client(process.argv[2]);
const wallet = await Wallet.open(client);
const from = accountOf(process.env.BOT_SECRET_KEY ?? DEV0);
const maxBid = BigInt((await client.call("status")).params.maxBid);

// The auction rewards the truth, so the whole strategy is to bid what a place in the block is worth.
const orders = [
  { name: "rent", amount: 1000n, worth: maxBid },
  { name: "books", amount: 200n, worth: (maxBid * 3n) / 4n },
  { name: "tea", amount: 30n, worth: maxBid / 2n },
];

// A bid that is never revealed loses its deposit, so those that an earlier run left open are finished too.
const leftovers = wallet.unfinished().map((id) => wallet.finish(id).catch((error) => console.error(error.message)));

const purchases = orders.map(async ({ name, amount, worth }) => {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const { auction, status, allocation, paid } = await wallet.send({ from, to: SHOP, amount, bid: worth });
    const chance = Math.round(100 * (allocation ?? 0));
    console.log(`${name}: ${status} in auction ${auction}, bid ${worth}, chance ${chance}%, paid ${paid}`);
    if (status === "confirmed") return;
  }
  console.log(`${name}: gave up after ${MAX_TRIES} tries`);
});

await Promise.all([...leftovers, ...purchases]);
