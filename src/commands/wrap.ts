import { write } from "../core/call.js";
import { Call, choice, invalidOption } from "../core/context.js";
import type { WriteOptions } from "../core/options.js";
import { checkRoomToRebuild } from "../core/run-cost.js";
import { TextBuffer } from "../core/text-buffer.js";
import { releaseFor, type Release } from "../core/versions.js";
import { restyled, sideBySide, textOf, type Component } from "../model/component.js";
import { InksacError, show } from "../model/error.js";
import { isRegistryId } from "../model/ids.js";
import { runsOf } from "../model/runs.js";
import { without } from "../model/style.js";
import { whyNoSelector } from "../serializers/game/rules.js";
import { writeJson } from "../serializers/json/write.js";
import { writeSection } from "../serializers/legacy.js";
import { motdLine } from "../serializers/motd/write.js";
import { embed, escapeForChat, isChangedByChat, quoteOnOneLine, spellingAt, type Place } from "./embed.js";
import { checkedParts, linesUpTo } from "./parts.js";
import { needsOpFeatures, withClickOnRoot } from "./sign.js";

/** A command to put a message into, or `motd` for a line of `server.properties`. */
export type CommandKind =
  "tellraw" | "title" | "subtitle" | "actionbar" | "name" | "lore" | "item" | "book" | "sign" | "motd";

export const COMMAND_KINDS: readonly CommandKind[] = [
  "tellraw",
  "title",
  "subtitle",
  "actionbar",
  "name",
  "lore",
  "item",
  "book",
  "sign",
  "motd",
];

/** The options of `toCommand`. */
export interface CommandOptions extends WriteOptions {
  /** Who gets the message or the item. Default: `@a` for a message, `@p` for an item. */
  readonly target?: string;
  /** The item that gets the name, the lore or both. Default: `stone`. */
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

const hasLineBreak = (component: Component): boolean =>
  runsOf(component).some((run) => run.type === "text" && run.text.includes("\n"));

/** Leaves `italic` unset where it is off. */
function withoutItalicFalse(component: Component, call: Call): Component {
  const clear = (run: Component): Component => (run.style.italic ? run : restyled(run, without(run.style, ["italic"])));
  const runs = runsOf(component);
  checkRoomToRebuild(runs, call);
  return sideBySide(runs.map(clear));
}

function checkTarget(target: unknown, release: Release): void {
  const expected = "a selector or a player's name";
  const isOneArgument = typeof target === "string" && /^(?:[\w.+-]+|@[a-z](?:\[[^\r\n]*\])?)$/.test(target);
  if (!isOneArgument) invalidOption("target", target, expected);
  // Selectors before 1.13 have another grammar, which is not checked.
  const reason = release.flattened && whyNoSelector(target, release, true);
  if (reason) throw new InksacError("option/invalid", `target must be ${expected}, not ${show(target)}: ${reason}`);
}

/** The block of a `setblock`, with all that comes before its data. */
function signBlock({ woodSigns, flattened }: Release): string {
  if (woodSigns) return "oak_sign";
  return flattened ? "sign" : "standing_sign 0 replace ";
}

function whyNotTypable(command: string, release: Release): string | undefined {
  const chatLength = release.longChat ? 256 : 100;
  // The slash takes one character.
  if (command.length >= chatLength) return `chat takes ${chatLength} characters`;
  if (command.includes("§")) return 'chat takes no "§"';
  return isChangedByChat(command) ? "chat collapses white space and takes no control characters" : undefined;
}

function warnIfNotTypable(command: string, release: Release, call: Call): void {
  const reason = whyNotTypable(command, release);
  if (reason) call.warn("command/not-typable", `${reason}, so this command needs a function or a command block`);
}

/** An item's name or lore. */
interface ItemText {
  /** Its key from 1.20.5. */
  readonly component: "custom_name" | "lore";
  /** Its key before that, in the `display` of the item's tag. */
  readonly displayKey: "Name" | "Lore";
  readonly value: string;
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
    const quoted = embed(withoutItalicFalse(component, this.call), place, options, this.call);
    const startsWithColor = /^["']§[\da-f]/.test(quoted);
    return startsWithColor ? quoted : `${quoted[0]}§r${quoted.slice(1)}`;
  }

