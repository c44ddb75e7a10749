import { join } from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import { formats } from "../../api/standard.js";
import { COMMAND_KINDS } from "../../commands/wrap.js";
import { FILE_TYPES } from "../../files/file-type.js";
import { FRAME_NAMES } from "../../layout/picture/frames.js";
import { runConvert } from "./convert.js";
import { CHECK_FORMATS, type CheckFlags, type MigrateFlags } from "./flags.js";
import { stopWithOutput } from "./streams.js";

declare const PACKAGE_VERSION: string;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function collectAssignment(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return { ...earlier, [text.slice(0, equals)]: text.slice(equals + 1) };
}

function collectLimit(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const [[name, value]] = Object.entries(collectAssignment(text)) as [[string, string]];
  return { ...earlier, [name]: Number(value) };
}

/** As with ESLint, -1 stands for no limit. */
function parseMaxWarnings(text: string): number {
  if (text === "-1") return Infinity;
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number from 0 up, or -1 for no limit.");
  return Number(text);
}

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  inksac ${line}`).join("\n")}`;
const hexOption = (): Option =>
  new Option("--hex <form>", "how legacy output writes hex colours").choices(["hash", "x", "nearest"]);

const EXAMPLES = {
  convert: [
    `convert --from minimessage --to json --text '<red>Hello <b>world'`,
    "convert --from json --to snbt --game-version 1.21.5 message.json",
    `convert --from ampersand --as tellraw --game-version 1.20.4 --text '&6Hi'`,
    "convert --from auto --to plain --lines chat.log",
  ],
  migrate: [
    "migrate --from ampersand --to minimessage --diff plugins/Shop",
    "migrate --game-version 1.21.5 --write datapacks/lobby",
  ],
  check: ["check plugins", "check --fix --backup plugins/Shop", "check --game-version 1.21.5 lobby.zip"],
};

function withCommonOptions(command: Command): Command {
  return command
    .option("-g, --game-version <version>", "the release to write for (default: the newest known)")
    .option("--encoding <name>", "the encoding of input without a byte-order mark (default: detected)")
    .option("--limit <name=number>", "change a limit: input, depth, expansion or output", collectLimit);
}

function withFileOptions(command: Command): Command {
  return withCommonOptions(
    command
      .argument("<path...>", "files, folders and globs")
      .option("-f, --from <format>", "the dialect of the messages, or auto"),
  )
    .option("--from-version <version>", "the release that a pack was written for (default: by pack.mcmeta)")
    .option("--text-paths <path>", "a storage path that holds text, such as 'lobby:main lines[]'; repeat it", collect)
    .option("--tag <name=markup>", "a plugin's own style tag, such as 'primary=<gold>'", collectAssignment)
    .option("--include <key>", "only this key and those under it, even in doubt; * stands for anything", collect)
    .option("--exclude <key>", "pass over this key and those under it", collect)
    .addOption(new Option("--type <type>", "the type of the named files (default: by extension)").choices(FILE_TYPES));
}

function addConvert(root: Command): void {
  const command = root
    .command("convert")
    .description("convert one message, or one a line")
    .argument("[file]", "the file to read (default: standard input)")
    .requiredOption("-f, --from <format>", "the format to read, or auto")
    .option("-t, --to <format>", "the format to write")
    .option("--text <markup>", "the message itself, in place of a file");
  withCommonOptions(command)
    .addOption(
      new Option("--as <kind>", "write a ready command or a motd= line, in place of --to")
        .choices(COMMAND_KINDS)
        .conflicts("to"),
    )
    .option("--lines", "each line is a message")
    .optionsGroup("Reading:")
    .option("--strict", "MiniMessage's strict mode; refuse JSON and NBT that the newest game refuses")
    .option("--set <name=value>", "fill {name}, %name% and <name>, in clicks too", collectAssignment)
    .option("--autolink", "make bare http and https addresses clickable")
    .option("--mixed", "read MiniMessage tags among legacy codes")
    .option("--plugin-hex", "read {#rrggbb}, <#rrggbb> and &X as colours in legacy text")
    .option("--plugin-colors", "read plugins' own colours and gradients in legacy text")
    .option("--keep-links", "leave the & in links alone in legacy text")
    .option("--both-markers", "read both & and § in legacy text")
    .option("--section-codes", "apply the § codes inside text, as the client does")
    .optionsGroup("Writing:")
    .option("--no-validate", "write values that the release would reject")
    .option("--item", "set italic: false on the root, for names and lore")
    .option("--lang <file>", "translate with a .json or .lang file; repeat it to add fallbacks", collect)
    .addOption(hexOption())
    .addOption(new Option("--indent <spaces>", "indent JSON").argParser(Number).conflicts("lines"))
    .option("--close-tags", "close every tag")
    .option("--root-name <name>", "give NBT a named root, as files have")
    .addOption(new Option("--styling <how>", "how HTML is styled").choices(["inline", "classes"]))
    .addOption(new Option("--tooltips <how>", "how HTML shows a hover").choices(["title", "styled"]))
    .addOption(
      new Option("--colors <depth>", "the colours of ANSI output").choices(["truecolor", "256", "16", "8", "none"]),
    )
    .option("--hyperlinks", "write links in ANSI output as the terminal's own")
    .addOption(
      new Option("--frame <place>", "draw an SVG picture's text as it looks in this place").choices(FRAME_NAMES),
    )
    .option("--scale <factor>", "enlarge an SVG picture by this factor (default: 2)", Number)
    .option("--wrap [width]", "break lines as the game does; with --as book, make pages too")
    .option("--center [width]", "centre each line; a width is pixels or a surface (default: by --as or --frame)")
    .optionsGroup("With --as:")
    .option("--target <selector>", "who gets the message or the item")
    .option("--item-id <id>", "the item that gets the name, the lore or both")
    .option("--title <text>", "a book's title")
    .option("--author <text>", "a book's author")
    .addHelpText("after", examples(...EXAMPLES.convert))
    .hook("preAction", stopWithOutput)
    .action(runConvert);
}

