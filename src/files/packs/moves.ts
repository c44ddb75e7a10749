// Moves text to the keys under which the target release keeps it. If other data would have to move too, the text is
// left and reported, because only the game's own upgrade rules know where that data goes.
import type { DataNode } from "../../../grammars/data.js";
import type { Release } from "../../core/versions.js";
import type { Draft } from "./draft.js";

type Entries = ReadonlyMap<string, DataNode>;

const entriesOf = (node: DataNode | undefined): Entries => new Map(node?.type === "compound" ? node.value : []);

export const SIGN_LINE = /^Text[1-4]$/;

const BOOK_KEYS = ["title", "author", "pages"];

/** The component that each key of an item's `display` became. */
const DISPLAY_COMPONENTS = new Map([
  ["Name", "custom_name"],
  ["Lore", "lore"],
]);

/** Whether an item's tag has nothing but a name, lore, and either a whole book or no part of one. */
function holdsOnlyText(tag: Entries): boolean {
  const display = entriesOf(tag.get("display"));
  const bookKeys = BOOK_KEYS.filter((key) => tag.has(key)).length;
  const hasPartOfBook = bookKeys > 0 && bookKeys < BOOK_KEYS.length;
  const hasOtherKeys = tag.size > bookKeys + (display.size > 0 ? 1 : 0);
  return !hasPartOfBook && !hasOtherKeys && [...display.keys()].every((key) => DISPLAY_COMPONENTS.has(key));
}

/** The `{…}` of an item, up to 1.20.4. `id` is empty where the tag is a word of its own, as it is up to 1.12. */
export function moveItemTag(node: DataNode, id: string, draft: Draft, firstEdit: number): void {
  const { flattened = false, itemComponents } = draft.context.target;
  const followsId = id !== "";
  if (followsId !== flattened) return draft.block("the arguments of item commands changed in 1.13", node);
  if (!itemComponents) return;
  const tag = entriesOf(node);
  if (!holdsOnlyText(tag)) {
    return draft.block("items have components in place of a tag from 1.20.5, and this tag holds more than text", node);
  }
  const components = [...entriesOf(tag.get("display"))].map(
    ([key, value]) => `${DISPLAY_COMPONENTS.get(key)}=${draft.rewritten(value, firstEdit)}`,
  );
  if (tag.has("pages")) {
    const fields = BOOK_KEYS.map((key) => `${key}:${draft.rewritten(tag.get(key)!, firstEdit)}`);
    components.push(`written_book_content={${fields.join(",")}}`);
  }
  draft.noteOutdated("an item has no tag any more; write its name, lore and pages as components, in […]", node);
  draft.replace(node, `[${components.join(",")}]`, firstEdit);
}

const ITEM_TAG_SHAPES = new Set(["itemTag", "bookTag", "tagString"]);

/** Why a release has no data of a shape, if it has none. */
export function whyUnsupported(shape: string, target: Release): string | undefined {
  if (ITEM_TAG_SHAPES.has(shape) && target.itemComponents) return "items have components in place of a tag from 1.20.5";
  if (shape === "components" && !target.itemComponents) return "items have components only from 1.20.5";
  if (shape === "signSide" && !target.signSides) return "signs have two sides only from 1.20";
  return undefined;
}

/** `replacesBlock` says that the data is all that the block will have, so the lines that it lacks are empty. */
export function moveSignLines(node: DataNode, replacesBlock: boolean, draft: Draft, firstEdit: number): void {
  const { signSides, snbtComponents } = draft.context.target;
  const entries = entriesOf(node);
  const lineCount = [...entries.keys()].filter((key) => SIGN_LINE.test(key)).length;
  if (lineCount === 0 || !signSides) return;
  const hasOnlyLines = lineCount === entries.size;
  const knowsAllLines = lineCount === 4 || replacesBlock;
  if (!hasOnlyLines || !knowsAllLines || draft.syntax === "json") {
    return draft.block("signs keep all four lines under front_text from 1.20", node);
  }
  const emptyLine = snbtComponents ? '""' : `'""'`;
  const messages = [1, 2, 3, 4].map((line) => {
    const text = entries.get(`Text${line}`);
    return text ? draft.rewritten(text, firstEdit) : emptyLine;
  });
  draft.noteOutdated("Text1 to Text4 are ignored; write a sign's lines in front_text.messages", node);
  draft.replace(node, `{front_text:{messages:[${messages.join(",")}]}}`, firstEdit);
}
