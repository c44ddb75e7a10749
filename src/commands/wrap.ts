import { write } from "../core/call.js";
import { Call, choice, invalidOption } from "../core/context.js";
import type { WriteOptions } from "../core/options.js";
import { releaseFor, type Release } from "../core/versions.js";
import { restyled, textOf, type Component } from "../model/component.js";
import { treeOf } from "../model/group.js";
import { isRegistryId } from "../model/ids.js";
import { runsOf } from "../model/runs.js";
import { splitAt } from "../model/split.js";
import { without } from "../model/style.js";
import { selectorProblem } from "../serializers/game/rules.js";
import { writeJson } from "../serializers/json/write.js";
import { writeSection } from "../serializers/legacy.js";
import { motdLine } from "../serializers/motd/write.js";
import { embed, quoteOnOneLine, spellingAt, type Place } from "./embed.js";
import { needsOpFeatures, withClickOnRoot } from "./sign.js";

/** A command to put a message into, or `motd` for a line of `server.properties`. */
export type CommandKind = "tellraw" | "title" | "subtitle" | "actionbar" | "name" | "lore" | "book" | "sign" | "motd";

export const COMMAND_KINDS: readonly CommandKind[] = [
  "tellraw",
  "title",
  "subtitle",
  "actionbar",
  "name",
  "lore",
  "book",
  "sign",
  "motd",
];

/** The options of `toCommand`. */
export interface CommandOptions extends WriteOptions {
  /** Who gets the message or the item. Default: `@a` for a message, `@p` for an item. */
  readonly target?: string;
  /** The item that gets the name or the lore. Default: `stone`. */
  readonly itemId?: string;
  /** A book's title, of up to 32 characters. Default: empty. */
  readonly title?: string;
  /** A book's author. Default: empty. */
  readonly author?: string;
  /** How a `motd=` line writes hex colours. Only server software that reads `x` shows them. Default: `nearest`. */
  readonly hex?: "hash" | "x" | "nearest";
}

const MAX_PAGE_LENGTH = 32_767;
const MAX_LORE_LINES = 256;
const SIGN_LINES = 4;

/** Leaves `italic` unset where it is off. */
function withoutItalicFalse(component: Component): Component {
  const clear = (run: Component): Component => (run.style.italic ? run : restyled(run, without(run.style, ["italic"])));
  return treeOf(runsOf(component).map(clear));
}

function isValidTarget(target: unknown, release: Release): boolean {
  const isOneArgument = typeof target === "string" && /^(?:[\w.+-]+|@[a-z](?:\[[^\r\n]*\])?)$/.test(target);
  if (!isOneArgument) return false;
  // Selectors before 1.13 have another grammar, which is not checked.
  if (!release.flattened) return true;
  // `checksNbtPaths` makes the check refuse anything that follows the selector.
  return selectorProblem(target, { ...release, checksNbtPaths: true }) === undefined;
}

/** The block of a `setblock`, with all that comes before its data. */
function signBlock({ woodSigns, flattened }: Release): string {
  if (woodSigns) return "oak_sign";
  return flattened ? "sign" : "standing_sign 0 replace ";
}

function warnIfNotTypable(command: string, release: Release, call: Call): void {
  const chatLength = release.longChat ? 256 : 100;
  // The slash takes one character.
  if (command.length < chatLength && !command.includes("§")) return;
  call.warn(
    "command/not-typable",
    `chat takes ${chatLength} characters and no "§", so this command needs a function or a command block`,
  );
}

class CommandBuilder {
  readonly release: Release;

  constructor(
    private readonly component: Component,
    private readonly options: CommandOptions,
    private readonly call: Call,
  ) {
    this.release = releaseFor(options.version, call);
  }

