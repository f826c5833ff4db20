import { type Genesis, genesisHashOf, MAX_GENESIS_AMOUNT } from "@softbid/chain";
import { parseAddress } from "@softbid/crypto";
import { initNetwork, initWarnings } from "@softbid/devnet";
import { count, grouped } from "@softbid/lab/words";
import { foundChain, readCard } from "@softbid/node/operator";
import { type EngineName, nodeDirOf, pathsIn } from "@softbid/node/setup";
import { pinRule } from "@softbid/node/stopped";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addExample, baseUnits, repeatable } from "../arguments.ts";
import { fundedAccounts } from "../devnet/banner.ts";
import { addChainFlags, type ChainFlags, optionsOf, ruleFlag, warn } from "../devnet/chain-flags.ts";
import { UsageError } from "../errors.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { commandName, shellWord } from "../terminal/shell.ts";
import { formatFields, formatTable } from "../terminal/table.ts";

type Funding = Genesis["accounts"][number];

interface InitFlags extends ChainFlags {
  readonly hosts?: string[];
  readonly card?: string[];
  readonly fund?: Funding[];
  readonly engine?: EngineName;
}

export function define(command: Command): void {
  addChainFlags(command)
    .option(
      "--hosts <list>",
      "each validator's HOST or HOST:PORT, with commas between (default: loopback)",
      (text, earlier: string[] = []) => [...earlier, ...text.split(",").map((host) => host.trim())],
    )
    .addOption(
      new Option(
        "--card <file...>",
        "the founders' cards, in order (repeatable). Then no key is dealt, and a Bayesian rule has an entry fee by default",
      ).conflicts(["validators", "hosts", "rpcPort", "mnemonic", "accounts"]),
    )
    .option(
      "--fund <address=units...>",
      "with --card, the only accounts that are funded (repeatable)",
      repeatable(funding),
    )
    .action((flags: InitFlags) => (flags.card ? fromCards(flags, flags.card) : withDealer(flags)));
  addExample(
    command,
    "init --dir net",
    "init --dir net --hosts 10.0.0.1,10.0.0.2,10.0.0.3,10.0.0.4",
    "init --dir net --card a.json b.json c.json d.json --fund $ADDRESS=100_000_000_000",
  );
}

function funding(text: string): Funding {
  const [, address, units] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!address) throw new InvalidArgumentError("Write it like sb1…=1000000.");
  const balance = baseUnits(units);
  if (balance > MAX_GENESIS_AMOUNT) throw new InvalidArgumentError(`Give up to ${MAX_GENESIS_AMOUNT} base units.`);
  try {
    return { address: parseAddress(address), balance };
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

async function withDealer(flags: InitFlags): Promise<void> {
  const { dir } = flags;
  if (flags.fund)
    throw new UsageError("--fund is for a genesis that is made from cards. Add --card, or use --mnemonic.");
  const plan = await initNetwork(optionsOf(flags));
  const nodes = plan.nodes.map(({ address }, index) => ({ dir: nodeDirOf(dir, index), p2p: address }));
  for (const warning of initWarnings(plan.genesis)) warn(warning);
  if (flags.json) return printJson({ genesis: genesisHashOf(plan.genesis), dir, nodes });
  const rows = nodes.map((node) => [`${commandName()} node --dir ${shellWord(node.dir)}${ruleFlag(flags)}`, node.p2p]);
  const advice = flags.hosts ? " Move each to its own host: it holds that validator's secrets." : "";
  print(`Wrote ${pathsIn(dir).genesis} and a folder for each validator.${advice}\n`);
  print(`${formatTable(["Start it with", "Peer address"], rows)}\n\n${fundedAccounts(dir, plan.genesis)}`);
}

async function fromCards(flags: InitFlags, paths: readonly string[]): Promise<void> {
  const { dir, rule, fund: accounts = [] } = flags;
  const cards = await Promise.all(paths.map(readCard));
  const params = { ...optionsOf(flags).params, ...(rule !== undefined && (await pinRule(rule))) };
  const genesis = foundChain({ ...flags, cards, accounts, params });
  for (const warning of initWarnings(genesis)) warn(warning);
  if (accounts.length === 0) note("warning: nobody is funded, so only miners will have money to bid with. Use --fund.");
  const nodes = cards.map(({ peerAddress }, index) => ({ card: paths[index], p2p: peerAddress }));
  if (flags.json) return printJson({ genesis: genesisHashOf(genesis), dir, nodes });

  const { mechanism, entryFee, stake, minStake } = genesis.params;
  const fields = {
    "Genesis hash": genesisHashOf(genesis),
    "Fee rule": `${mechanism}, with ${entryFee > 0n ? `an entry fee of ${grouped(entryFee)} a slot` : "no entry fee"}`,
    Stake: `${grouped(stake)} for each founder, and at least ${grouped(minStake)} to join`,
    Funded: count(accounts.length, "account"),
  };
  const rows = nodes.map(({ card, p2p }, index) => [`${index}`, card, p2p]);
  print(`Wrote ${pathsIn(dir).genesis}, which holds no secret.\n\n${formatFields(fields)}\n`);
  print(`${formatTable(["Validator", "Card", "Peer address"], rows)}\n`);
  print(`Each founder runs: ${commandName()} node --dir DIR --genesis genesis.json${ruleFlag(flags)}`);
}
