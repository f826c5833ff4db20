import type { Command, Option } from "commander";
import { programFor } from "./built.ts";
import { code, literal, table } from "./markdown.ts";

type Row = [flag: string, meaning: string];

/** A flag that this many commands have, in the same words, is described once. */
const SHARED_BY = 4;

export async function loadCommands(): Promise<Command[]> {
  const commands: Command[] = [];
  for (const [index, listed] of (await programFor("help")).commands.entries()) {
    commands.push((await programFor(listed.name())).commands[index] ?? listed);
  }
  return commands;
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

const groupOf = (command: Command) => command.helpGroup().replace(/:$/, "");
const linkTo = (command: Command) => `[${code(command.name())}](#${command.name()})`;

function flagRows(command: Command): Row[] {
  const describe = (option: Option) => literal(command.createHelp().optionDescription(option));
  return command.options
    .filter((option) => !option.hidden && option.long !== "--json")
    .map((option) => [code(option.flags), `${describe(option)}${option.mandatory ? " (required)" : ""}`]);
}

function argumentRows(command: Command): Row[] {
  return command.registeredArguments
    .filter(({ description }) => description)
    .map((argument) => [code(argument.name()), literal(command.createHelp().argumentDescription(argument))]);
}

function subcommandRows(command: Command): Row[] {
  return command.commands.flatMap((sub): Row[] => [
    [code(`${command.name()} ${command.createHelp().subcommandTerm(sub)}`), literal(sub.description())],
    ...[...argumentRows(sub), ...flagRows(sub)].map(([term, meaning]): Row => [`… ${term}`, meaning]),
  ]);
}

/** What `--help` prints below the flags: any remarks, and then the examples. */
function afterHelp(command: Command): string[] {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const [remarks = "", examples] = help.replace(command.helpInformation(), "").split(/^Examples?:\n/m);
  return [literal(remarks.trim()), examples ? `\`\`\`sh\n${examples.replace(/^ +/gm, "").trim()}\n\`\`\`` : ""];
}

export function commandList(commands: Command[]): string {
  const rows = groupBy(commands, groupOf).map(([group, members]) => [group, members.map(linkTo).join(", ")]);
  return table(["To", "Use"], rows);
}

export function commandSections(commands: Command[]): string {
  const uses = commands.flatMap((command) => flagRows(command).map((row) => ({ command, row })));
  const shared = groupBy(uses, ({ row }) => row.join()).filter(([, users]) => users.length >= SHARED_BY);
  const isShared = (row: Row) => shared.some(([key]) => key === row.join());

  function section(command: Command): string[] {
    const flags = flagRows(command);
    const own = [...argumentRows(command), ...subcommandRows(command), ...flags.filter((row) => !isShared(row))];
    const others = flags.filter(isShared).map(([flag]) => flag.replace(/ .*`/, "`"));
    return [
      `### ${command.name()}`,
      `${literal(command.description())}: ${code(`softbid ${command.name()} ${command.usage()}`)}`,
      ...afterHelp(command),
      own.length > 0 ? table(["Takes", "Meaning"], own) : "",
      others.length > 0 ? `[Shared flags](#shared-flags): ${others.join(", ")}.` : "",
    ];
  }

  const sharedRows = shared.map(([, users]) => {
    const names = users.map(({ command }) => code(command.name()));
    return [...(users[0]?.row ?? []), names.length > 8 ? "Where listed" : names.join(", ")];
  });
  return [
    ...groupBy(commands, groupOf).flatMap(([group, members]) => [`## ${group}`, ...members.flatMap(section)]),
    "## Shared flags",
    table(["Flag", "Meaning", "Commands"], sharedRows),
  ]
    .filter(Boolean)
    .join("\n\n");
}
