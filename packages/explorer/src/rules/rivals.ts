const BY_TIP = "Bids that cover the base fee win in order of their tips.";
const KEEPS_TIPS = "The base fee is burnt, and the miner keeps the tips.";
const KEEPS_ALL = "The miner gets all that the winners pay, so nothing is burnt.";

/** For each rival rule: who wins and at what price, and then where the money goes. */
export const RIVALS = new Map<string, readonly [winning: string, revenue: string]>([
  ["first-price", ["The highest bids win, and each pays its whole bid.", KEEPS_ALL]],
  ["second-price", ["The highest bids win, and each pays the best losing bids, one for each of its slots.", KEEPS_ALL]],
  [
    "eip1559",
    [`${BY_TIP} The base fee rises after a block that is over its target, and falls after one below.`, KEEPS_TIPS],
  ],
  [
    "eip4844",
    [`${BY_TIP} The base fee grows exponentially with all the slots sold beyond the target so far.`, KEEPS_TIPS],
  ],
  [
    "aimd",
    [
      `${BY_TIP} The base fee moves faster while blocks keep missing their target, and slower once they meet it.`,
      KEEPS_TIPS,
    ],
  ],
  [
    "tipless",
    [
      "Bids that cover the base fee and one fixed tip pay both. If they do not all fit, winners are drawn among them.",
      "The base fee is burnt, and the miner keeps the fixed tip.",
    ],
  ],
  [
    "burning-second-price",
    [
      "Winners are drawn from the highest bids, and pay the next bid.",
      "The miner earns a share of the bids just below those in the draw, and the rest of the fees is burnt.",
    ],
  ],
  ["monopolistic", ["The highest bids win, and all pay one price: the one that earns the miner most.", KEEPS_ALL]],
  [
    "rsop",
    [
      "Bids fall at random into two halves, and each half sets the other's price. Chances and prices here are estimates.",
      KEEPS_ALL,
    ],
  ],
  [
    "dynamic-posted-price",
    ["Winners are drawn from the bids that meet a posted price, and pay it. The price follows demand.", KEEPS_ALL],
  ],
  [
    "diluted-posted-price",
    [
      "Bids that meet a fixed price enter a draw, padded with blanks. A blank that is drawn leaves its slot empty.",
      "The miner gets a small fixed sum for each winner, too little to be worth a side deal. The rest is burnt.",
    ],
  ],
]);
