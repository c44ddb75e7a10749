import { KEYBINDS, selector } from "../../../grammars/allay/values.js";
import { DELIMITER } from "../../../grammars/allay/grammar.js";
import { run } from "../../../grammars/combinators/run.js";
import type { Call } from "../../core/context.js";
import type { Loss } from "../../core/diagnostic-codes.js";
import type { WriteOptions } from "../../core/options.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { NEWEST } from "../../core/versions.js";
import { restyled, type Component, type TranslatableComponent } from "../../model/component.js";
import { isCanonicalClick, type ClickEvent, type ItemHover } from "../../model/events.js";
import { groupRuns } from "../../model/group.js";
import { mergeRuns, runsOf } from "../../model/runs.js";
import { DECORATIONS, isUnstyled, NO_STYLE, STYLE_FIELDS, without, type Style } from "../../model/style.js";
import { fitHover } from "../../serializers/game/fit-events.js";
import { ELEMENT } from "../../serializers/game/output.js";
import type { Target } from "../../serializers/game/target.js";
import { writeItem } from "../../serializers/game/write-events.js";
import { ComponentWriter } from "../../serializers/game/write.js";
import { JsonOutput } from "../../serializers/json/output.js";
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

  content(component: Component, closer: keyof typeof SPECIAL, inHover: boolean): string {
    const runs = runsOf(component).map((piece) => {
      const unfit = inHover ? (["shadowColor", "click", "hover", "insertion"] as const) : (["shadowColor"] as const);
      loseFields(piece.style, unfit, inHover ? "allay's hover text" : "allay", this.call);
      return restyled(piece, without(piece.style, unfit));
    });
    return this.pieces(groupRuns(mergeRuns(runs), STYLE_FIELDS), closer, inHover);
  }

  private pieces(pieces: readonly Component[], closer: keyof typeof SPECIAL, inHover: boolean): string {
    const out = new TextBuffer(this.call);
    let afterBareStandalone = false;
    for (const piece of pieces) {
      const modifiers = this.modifiers(piece.style);
      const standalone = piece.children.length === 0 ? this.standalone(piece) : undefined;
      let markup: string;
      if (standalone) markup = standalone + modifiers;
      else if (piece.children.length > 0 || modifiers) {
        const inner = [restyled(piece, NO_STYLE), ...piece.children];
        markup = `[${this.pieces(inner, "]", inHover)}]${modifiers || "(reset)"}`;
      } else markup = escapeText(asText(piece, "allay", this.call), SPECIAL[closer]);
      out.add(afterBareStandalone ? markup.replace(/^( *)\(/, "$1\\(") : markup);
      afterBareStandalone = standalone ? !modifiers : afterBareStandalone && markup.trim() === "";
    }
    return out.toString();
  }

  private modifiers(style: Style): string {
    if (isUnstyled(style)) return "";
    const { color, font, insertion, click, hover } = style;
    const written = color ? [color.toLowerCase()] : [];
    for (const name of DECORATIONS) if (style[name] !== undefined) written.push(style[name] ? name : `${name}=false`);
    const add = (field: Loss, modifier: string | undefined): void => {
      if (modifier) written.push(modifier);
      else this.call.lose(field, `allay has no way to write this ${field}`);
    };
    if (font !== undefined) add("font", assign("font", font));
    if (insertion !== undefined) add("insertion", assign("insertion", insertion));
    if (click) add("click", clickModifier(click));
    if (hover?.action === "show_text") add("hover", `hover_text=<${this.content(hover.text, ">", true)}>`);
    else if (hover) add("hover", hover.action === "show_item" ? `hover_item=${this.itemJson(hover)}` : undefined);
    return written.length > 0 ? `(${written.join(", ")})` : "";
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

  private translation({ key, args, fallback }: TranslatableComponent): (string | undefined)[] {
    if (fallback !== undefined) this.call.lose("content", "allay cannot hold a translation's fallback");
    return [
      assign("translate", key),
      ...(args.length > 0 ? [`with=${this.json((writer) => writer.writeList(ELEMENT, args, 0))}`] : []),
    ];
  }

  private separator(separator: Component | undefined): (string | undefined)[] {
    if (!separator) return [];
    const runs = runsOf(separator);
    if (runs.some(({ type, style }) => type !== "text" || !isUnstyled(style)))
      this.call.lose("content", "a separator in allay is plain text");
    return [assign("sep", runs.map(standInText).join(""))];
  }

  private isSelector(pattern: string): boolean {
    try {
      return run(selector, pattern, { maxDepth: this.call.limits.depth }) === pattern;
    } catch {
      return false;
    }
  }

  private entries(piece: Component): (string | undefined)[] {
    switch (piece.type) {
      case "translatable":
        return this.translation(piece);
      case "keybind":
        return [KEYBIND.test(piece.key) ? `key=${piece.key.slice("key.".length)}` : undefined];
      case "score": {
        if (piece.value !== undefined) this.call.lose("content", "allay cannot hold a score's value");
        const [holder, objective] = [assign("score", piece.name), quote(piece.objective)];
        return [holder && objective && `${holder} -> ${objective}`];
      }
      case "selector":
        return [this.isSelector(piece.pattern) ? piece.pattern : undefined, ...this.separator(piece.separator)];
      case "nbt":
        if (piece.plain) this.call.lose("content", "allay cannot hold plain on an NBT value");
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
  const markup = guardEnds(new Writer(call).content(component, "", false));
  // A string may hold the delimiter. Only the first one counts, so an empty definition section protects it.
  return DELIMITER.test(markup) ? `#ALLAYDEFS\n${markup}` : markup;
}
