// A page that takes a payment, and finds it on the chain by its memo. Build it with:
//   npx esbuild shop.js --bundle --format=esm --outfile=bundle.js
// Serve this folder from a proxy that passes everything else on to a node.
import { accountOf, Client, Wallet } from "softbid/client";

/** `dev1` of a devnet. */
const SHOP = "sb1lwzwahm0ela9zxq7a4hr3v3ty9ltufnjkkazv8";
const PRICE = 250n;
/** Whatever your proxy wants to see. */
const HEADERS = { "x-token": "sesame" };

const client = new Client(location.origin, { headers: HEADERS });
const wallet = await Wallet.open(client);
const form = document.querySelector("form");
const say = (text) => (document.querySelector("[role=status]").textContent = text);

// The order outlives a reload, as the wallet's open bid does.
sessionStorage.order ??= `tea-${crypto.randomUUID().slice(0, 8)}`;
const { order } = sessionStorage;
document.querySelector("#order").textContent = order;

/** The shop's side, which a real one runs on its server. Anyone can copy a memo, so it checks the amount too. */
async function checkPaid() {
  const { received } = await client.call("account", { address: SHOP, limit: 100 });
  const payment = received.find(({ memo, amount }) => memo === order && BigInt(amount) >= PRICE);
  if (payment) say(`Order ${order} is paid, by transfer ${payment.id.slice(0, 8)}.`);
  return payment !== undefined;
}

/** The buyer's side. The form comes back only when the bid has ended, so that nobody pays twice by impatience. */
async function follow(committing) {
  form.hidden = true;
  try {
    const { status } = await wallet.finish(await committing, ({ status }) => say(`Your bid is ${status}.`));
    if (await checkPaid()) return;
    say(`The order is not paid: your bid ended as ${status}. You can try again.`);
  } catch (error) {
    say(error.message);
  }
  form.hidden = wallet.unfinished().length > 0;
}

async function commit(secretKey) {
  const { bid } = await client.call("estimate", { chance: 0.9 });
  return wallet.commit({ from: accountOf(secretKey), to: SHOP, amount: PRICE, bid: BigInt(bid), memo: order });
}

form.onsubmit = (event) => {
  event.preventDefault();
  follow(commit(form.key.value));
};
form.hidden = await checkPaid();
for (const id of wallet.unfinished()) follow(id);
