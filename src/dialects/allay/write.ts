import { KEYBINDS, selector } from "../../../grammars/allay/values.js";
import { DELIMITER } from "../../../grammars/allay/grammar.js";
import { run } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import type { Loss } from "../../core/diagnostic-codes.js";
import type { WriteOptions } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { NEWEST } from "../../core/versions.js";
import { restyled, type Component, type TranslatableComponent } from "../../model/component.js";
import { isCanonicalClick, type ClickEvent, type HoverEvent, type ItemHover } from "../../model/events.js";
import { groupRuns } from "../../model/group.js";
import { mergeRuns, runsOf } from "../../model/runs.js";
import {
  DECORATIONS,
  isUnstyled,
  NO_STYLE,
  setsOnlyColor,
  STYLE_FIELDS,
  without,
  type Style,
  type StyleField,
} from "../../model/style.js";
import { fitHover } from "../../serializers/game/fit-events.js";
import { ELEMENT } from "../../serializers/game/output.js";
import type { Target } from "../../serializers/game/target.js";
import { writeItem } from "../../serializers/game/write-events.js";
import { ComponentWriter } from "../../serializers/game/write.js";
import { JsonOutput } from "../../serializers/json/output.js";
import { runBatches } from "../../serializers/run-batches.js";
import { asText, loseFields, standInText } from "../../serializers/stand-in.js";
import { escapeText, guardEnds, quote } from "./escape.js";

