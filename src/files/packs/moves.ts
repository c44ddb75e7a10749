// Text that a release keeps under other keys. It is moved there where nothing else need move with it, and is an
// obstacle where only the game's own upgrade rules could put the rest.
import type { DataNode } from "../../../grammars/data.js";
import type { Draft } from "./draft.js";

type Entries = ReadonlyMap<string, DataNode>;

const entriesOf = (node: DataNode | undefined): Entries => new Map(node?.type === "compound" ? node.value : []);

export const SIGN_LINE = /^Text[1-4]$/;

/** The `{…}` of an item, up to 1.20.4. `id` is empty where the tag is a word of its own, as it is up to 1.12. */
export function moveItemTag(node: DataNode, id: string, draft: Draft, since: number): void {
  const { flattened, itemComponents } = draft.setting.target;
  if ((id !== "") !== Boolean(flattened)) return draft.obstruct("the arguments of item commands changed in 1.13", node);
  if (!itemComponents) return;
  const tag = entriesOf(node);
  const display = entriesOf(tag.get("display"));
  const book = ["title", "author", "pages"].filter((key) => tag.has(key));
  const isOnlyText =
    tag.size === book.length + Math.sign(display.size) &&
    [...display.keys()].every((key) => key === "Name" || key === "Lore");
  if (!isOnlyText || book.length % 3 !== 0)
    return draft.obstruct(
      "items have components in place of a tag from 1.20.5, and this tag holds more than text",
      node,
    );
  const parts = [...display].map(
    ([key, value]) => `${key === "Name" ? "custom_name" : "lore"}=${draft.rewritten(value, since)}`,
  );
  if (book.length > 0)
    parts.push(
      `written_book_content={${book.map((key) => `${key}:${draft.rewritten(tag.get(key)!, since)}`).join(",")}}`,
    );
  draft.replace(node, `[${parts.join(",")}]`, since);
}

/** Why the target release has no data of a shape, if it has none. */
export function whyGone(shape: string, { setting: { target } }: Draft): string | undefined {
  if (/^(?:itemTag|bookTag|tagString)$/.test(shape) && target.itemComponents)
    return "items have components in place of a tag from 1.20.5";
  if (shape === "components" && !target.itemComponents) return "items have components only from 1.20.5";
  return shape === "signSide" && !target.signSides ? "signs have two sides only from 1.20" : undefined;
}

/** `isWhole` tells that the data replaces all that the block had, and is not merged into it. */
export function moveSignLines(node: DataNode, isWhole: boolean, draft: Draft, since: number): void {
  const { signSides, snbtComponents } = draft.setting.target;
  const entries = entriesOf(node);
  const lines = [...entries.keys()].filter((name) => SIGN_LINE.test(name));
  if (lines.length === 0 || !signSides) return;
  if (lines.length < entries.size || (lines.length < 4 && !isWhole) || draft.syntax === "json")
    return draft.obstruct("signs keep all four lines under front_text from 1.20", node);
  const messages = [1, 2, 3, 4].map((line) => {
    const text = entries.get(`Text${line}`);
    return text ? draft.rewritten(text, since) : snbtComponents ? '""' : `'""'`;
  });
  draft.replace(node, `{front_text:{messages:[${messages.join(",")}]}}`, since);
}
