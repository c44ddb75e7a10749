// Questions that several rules ask about the tags of a message.
import type { TextEdit } from "../../../core/options.js";
import type { Dialect } from "../dialect.js";
import { closesNothing, type NamedNode } from "../nodes.js";

/** A vocabulary does not list `<#rrggbb>`. The dialects that have `<color>` have that too. */
export const hasHexTags = (dialect: Dialect): boolean => dialect.hasMarkup("<color>");

export const lowerName = ({ name }: NamedNode): string => name.toLowerCase();

/** A style is followed at once by what it styles. A placeholder or a word in brackets mostly has a space after it. */
export const isBeforeText = ({ end }: NamedNode, text: string): boolean =>
  /^[\p{L}\p{N}\p{So}\p{Co}<[]/u.test(text.slice(end, end + 2));

/** Whether a tag opens something, or would if it worked. */
export const isOpener = (tag: NamedNode): boolean => tag.effect !== "close" && !closesNothing(tag);

/** A tag that the dialect does not have, with the closing tags of its name that follow it. */
export interface UnknownTag {
  /** It is a closing tag if there is no opening one before it. */
  readonly tag: NamedNode;
  readonly closers: NamedNode[];
}

export function unknownTags(tags: readonly NamedNode[]): UnknownTag[] {
  const found: UnknownTag[] = [];
  const lastOpened = new Map<string, UnknownTag>();
  for (const tag of tags.filter(({ unknown }) => unknown)) {
    const name = lowerName(tag);
    const opened = closesNothing(tag) ? lastOpened.get(name) : undefined;
    if (opened) opened.closers.push(tag);
    else found.push({ tag, closers: [] });
    if (!closesNothing(tag)) lastOpened.set(name, found.at(-1)!);
  }
  return found;
}

/** Each closing tag that matches nothing, with the innermost tag that is open where it stands. */
export function innermostAtStrayClosers(tags: readonly NamedNode[]): Map<NamedNode, NamedNode | undefined> {
  const innermost = new Map<NamedNode, NamedNode | undefined>();
  const opened: NamedNode[] = [];
  const closedStarts = new Set<number>();
  for (const tag of tags) {
    for (const { start } of tag.closes ?? []) closedStarts.add(start);
    while (opened.length > 0 && closedStarts.has(opened.at(-1)!.start)) opened.pop();
    if (closesNothing(tag)) innermost.set(tag, opened.at(-1));
    else if (tag.effect === "style" || tag.effect === "paint") opened.push(tag);
  }
  return innermost;
}

/** The edits that give some tags a new name. */
export function renaming(tags: readonly NamedNode[], text: string, newName: string): TextEdit[] {
  return tags.map(({ name, start }) => {
    const at = text.indexOf(name, start);
    return { start: at, end: at + name.length, text: newName };
  });
}
