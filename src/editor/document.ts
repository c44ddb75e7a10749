// An open file, with each feature that an editor asks for.
import { tableWith } from "../api/formats.js";
import { checkObject } from "../core/context.js";
import type { Finding } from "../files/options.js";
import type { Color } from "../model/color.js";
import { touches, type Span } from "../model/source.js";
import { fixesAt } from "./actions.js";
import { checkColor, checkOffset, checkSpan, checkText } from "./arguments.js";
import { colorEditsAt, colorsOf } from "./colors.js";
import { completionsAt } from "./completion.js";
import type { Content } from "./content.js";
import { dialectNames } from "./dialects.js";
import { openContent } from "./open-content.js";
import { previewOf } from "./preview.js";
import { stylesOf } from "./styles.js";
import type {
  Action,
  ColorEdit,
  ColorSpan,
  Completion,
  Conversion,
  DocumentDialect,
  DocumentMessage,
  DocumentOptions,
  EditorDocument,
  Preview,
  StyledSpan,
} from "./types.js";

class OpenDocument implements EditorDocument {
  private readonly content: Content;

  constructor(
    private text: string,
    private readonly options: DocumentOptions,
  ) {
    this.content = openContent(text, options);
  }

  update(text: string): void {
    this.text = checkText(text);
    this.content.update(text);
  }

  dialect(): DocumentDialect | undefined {
    return this.content.dialect();
  }

  dialects(): string[] {
    return dialectNames(tableWith(this.options));
  }

  messages(): DocumentMessage[] {
    return this.content.messages().flatMap((message) => {
      const { start, end, key, text, dialect } = message;
      const component = message.read()?.component;
      return component ? { start, end, ...(key && { key }), text, format: dialect.format.name, component } : [];
    });
  }

  findings(): Finding[] {
    return this.content.findings();
  }

  styles(): StyledSpan[] {
    return stylesOf(this.content.messages(), this.text);
  }

  colors(): ColorSpan[] {
    return colorsOf(this.content.messages());
  }

  colorEdits(span: Span, color: Color): ColorEdit[] {
    return colorEditsAt(checkSpan(span), checkColor(color), this.content.messages());
  }

  preview(offset: number): Preview | undefined {
    const cursor = { start: checkOffset(offset), end: offset };
    const message = this.content.messages().find((candidate) => touches(candidate, cursor));
    return message && previewOf(message);
  }

  completions(offset: number): Completion[] {
    return completionsAt(checkOffset(offset), this.content, this.text);
  }

  actions(span: Span): Action[] {
    checkSpan(span);
    return [...fixesAt(span, this.findings()), ...this.content.upgrades(span)];
  }

  convert(to: string, span?: Span): Conversion {
    return this.content.convert(to, span && checkSpan(span));
  }
}

/**
 * Opens the text of a config, a language file, a file of a data pack or a single message, for an editor to ask about.
 *
 * @example
 * ```ts
 * import { openDocument } from "inksac/editor";
 *
 * const document = openDocument("hello: <gren>Hi\n", { path: "messages.yml", from: "minimessage" });
 * document.findings()[0]?.message; // => 'there is no tag "gren"; did you mean "green"?'
 * ```
 */
export function openDocument(text: string, options: DocumentOptions = {}): EditorDocument {
  checkObject("options", options);
  return new OpenDocument(checkText(text), options);
}
