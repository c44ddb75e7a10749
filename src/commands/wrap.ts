import { write } from "../core/call.js";
import { Call, choice, invalidOption } from "../core/context.js";
import type { WriteOptions } from "../core/options.js";
import { releaseFor, type Release } from "../core/versions.js";
import { restyled, textOf, type Component } from "../model/component.js";
import { treeOf } from "../model/group.js";
import { isId } from "../model/ids.js";
import { runsOf } from "../model/runs.js";
import { splitAt } from "../model/split.js";
import { without } from "../model/style.js";
import { selectorProblem } from "../serializers/game/rules.js";
import { writeJson } from "../serializers/json/write.js";
import { writeSection } from "../serializers/legacy.js";
import { motdLine } from "../serializers/motd.js";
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

const PAGE_LIMIT = 32_767;

class Wrapper {
  readonly release: Release;

  constructor(
    private readonly component: Component,
    private readonly options: CommandOptions,
    private readonly call: Call,
  ) {
    this.release = releaseFor(options.version, call);
  }

  private embed(component: Component, place: Place): string {
    // A legacy string is upright after its first colour code, and has no other way to say so.
    const legacy = spellingAt(place, this.release) === "legacy";
    const upright =
      legacy && this.options.item
        ? treeOf(
            runsOf(component).map((run) => (run.style.italic ? run : restyled(run, without(run.style, ["italic"])))),
          )
        : component;
    const text = embed(upright, place, { ...this.options, version: this.release.name }, this.call);
    return legacy && this.options.item && !/^["']§[\da-f]/.test(text) ? `${text[0]}§r${text.slice(1)}` : text;
  }

  private parts(separator: string, most: number, what: string): Component[] {
    const parts = splitAt(this.component, separator);
    if (parts.length > most) this.call.lose("text", `only the first ${most} ${what} fit`);
    return parts.slice(0, most);
  }

  private target(fallback: string): string {
    const { target = fallback } = this.options;
    const isOneArgument = typeof target === "string" && /^(?:[\w.+-]+|@[a-z](?:\[[^\r\n]*\])?)$/.test(target);
    return isOneArgument &&
      (!this.release.flattened || !selectorProblem(target, { ...this.release, checksNbtPaths: true }))
      ? target
      : invalidOption("target", target, "a selector or a player's name");
  }

  private give(id: string, component: string, tag: string): string {
    if (typeof id !== "string" || !isId(id)) invalidOption("itemId", id, "an id");
    const { itemComponents, flattened } = this.release;
    return `give ${this.target("@p")} ${id}${itemComponents ? `[${component}]` : flattened ? tag : ` 1 0 ${tag}`}`;
  }

  private book(): string {
    const { title = "", author = "" } = this.options;
    if (typeof title !== "string" || title.length > 32) invalidOption("title", title, "text of up to 32 characters");
    if (typeof author !== "string") invalidOption("author", author, "text");
    const quote = (text: string): string => quoteOnOneLine(text, this.release, this.call);
    const pages = splitAt(this.component, "\f");
    pages.forEach((page, index) => {
      if (writeJson(page, { validate: false }, new Call({ limits: this.call.limits })).length > PAGE_LIMIT)
        this.call.warn(
          "game/too-large",
          `page ${index + 1} has more than 32,767 characters as JSON, so the game refuses the book`,
        );
    });
    const content = `{title:${quote(title)},author:${quote(author)},pages:[${pages.map((page) => this.embed(page, "data")).join(",")}]}`;
    return this.give("written_book", `written_book_content=${content}`, content);
  }

  private sign(): string {
    const { signSides, woodSigns, flattened, signsNeedOpFeatures } = this.release;
    const parts = this.parts("\n", 4, "lines of a sign").map((line) => withClickOnRoot(line, this.call));
    const lines = [0, 1, 2, 3].map((index) => this.embed(parts[index] ?? textOf(""), "sign"));
    const permit = signsNeedOpFeatures && parts.some(needsOpFeatures) ? ",allow_op_features:true" : "";
    const data = signSides
      ? `{front_text:{messages:[${lines.join(",")}]}${permit}}`
      : `{${lines.map((line, i) => `Text${i + 1}:${line}`).join(",")}}`;
    return `setblock ~ ~ ~ ${woodSigns ? "oak_sign" : flattened ? "sign" : "standing_sign 0 replace "}${data}`;
  }

  motd(): string {
    const text = writeSection(this.component, { version: this.release.name, hex: this.options.hex }, this.call);
    if (text.split("\n").length > 2) this.call.lose("text", "the server list shows only two lines");
    return motdLine(text);
  }

  command(kind: Exclude<CommandKind, "motd">): string {
    const { itemId = "stone" } = this.options;
    switch (kind) {
      case "tellraw":
        return `tellraw ${this.target("@a")} ${this.embed(this.component, "argument")}`;
      case "name": {
        if (this.release.flattened && splitAt(this.component, "\n").length > 1)
          this.call.lose("text", "a name is one line, so a line break in it shows as a symbol");
        const name = this.embed(this.component, "name");
        return this.give(itemId, `custom_name=${name}`, `{display:{Name:${name}}}`);
      }
      case "lore": {
        const lines = `[${this.parts("\n", 256, "lines of lore")
          .map((line) => this.embed(line, "lore"))
          .join(",")}]`;
        return this.give(itemId, `lore=${lines}`, `{display:{Lore:${lines}}}`);
      }
      case "book":
        return this.book();
      case "sign":
        return this.sign();
      default:
        if (kind === "actionbar" && !this.release.actionBar)
          this.call.fail("version/no-actionbar", "title has actionbar only from 1.11");
        return `title ${this.target("@a")} ${kind} ${this.embed(this.component, "argument")}`;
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
      const wrapper = new Wrapper(root, options, call);
      if (kind === "motd") return wrapper.motd();
      const command = wrapper.command(kind);
      call.checkOutput(command.length);
      const most = wrapper.release.longChat ? 256 : 100;
      if (command.length >= most || command.includes("§")) {
        call.warn(
          "command/not-typable",
          `chat takes ${most} characters and no "§", so this command needs a function or a command block`,
        );
      }
      return command;
    },
    component,
    options,
  );
}