// The parsers of whole files are loaded only by the commands that need them.
function addFileCommands(root: Command): void {
  withFileOptions(root.command("migrate").description("convert the messages in files, changing nothing else"))
    .option("-t, --to <format>", "the dialect to write")
    .addOption(hexOption())
    .option("--diff", "print what would change")
    .addOption(new Option("--check", "exit with 1 if a file would change").conflicts("write"))
    .option("--write", "replace the files")
    .option("--backup", "with --write, keep each old file as .bak")
    .option("--autolink", "make bare http and https addresses clickable")
    .option("--accept-losses", "also rewrite the values that lose something")
    .option("--skip-jar-check", "also migrate the plugins whose jars show no sign of reading the target")
    .addHelpText("after", examples(...EXAMPLES.migrate))
    .action(async (paths: string[], flags: MigrateFlags) => (await import("./migrate.js")).runMigrate(paths, flags));
  withFileOptions(root.command("check").description("find mistakes in the messages in files"))
    .option("--fix", "apply the fixes that are certain, and report what remains")
    .option("--backup", "with --fix, keep each old file as .bak")
    .option("--quiet", "report and fix only errors")
    .option("--max-warnings <number>", "exit with 1 if there are more warnings than this", parseMaxWarnings)
    .addOption(new Option("--format <format>", "how the findings are printed").choices(CHECK_FORMATS).default("text"))
    .addOption(new Option("--json", "the same as --format json").conflicts("format"))
    .addHelpText("after", examples(...EXAMPLES.check))
    .action(async (paths: string[], flags: CheckFlags) => (await import("./check.js")).runCheck(paths, flags));
  root
    .command("init")
    .description("write an inksac.yml with each plugin's dialect, for migrate and check")
    .argument("[folder]", "a server's folder, or any other with configs", ".")
    .action(async (folder: string) => (await import("./init.js")).runInit(folder));
}

function addLanguageServer(root: Command): void {
  root
    .command("lsp")
    .description("run the language server, for an editor")
    .option("--stdio", "speak over standard input and output, which is also the default")
    .option("--clientProcessId <id>", "exit when this process has ended")
    // The server is a file of its own, which no other command loads. It starts when it is loaded.
    .action(async () => void (await import(join(__dirname, "language-server.cjs"))));
}

function listFormats(): void {
  for (const { name, reads, writes, description } of formats()) {
    const abilities = [reads && "read", writes && "write"].filter(Boolean).join(", ");
    process.stdout.write(`${name.padEnd(13)}${abilities.padEnd(13)}${description}\n`);
  }
}

export function program(): Command {
  const root = new Command("inksac")
    .description("Convert Minecraft's formatted text between dialects and game versions, and say what gets lost.")
    .version(PACKAGE_VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError("Run it with --help for usage.")
    .addHelpText("after", ({ command }) =>
      command.parent ? "" : examples(...Object.values(EXAMPLES).map(([first]) => first!)),
    );
  addConvert(root);
  addFileCommands(root);
  addLanguageServer(root);
  root.command("formats").description("list the formats that are read and written").action(listFormats);
  // Otherwise `check --version 1.21` would print our version and exit with 0, and a CI job would pass unchecked.
  for (const command of root.commands) {
    command.addOption(new Option("-V, --version [release]").hideHelp()).on("option:version", () => {
      command.error(
        "error: after a command, name the game's release with --game-version; inksac --version prints our own",
      );
    });
  }
  return root;
}
