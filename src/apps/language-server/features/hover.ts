// A message's preview as a hover.
import { MarkupKind, type Hover, type MarkupContent } from "vscode-languageserver";
import type { Preview } from "../../../entries/editor.js";
import { count } from "../../wording.js";
import type { Client } from "../client.js";
import type { Document } from "../document.js";
import { asPosition, membersOf } from "../params.js";
import { shortened } from "../shortened.js";

/** VS Code cuts longer Markdown, and half a picture shows as its base64. */
const MAX_MARKDOWN_LENGTH = 100_000;
const MAX_TEXT_LENGTH = 2000;
const MAX_HOVER_TEXTS = 10;

/** In a fence that is longer than any run of backticks in it, no text is read as Markdown. */
function codeBlock(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}text\n${text}\n${fence}`;
}

const pictureOf = (svg: string): string =>
  `![Preview](data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")})`;

/** The paragraphs under the message itself. `quote` writes a user's text. */
function detailsOf({ hoverTexts, width }: Preview, quote: (text: string) => string): string[] {
  const shown = hoverTexts.slice(0, MAX_HOVER_TEXTS).map((text) => `On hover:\n${quote(text)}`);
  const others = hoverTexts.length - shown.length;
  return [...shown, ...(others > 0 ? [`And ${count(others, "more hover")}`] : []), `${count(width, "pixel")} wide`];
}

function contentOf(preview: Preview, client: Client): MarkupContent {
  const kind = client.showsMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText;
  const quote = (text: string): string => {
    const short = shortened(text, MAX_TEXT_LENGTH);
    return client.showsMarkdown ? codeBlock(short) : short;
  };
  const details = detailsOf(preview, quote).join("\n\n");
  if (client.showsMarkdown && client.showsPictures && preview.svg !== undefined) {
    const value = `${pictureOf(preview.svg)}\n\n${details}`;
    if (value.length <= MAX_MARKDOWN_LENGTH) return { kind, value };
  }
  return { kind, value: `${quote(preview.text)}\n\n${details}` };
}

export function hover(document: Document, params: unknown, client: Client): Hover | null {
  const offset = document.offsetAt(asPosition(membersOf(params).position, "position"));
  const preview = document.editor?.preview(offset);
  return preview ? { range: document.rangeOf(preview), contents: contentOf(preview, client) } : null;
}
