// The public types of `inksac/editor`. Every span and offset counts UTF-16 units of the document's text.
import type { Fix, TextEdit } from "../core/options.js";
import type { FileType } from "../files/file-type.js";
import type { Finding, InputFile, RunOptions } from "../files/options.js";
import type { Color } from "../model/color.js";
import type { Component } from "../model/component.js";
import type { Span } from "../model/source.js";

/** The options of `openDocument`. Those that it shares with `checkFiles` mean the same. */
export interface DocumentOptions extends Pick<
  RunOptions,
  "formats" | "from" | "version" | "fromVersion" | "tags" | "limits" | "project"
> {
  /** With the folders that it lies in, which show whether it belongs to a plugin or a pack. */
  readonly path?: string;
  /** With `message`, the whole text is one message. Default: by `path`, or `message` without one. */
  readonly type?: FileType | "message";
  /**
   * The files around it as they are saved: `inksac.yml`, the rest of its pack, the file that it translates. What is
   * learnt from a list is kept for all documents that are given it, so make a new list when a file changes.
   */
  readonly files?: readonly InputFile[];
}

/** The dialect that a document's messages are read in. */
export interface DocumentDialect {
  readonly name: string;
  /** Nothing states it, so it is worked out from the messages. */
  readonly isGuessed: boolean;
}

/** A message in a document. Its span is inside any quotes. */
export interface DocumentMessage extends Span {
  /** The key of its value, such as `items.sword.lore[2]`. */
  readonly key?: string;
  /** Its markup, with the file's own quoting and escapes undone. */
  readonly text: string;
  /** The name of the format that it is read in. */
  readonly format: string;
  readonly component: Component;
}

/** A stretch of one line that players see in one style. */
export interface StyledSpan extends Span {
  /** As `#rrggbb`. */
  readonly color?: string;
  /** What to paint behind it in a light or a dark theme, as `#rrggbb`, where its colour would be hard to read. */
  readonly backgrounds?: { readonly light?: string; readonly dark?: string };
  readonly bold?: true;
  readonly italic?: true;
  readonly underlined?: true;
  readonly strikethrough?: true;
  readonly obfuscated?: true;
}

/** A place where a colour is written. */
export interface ColorSpan extends Span {
  readonly color: Color;
}

/** Writes a colour in place of another. */
export interface ColorEdit extends TextEdit {
  /** To be made with it, such as the change of a closing tag that names the colour. */
  readonly otherEdits: readonly TextEdit[];
}

/** A message as players see it. */
export interface Preview extends Span {
  /** A picture of it in chat, or on a book's page if it is mostly black. There is none if it is too large to draw. */
  readonly svg?: string;
  /** Its text without styles. */
  readonly text: string;
  /** The text of each of its hovers. One that only spells out a click is cut to its action, as in `run command …`. */
  readonly hoverTexts: readonly string[];
  /** The width of its longest line, in the game's pixels. */
  readonly width: number;
}

/** Something that can be typed at a place. */
export interface Completion {
  /** What a menu shows, and matches against what is typed so far. */
  readonly label: string;
  readonly kind: "tag" | "closer" | "code" | "argument" | "placeholder";
  /** A few words on what it does. */
  readonly detail?: string;
  /** The colour that it sets. */
  readonly color?: Color;
  /** It lies on one line, and replaces what is typed so far. */
  readonly edit: TextEdit;
}

/** A change that is offered at a place: the fix of a finding, or the upgrade of a pack's text for its release. */
export interface Action extends Fix {
  readonly kind: "fix" | "upgrade";
  /** The findings that it puts right. */
  readonly findings: readonly Finding[];
}

/** What converting a document's messages would do. */
export interface Conversion {
  readonly edits: readonly TextEdit[];
  /** How many values they change. */
  readonly changed: number;
  /** How many values were left, by the code of the reason, or by `not-a-message`. */
  readonly left: Readonly<Record<string, number>>;
  /** Why values were left. */
  readonly findings: readonly Finding[];
}

/** An open file. Each answer is worked out when it is asked for. A file without Minecraft text gives empty ones. */
export interface EditorDocument {
  /** Replaces the text. What was learnt about the values that stay the same is kept. */
  update(text: string): void;
  /** A pack's files and files without Minecraft text have none. */
  dialect(): DocumentDialect | undefined;
  /** The names of the dialects to offer for reading and converting: the formats with `read`, `write` and `colorsIn`. */
  dialects(): string[];
  /** In the order of the file. A password or another secret is no message. */
  messages(): DocumentMessage[];
  /** What `checkFiles` finds. In a half-typed file, those outside the broken part stay. */
  findings(): Finding[];
  /** In the order of the file, without overlaps. */
  styles(): StyledSpan[];
  colors(): ColorSpan[];
  /** The ways to write a colour in place of one of `colors`, the best first. */
  colorEdits(span: Span, color: Color): ColorEdit[];
  preview(offset: number): Preview | undefined;
  /** The likeliest first. It does not check the file. */
  completions(offset: number): Completion[];
  actions(span: Span): Action[];
  /** Converts the messages that a span touches, or all, as `migrateFiles` would. The document stays as it is. */
  convert(to: string, span?: Span): Conversion;
}
