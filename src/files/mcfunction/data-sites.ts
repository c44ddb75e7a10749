// Finds the text components in the SNBT of items, blocks and entities.
import type { DataNode } from "../../../grammars/data.js";
import type { Place } from "../../commands/embed.js";
import type { Release } from "../../core/versions.js";
import { shortId } from "../../model/ids.js";
import type { Span } from "../../model/source.js";

export interface Site extends Span {
  readonly place: Place;
  /** Left out for an argument, which may be JSON or SNBT. */
  readonly node?: DataNode;
}

/** Text that must move to other keys. `build` makes the new SNBT, given the new text of any span inside. */
export interface Move extends Span {
  build(rewritten: (span: Span) => string): string;
}

export interface Found {
  /** The command ends in free text, as `say` does. */
  readonly isChat?: boolean;
  readonly sites: Site[];
  readonly moves: Move[];
  /** Text that the release keeps somewhere else, where only the game's own upgrade rules could put the rest. */
  readonly obstacles: (Span & { readonly reason: string })[];
}

interface Owner {
  /** A text display, whose `text` is a component. */
  readonly isDisplay?: boolean;
  readonly isBook?: boolean;
  /** The data replaces all that the block had, rather than being merged into it. */
  readonly isWhole?: boolean;
}

type Entries = ReadonlyMap<string, DataNode>;

const entriesOf = (node: DataNode | undefined): Entries => new Map(node?.type === "compound" ? node.value : []);
const SIGN_LINE = /^Text[1-4]$/;
const OLD_ITEM = "items have components in place of a tag from 1.20.5, and this tag holds more than text";

/** Where the value of `key` stands, and whether it is a list of such values. */
function roleOf(parent: string, key: string, owner: Owner): [place: Place, isList: boolean] | undefined {
  if (key === "CustomName" || key === "custom_name" || key === "item_name" || (parent === "display" && key === "Name"))
    return ["name", false];
  if (key === "lore" || (parent === "display" && key === "Lore")) return ["lore", true];
  if (SIGN_LINE.test(key) || (key === "text" && owner.isDisplay)) return ["data", false];
  if (/^(?:front|back)_text$/.test(parent) && /^(?:filtered_)?messages$/.test(key)) return ["data", true];
  return key === "pages" && (owner.isBook || parent === "written_book_content") ? ["data", true] : undefined;
}

export class DataSites {
  readonly found: Found = { sites: [], moves: [], obstacles: [] };

  constructor(private readonly release: Release) {}

  root(node: DataNode, owner: Owner): void {
    this.visit(node, "", "", owner);
  }

  /** One of an item's components, from 1.20.5. */
  component(key: string, node: DataNode, all: Span): void {
    if (this.holdsText(() => this.visit(node, "components", shortId(key), {})) && !this.release.itemComponents) {
      this.found.obstacles.push({ ...all, reason: "items have components only from 1.20.5" });
    }
  }

  /** The value of `data modify`, which goes to `path` or, if `isElement`, into the list there. */
  atPath(path: string, isElement: boolean, node: DataNode): void {
    const keys = path
      .replace(/\{[^]*\}|\[[^\]]*\]|["']/g, "")
      .split(".")
      .map(shortId);
    if (keys.includes("custom_data") || keys[0] === "data") return;
    const element = isElement || /\](?:\.raw)?$/.test(path);
    if (keys.at(-1) === "raw") keys.pop();
    const value: DataNode = element ? { type: "list", value: [node], start: node.start, end: node.end } : node;
    const holdsText = this.holdsText(() =>
      this.visit(value, keys.at(-2) ?? "", keys.at(-1)!, { isDisplay: keys.length === 1 }),
    );
    const moved =
      (keys.includes("tag") && this.release.itemComponents) || (SIGN_LINE.test(keys[0]!) && this.release.signSides);
    if (holdsText && moved)
      this.found.obstacles.push({ start: node.start, end: node.end, reason: `this release has no ${path}` });
  }