  /** A string that is no component, such as a book's title. Only the SNBT of 1.21.5 has escapes for it. */
  private quote(text: string): string {
    const quoted = quoteOnOneLine(text, this.release, this.call);
    return this.release.snbtComponents ? escapeForChat(quoted, "snbt", this.call) : quoted;
  }

  private firstLines(lines: readonly Component[], maxLines: number, holder: string): Component[] {
    if (lines.length > maxLines) this.call.lose("text", `the last lines are dropped: ${holder} has only ${maxLines}`);
    return lines.slice(0, maxLines);
  }

  private target(defaultTarget: string): string {
    const { target = defaultTarget } = this.options;
    checkTarget(target, this.release);
    return target;
  }

  /** The item's data is `components` from 1.20.5, and `tag` before. */
  private give(id: string, components: string, tag: string): string {
    if (typeof id !== "string" || !isRegistryId(id)) invalidOption("itemId", id, "an id");
    const start = `give ${this.target("@p")} ${id}`;
    if (this.release.itemComponents) return `${start}[${components}]`;
    return this.release.flattened ? `${start}${tag}` : `${start} 1 0 ${tag}`;
  }

  private giveWith(...texts: ItemText[]): string {
    const { itemId = "stone" } = this.options;
    const components = texts.map(({ component, value }) => `${component}=${value}`).join(",");
    const display = texts.map(({ displayKey, value }) => `${displayKey}:${value}`).join(",");
    return this.give(itemId, components, `{display:{${display}}}`);
  }

  private name(name: Component): ItemText {
    if (this.release.flattened && hasLineBreak(name))
      this.call.lose("text", "a line break shows as a symbol: a name is one line");
    return { component: "custom_name", displayKey: "Name", value: this.embed(name, "name") };
  }

  private lore(lines: readonly Component[]): ItemText {
    const entries = this.firstLines(lines, MAX_LORE_LINES, "lore").map((line) => this.embed(line, "lore"));
    return { component: "lore", displayKey: "Lore", value: `[${entries.join(",")}]` };
  }

  private item(): string {
    const [firstLine, ...otherLines] = linesUpTo(this.component, 1 + MAX_LORE_LINES, this.call);
    const name = this.name(firstLine!);
    return otherLines.length === 0 ? this.giveWith(name) : this.giveWith(name, this.lore(otherLines));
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

  private pages(): string {
    const out = new TextBuffer(this.call);
    let pageNumber = 0;
    for (const page of checkedParts(this.component, "\f", this.call)) {
      this.warnIfTooLong(page, ++pageNumber);
      if (pageNumber > 1) out.add(",");
      out.add(this.embed(page, "data"));
    }
    return out.toString();
  }

  private book(): string {
    const { title = "", author = "" } = this.options;
    if (typeof title !== "string" || title.length > 32) invalidOption("title", title, "text of up to 32 characters");
    if (typeof author !== "string") invalidOption("author", author, "text");
    const cover = `title:${this.quote(title)},author:${this.quote(author)}`;
    const content = `{${cover},pages:[${this.pages()}]}`;
    return this.give("written_book", `written_book_content=${content}`, content);
  }

  private sign(): string {
    const { signSides, signsNeedOpFeatures } = this.release;
    const shown = this.firstLines(linesUpTo(this.component, SIGN_LINES, this.call), SIGN_LINES, "a sign");
    const lines = shown.map((line) => withClickOnRoot(line, this.call));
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
    if (text.split("\n", 3).length > 2)
      this.call.lose("text", "the last lines are hidden: the server list shows only two");
    return motdLine(text);
  }

  command(kind: Exclude<CommandKind, "motd">): string {
    switch (kind) {
      case "tellraw":
        return `tellraw ${this.target("@a")} ${this.embed(this.component, "argument")}`;
      case "name":
        return this.giveWith(this.name(this.component));
      case "lore":
        return this.giveWith(this.lore(linesUpTo(this.component, MAX_LORE_LINES, this.call)));
      case "item":
        return this.item();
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
 * break, and a book a page for each form feed. An `item` has the first line as its name, and the others as its lore.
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