  private embed(component: Component, place: Place): string {
    const options = { ...this.options, version: this.release.name };
    const isLegacyItemText = this.options.item && spellingAt(place, this.release) === "legacy";
    if (!isLegacyItemText) return embed(component, place, options, this.call);
    // Legacy text has no code for "not italic". A colour or `§r` at its start turns an item's italics off.
    const quoted = embed(withoutItalicFalse(component), place, options, this.call);
    const startsWithColor = /^["']§[\da-f]/.test(quoted);
    return startsWithColor ? quoted : `${quoted[0]}§r${quoted.slice(1)}`;
  }

  /** The first `maxLines` lines of the message. */
  private lines(maxLines: number, holder: string): Component[] {
    const lines = splitAt(this.component, "\n");
    if (lines.length > maxLines) this.call.lose("text", `the last lines are dropped: ${holder} has only ${maxLines}`);
    return lines.slice(0, maxLines);
  }

  private target(defaultTarget: string): string {
    const { target = defaultTarget } = this.options;
    if (!isValidTarget(target, this.release)) invalidOption("target", target, "a selector or a player's name");
    return target;
  }

  /** The item's data is `itemComponent` from 1.20.5, and `tag` before. */
  private give(id: string, itemComponent: string, tag: string): string {
    if (typeof id !== "string" || !isRegistryId(id)) invalidOption("itemId", id, "an id");
    const start = `give ${this.target("@p")} ${id}`;
    if (this.release.itemComponents) return `${start}[${itemComponent}]`;
    return this.release.flattened ? `${start}${tag}` : `${start} 1 0 ${tag}`;
  }

  private name(itemId: string): string {
    if (this.release.flattened && splitAt(this.component, "\n").length > 1)
      this.call.lose("text", "a line break shows as a symbol: a name is one line");
    const name = this.embed(this.component, "name");
    return this.give(itemId, `custom_name=${name}`, `{display:{Name:${name}}}`);
  }

  private lore(itemId: string): string {
    const lines = this.lines(MAX_LORE_LINES, "lore").map((line) => this.embed(line, "lore"));
    const list = `[${lines.join(",")}]`;
    return this.give(itemId, `lore=${list}`, `{display:{Lore:${list}}}`);
  }

  private warnIfTooLong(page: Component, pageNumber: number): void {
    // This JSON is only measured, so its losses must not reach the caller.
    const silentCall = new Call({ limits: this.call.limits });
    if (writeJson(page, { validate: false }, silentCall).length <= MAX_PAGE_LENGTH) return;
    this.call.warn(
      "game/too-large",
      `page ${pageNumber} has more than 32,767 characters as JSON, so the game refuses the book`,
    );
  }

  private book(): string {
    const { title = "", author = "" } = this.options;
    if (typeof title !== "string" || title.length > 32) invalidOption("title", title, "text of up to 32 characters");
    if (typeof author !== "string") invalidOption("author", author, "text");
    const pages = splitAt(this.component, "\f");
    pages.forEach((page, index) => this.warnIfTooLong(page, index + 1));
    const quote = (text: string): string => quoteOnOneLine(text, this.release, this.call);
    const cover = `title:${quote(title)},author:${quote(author)}`;
    const pageList = pages.map((page) => this.embed(page, "data")).join(",");
    const content = `{${cover},pages:[${pageList}]}`;
    return this.give("written_book", `written_book_content=${content}`, content);
  }

  private sign(): string {
    const { signSides, signsNeedOpFeatures } = this.release;
    const lines = this.lines(SIGN_LINES, "a sign").map((line) => withClickOnRoot(line, this.call));
    const messages = Array.from({ length: SIGN_LINES }, (_, index) => this.embed(lines[index] ?? textOf(""), "sign"));
    const opFeatures = signsNeedOpFeatures && lines.some(needsOpFeatures) ? ",allow_op_features:true" : "";
    const data = signSides
      ? `front_text:{messages:[${messages.join(",")}]}${opFeatures}`
      : messages.map((message, index) => `Text${index + 1}:${message}`).join(",");
    return `setblock ~ ~ ~ ${signBlock(this.release)}{${data}}`;
  }

  private title(kind: "title" | "subtitle" | "actionbar"): string {
    if (kind === "actionbar" && !this.release.actionBar)
      this.call.fail("version/no-actionbar", "title has actionbar only from 1.11");
    return `title ${this.target("@a")} ${kind} ${this.embed(this.component, "argument")}`;
  }

  motd(): string {
    const text = writeSection(this.component, { version: this.release.name, hex: this.options.hex }, this.call);
    if (text.split("\n").length > 2)
      this.call.lose("text", "the last lines are hidden: the server list shows only two");
    return motdLine(text);
  }

  command(kind: Exclude<CommandKind, "motd">): string {
    const { itemId = "stone" } = this.options;
    switch (kind) {
      case "tellraw":
        return `tellraw ${this.target("@a")} ${this.embed(this.component, "argument")}`;
      case "name":
        return this.name(itemId);
      case "lore":
        return this.lore(itemId);
      case "book":
        return this.book();
      case "sign":
        return this.sign();
      default:
        return this.title(kind);
    }
  }
}

/**
 * A ready command for a release, without a leading slash, or a `motd=` line. Lore and signs take a line for each line
 * break, and a book a page for each form feed.
 *
 * @example
 * ```ts
 * import { parse, toCommand } from "inksac";
 *
 * const name = parse("<gold>Key", "minimessage");
 * toCommand(name, "name"); // => 'give @p stone[custom_name={text:"Key",color:"gold"}]'
 * toCommand(name, "tellraw", { version: "1.20.4" }); // => 'tellraw @a {"text":"Key","color":"gold"}'
 * ```
 */
export function toCommand(component: Component, kind: CommandKind, options: CommandOptions = {}): string {
  choice("the kind", kind ?? "", COMMAND_KINDS);
  return write(
    (root, _, call) => {
      const builder = new CommandBuilder(root, options, call);
      if (kind === "motd") return builder.motd();
      const command = builder.command(kind);
      call.checkOutput(command.length);
      warnIfNotTypable(command, builder.release, call);
      return command;
    },
    component,
    options,
  );
}