  /** The `{…}` of an item, up to 1.20.4. `id` is empty where the tag is a word of its own, as it is up to 1.12. */
  itemTag(node: DataNode, id: string): void {
    if (!this.holdsText(() => this.root(node, { isBook: shortId(id) === "written_book" }))) return;
    const obstruct = (reason: string): void =>
      void this.found.obstacles.push({ start: node.start, end: node.end, reason });
    if ((id !== "") !== Boolean(this.release.flattened))
      return obstruct("the arguments of item commands changed in 1.13");
    if (!this.release.itemComponents) return;
    const tag = entriesOf(node);
    const display = entriesOf(tag.get("display"));
    const book = ["title", "author", "pages"].filter((key) => tag.has(key));
    const isOnlyText =
      tag.size === book.length + Math.sign(display.size) &&
      [...display.keys()].every((key) => key === "Name" || key === "Lore");
    if (!isOnlyText || book.length % 3 !== 0) return obstruct(OLD_ITEM);
    this.found.moves.push({
      ...node,
      build(rewritten) {
        const parts = [...display].map(
          ([key, value]) => `${key === "Name" ? "custom_name" : "lore"}=${rewritten(value)}`,
        );
        if (book.length > 0)
          parts.push(`written_book_content={${book.map((key) => `${key}:${rewritten(tag.get(key)!)}`).join(",")}}`);
        return `[${parts.join(",")}]`;
      },
    });
  }

  private holdsText(search: () => void): boolean {
    const before = this.found.sites.length;
    search();
    return this.found.sites.length > before;
  }

  private site(node: DataNode, place: Place): void {
    // A page may be `{raw, filtered}`.
    const entries = entriesOf(node);
    const texts = entries.has("raw") ? [...entries.values()] : [node];
    for (const text of texts) this.found.sites.push({ start: text.start, end: text.end, place, node: text });
  }

  private visit(node: DataNode, parent: string, key: string, owner: Owner): void {
    const role = roleOf(parent, key, owner);
    if (role && !role[1]) return this.site(node, role[0]);
    if (node.type === "list") {
      for (const item of node.value) {
        if (role) this.site(item, role[0]);
        else this.visit(item, parent, key, {});
      }
    }
    if (node.type !== "compound" || key === "custom_data" || key === "data" || key === "writable_book_content") return;
    const entries = entriesOf(node);
    const id = entries.get("id")?.value;
    const isRoot = key === "";
    const inner: Owner = {
      isDisplay: (isRoot && owner.isDisplay) || (typeof id === "string" && shortId(id) === "text_display"),
      isBook: (isRoot && owner.isBook) || entries.has("author"),
    };
    const holdsText = this.holdsText(() =>
      node.value.forEach(([name, value]) => this.visit(value, key, shortId(name), inner)),
    );
    if (holdsText) this.checkKeys(node, key, entries, isRoot && owner.isWhole === true);
  }

  /** Text that the release keeps under other keys is moved there, or else is an obstacle. */
  private checkKeys(node: DataNode, key: string, entries: Entries, isWhole: boolean): void {
    const { itemComponents, signSides } = this.release;
    const obstruct = (reason: string): void =>
      void this.found.obstacles.push({ start: node.start, end: node.end, reason });
    if (key === "tag" && itemComponents) obstruct("items have components in place of a tag from 1.20.5");
    if (key === "components" && !itemComponents) obstruct("items have components only from 1.20.5");
    if (/^(?:front|back)_text$/.test(key) && !signSides) obstruct("signs have two sides only from 1.20");
    const lines = [...entries.keys()].filter((name) => SIGN_LINE.test(name));
    if (lines.length === 0 || !signSides) return;
    if (lines.length < entries.size || (lines.length < 4 && !isWhole))
      return obstruct("signs keep all four lines under front_text from 1.20");
    const blank = this.release.snbtComponents ? '""' : `'""'`;
    this.found.moves.push({
      ...node,
      build(rewritten) {
        const messages = [1, 2, 3, 4].map((line) =>
          entries.has(`Text${line}`) ? rewritten(entries.get(`Text${line}`)!) : blank,
        );
        return `{front_text:{messages:[${messages.join(",")}]}}`;
      },
    });
  }
}