const CLICK_KEYS: Partial<Record<string, string>> = {
  run_command: "run",
  suggest_command: "suggest",
  copy_to_clipboard: "copy",
  open_url: "link",
};
const KEYBIND = new RegExp(`^key\\.${KEYBINDS.source}$`);
/** What needs a backslash, by the closer of the innermost construct. */
const SPECIAL = { "": /[\\[{]/g, "]": /[\\[\]{]/g, ">": /[\\[{>]/g };

type Closer = keyof typeof SPECIAL;

const NOT_IN_ALLAY: readonly StyleField[] = ["shadowColor"];
const NOT_IN_HOVER: readonly StyleField[] = ["shadowColor", "click", "hover", "insertion"];

/** The entries of a standalone. One that cannot be written is undefined. */
type Entries = (string | undefined)[];

/** `key="value"`, or undefined if the value cannot be quoted. */
function assign(key: string, value: string): string | undefined {
  const quoted = quote(value);
  return quoted && `${key}=${quoted}`;
}

function clickModifier(click: ClickEvent): string | undefined {
  if (!("value" in click) || !isCanonicalClick(click)) return undefined;
  const key = CLICK_KEYS[click.action];
  return click.action === "change_page" ? `page=${click.value}` : key && assign(key, click.value);
}

class Writer {
  /** The JSON inside Allay is for no release in particular, so nothing is validated away. */
  private readonly target: Target;

  constructor(private readonly call: Call) {
    this.target = { release: NEWEST, spelling: "json", validate: false, call };
  }

  content(component: Component, closer: Closer): string {
    let markup = "";
    for (const batch of runBatches(component)) {
      const runs = batch.map((run) => this.writable(run, closer === ">"));
      markup += this.pieces(groupRuns(mergeRuns(runs), STYLE_FIELDS), closer, markup !== "");
      this.call.checkOutput(markup.length);
    }
    return markup;
  }

  private writable(run: Component, isHover: boolean): Component {
    const { style } = run;
    const unwritable = isHover ? NOT_IN_HOVER : NOT_IN_ALLAY;
    if (setsOnlyColor(style) || unwritable.every((field) => style[field] === undefined)) return run;
    loseFields(style, unwritable, isHover ? "allay's hover text" : "allay", this.call);
    return restyled(run, without(style, unwritable));
  }

  /** `followsMarkup` is set after an earlier batch. That may have ended in a standalone, so we take it that it did. */
  private pieces(pieces: readonly Component[], closer: Closer, followsMarkup = false): string {
    const out = new TextBuffer(this.call);
    // A parenthesis after a standalone without modifiers would be taken for them, even after spaces.
    let followsBareStandalone = followsMarkup;
    for (const piece of pieces) {
      const modifiers = this.modifiers(piece.style);
      const standalone = piece.children.length === 0 ? this.standalone(piece) : undefined;
      const markup = standalone ? standalone + modifiers : this.textOrIsolator(piece, modifiers, closer);
      out.add(followsBareStandalone ? markup.replace(/^( *)\(/, "$1\\(") : markup);
      if (standalone) followsBareStandalone = modifiers === "";
      else if (markup.trim() !== "") followsBareStandalone = false;
    }
    return out.toString();
  }

  private textOrIsolator(piece: Component, modifiers: string, closer: Closer): string {
    if (piece.children.length === 0 && modifiers === "")
      return escapeText(asText(piece, "allay", this.call), SPECIAL[closer]);
    const content = this.pieces([restyled(piece, NO_STYLE), ...piece.children], "]");
    return `[${content}]${modifiers || "(reset)"}`;
  }

  private modifiers(style: Style): string {
    if (isUnstyled(style)) return "";
    const { color, font, insertion, click, hover } = style;
    const written = color ? [color.toLowerCase()] : [];
    for (const name of DECORATIONS) if (style[name] !== undefined) written.push(style[name] ? name : `${name}=false`);
    const add = (field: Loss, modifier: string | undefined): void => {
      if (modifier) written.push(modifier);
      else this.call.lose(field, `the ${field} is dropped: allay has no way to write this one`);
    };
    if (font !== undefined) add("font", assign("font", font));
    if (insertion !== undefined) add("insertion", assign("insertion", insertion));
    if (click) add("click", clickModifier(click));
    if (hover) add("hover", this.hoverModifier(hover));
    return written.length > 0 ? `(${written.join(", ")})` : "";
  }

  private hoverModifier(hover: HoverEvent): string | undefined {
    if (hover.action === "show_text") return `hover_text=<${this.content(hover.text, ">")}>`;
    return hover.action === "show_item" ? `hover_item=${this.itemJson(hover)}` : undefined;
  }

  private loseContent(what: string): void {
    this.call.lose("content", `${what} is dropped: allay has no way to write it`);
  }

  private json(write: (writer: ComponentWriter) => void): string {
    const out = new JsonOutput(this.call);
    write(new ComponentWriter(out, this.target));
    return out.toString();
  }

  private itemJson(item: ItemHover): string {
    return this.json((writer) => {
      writer.out.openCompound(ELEMENT);
      writeItem(writer, fitHover(item, this.target) as ItemHover);
      writer.out.closeCompound();
    });
  }

  private translation({ key, args, fallback }: TranslatableComponent): Entries {
    if (fallback !== undefined) this.loseContent("a translation's fallback");
    const entries = [assign("translate", key)];
    if (args.length > 0) entries.push(`with=${this.json((writer) => writer.writeList(ELEMENT, args, 0))}`);
    return entries;
  }

  private separator(separator: Component | undefined): Entries {
    if (!separator) return [];
    const runs = runsOf(separator);
    if (runs.some(({ type, style }) => type !== "text" || !isUnstyled(style)))
      this.call.lose("content", "a separator becomes plain text: allay takes only a string for it");
    return [assign("sep", runs.map(standInText).join(""))];
  }

  private isSelector(pattern: string): boolean {
    try {
      return run(selector, pattern, { maxDepth: this.call.limits.depth }) === pattern;
    } catch {
      return false;
    }
  }

  private entries(piece: Component): Entries {
    switch (piece.type) {
      case "translatable":
        return this.translation(piece);
      case "keybind":
        return [KEYBIND.test(piece.key) ? `key=${piece.key.slice("key.".length)}` : undefined];
      case "score": {
        if (piece.value !== undefined) this.loseContent("a score's value");
        const holder = assign("score", piece.name);
        const objective = quote(piece.objective);
        return [holder && objective && `${holder} -> ${objective}`];
      }
      case "selector":
        return [this.isSelector(piece.pattern) ? piece.pattern : undefined, ...this.separator(piece.separator)];
      case "nbt":
        if (piece.plain) this.loseContent("the plain flag of an NBT value");
        return [
          assign("nbt", piece.path),
          assign(piece.source, piece.target),
          ...this.separator(piece.separator),
          ...(piece.interpret ? ["interpret"] : []),
        ];
      default:
        return [undefined];
    }
  }

  private standalone(piece: Component): string | undefined {
    const entries = this.entries(piece);
    return entries.includes(undefined) ? undefined : `{${entries.join(", ")}}`;
  }
}

export function writeAllay(component: Component, _: WriteOptions, call: Call): string {
  const markup = guardEnds(new Writer(call).content(component, ""));
  // A string may hold the delimiter. Only the first one counts, so an empty definition section protects it.
  return DELIMITER.test(markup) ? `#ALLAYDEFS\n${markup}` : markup;
}
