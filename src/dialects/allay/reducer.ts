// Patterns and templates are kept as syntax and reduced where they are used, so that arguments reach every string in
// them, JSON included, without ever being read as markup.
import type {
  AllayContent,
  AllayEntry,
  AllayEntryValues,
  AllayModifier,
  AllayPiece,
} from "../../../grammars/allay/nodes.js";
import type { DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import type { ErrorCode } from "../../core/diagnostic-codes.js";
import { colorFrom } from "../../model/color.js";
import { BARE, restyled, textOf, type Component } from "../../model/component.js";
import { styled } from "../../model/group.js";
import { isWebUrl } from "../../model/ids.js";
import { COMPONENT_COST } from "../../model/limits.js";
import type { Span } from "../../model/source.js";
import { NO_STYLE, type Mutable, type Style } from "../../model/style.js";
import { Field } from "../../serializers/game/field.js";
import { readArgument } from "../../serializers/game/read-content.js";
import { readItem } from "../../serializers/game/read-hover.js";

export class Definitions {
  readonly patterns = new Map<string, readonly AllayModifier[]>();
  readonly templates = new Map<string, { content: AllayContent; parent: readonly AllayModifier[] }>();
  parent: readonly AllayModifier[] = [];
}

const CLICK_ACTIONS = {
  run: "run_command",
  suggest: "suggest_command",
  copy: "copy_to_clipboard",
  page: "change_page",
} as const;
/** Each kind of standalone, and the other keys that it takes. */
const KINDS: Partial<Record<AllayEntry["key"], readonly AllayEntry["key"][]>> = {
  selector: ["separator"],
  translate: ["with"],
  score: [],
  key: [],
  nbt: ["block", "entity", "storage", "separator", "interpret"],
};

/** At `%` and digits, the longest run of them that is the index of an argument stands for that argument. */
function substitute(text: string, args: readonly string[], call: Call, site: Span): string {
  return text.replace(/%(0|[1-9]\d{0,8})/g, (slot, digits: string) => {
    let length = digits.length;
    while (length > 0 && +digits.slice(0, length) >= args.length) length--;
    const value = length > 0 ? args[+digits.slice(0, length)]! + digits.slice(length) : slot;
    call.chargeExpansion(value.length, site);
    return value;
  });
}

export class Reducer {
  constructor(
    private readonly definitions: Definitions,
    private readonly call: Call,
    /** Inside a pattern or a template: the place in the input that uses it. */
    private readonly site?: Span,
    private readonly fill: (text: string) => string = (text) => text,
  ) {}

  wrap(content: AllayContent, modifiers: readonly AllayModifier[], depth: number): Component {
    this.call.checkDepth(depth, this.site);
    const pieces: Component[] = [];
    let text = "";
    for (const piece of content) {
      if (this.site) this.call.chargeExpansion(piece.kind === "text" ? piece.text.length : COMPONENT_COST, this.site);
      if (piece.kind === "text") {
        text += piece.text;
        continue;
      }
      if (text !== "") pieces.push(textOf(this.fill(text)));
      text = "";
      pieces.push(this.piece(piece, depth));
    }
    if (text !== "") pieces.push(textOf(this.fill(text)));
    return styled(pieces, this.style(modifiers, depth));
  }

  private fail(code: ErrorCode, reason: string, span: Span): never {
    this.call.fail(code, reason, this.site ?? span);
  }

  private piece(piece: Exclude<AllayPiece, { kind: "text" }>, depth: number): Component {
    if (piece.kind === "isolator") return this.wrap(piece.content, piece.modifiers, depth + 1);
    if (piece.kind === "standalone")
      return restyled(this.standalone(piece.entries, piece, depth), this.style(piece.modifiers, depth));
    const template =
      this.definitions.templates.get(piece.name) ??
      this.fail("allay/undefined", `the template $${piece.name} is not defined`, piece);
    const site = this.site ?? piece;
    const fill = (text: string): string => {
      this.call.chargeExpansion(1, site);
      return this.fill(piece.args.length > 0 ? substitute(text, piece.args, this.call, site) : text);
    };
    return new Reducer(this.definitions, this.call, site, fill).wrap(template.content, template.parent, depth + 1);
  }

  private style(modifiers: readonly AllayModifier[], depth: number): Style {
    if (modifiers.length === 0) return NO_STYLE;
    const style: Mutable<Style> = {};
    for (const modifier of modifiers) this.apply(modifier, style, depth);
    return style;
  }

  private apply(modifier: AllayModifier, style: Mutable<Style>, depth: number): void {
    if (this.site) this.call.chargeExpansion(typeof modifier.value === "string" ? modifier.value.length : 1, this.site);
    switch (modifier.key) {
      case "pattern": {
        this.call.checkDepth(depth + 1, this.site ?? modifier);
        const inner = new Reducer(this.definitions, this.call, this.site ?? modifier, this.fill);
        for (const setting of this.definitions.patterns.get(modifier.value)!) inner.apply(setting, style, depth + 1);
        return;
      }
      case "color":
        if (modifier.value === "reset") delete style.color;
        else style.color = colorFrom(modifier.value);
        return;
      case "font":
      case "insertion":
        style[modifier.key] = this.fill(modifier.value);
        return;
      case "link":
        style.click = {
          action: "open_url",
          value: this.fill(isWebUrl(modifier.value) ? modifier.value : `https://${modifier.value}`),
        };
        return;
      case "run":
      case "suggest":
      case "copy":
      case "page":
        style.click = { action: CLICK_ACTIONS[modifier.key], value: this.fill(modifier.value) };
        return;
      case "hover_text":
        style.hover = { action: "show_text", text: this.wrap(modifier.value, [], depth + 1) };
        return;
      case "hover_item":
        style.hover = readItem(this.json(modifier.value), false);
        return;
      default:
        style[modifier.key] = modifier.value;
    }
  }

  private json(root: DataNode): Field {
    const filled = (node: DataNode): DataNode => {
      if (node.type === "string") return { ...node, value: this.fill(node.value) };
      if (node.type === "list") return { ...node, value: node.value.map(filled) };
      return node.type === "compound"
        ? { ...node, value: node.value.map(([key, item]) => [this.fill(key), filled(item)] as const) }
        : node;
    };
    if (this.site) this.call.chargeExpansion(4 * (root.end - root.start), this.site);
    return new Field(this.site ? filled(root) : root, {
      call: this.call,
      strict: false,
      json: true,
      within: this.site,
    });
  }

  private standalone(entries: readonly AllayEntry[], span: Span, depth: number): Component {
    const values: Partial<Mutable<AllayEntryValues>> = {};
    for (const { key, value, start, end } of entries) {
      if (this.site) this.call.chargeExpansion(end - start, this.site);
      Object.assign(values, { [key]: typeof value === "string" ? this.fill(value) : value });
    }
    const keys = Object.keys(values) as AllayEntry["key"][];
    const kinds = keys.filter((key) => KINDS[key]);
    if (kinds.length !== 1)
      this.fail(
        "allay/standalone",
        "a standalone needs exactly one of a selector, translate, score, key and nbt",
        span,
      );
    for (const key of keys) {
      if (key !== kinds[0] && !KINDS[kinds[0]!]!.includes(key))
        this.call.warn("allay/ignored", `${key} has no effect beside ${kinds[0]}`, this.site ?? span);
    }
    const separator = values.separator === undefined ? undefined : { separator: textOf(values.separator) };
    if (values.selector !== undefined) return { type: "selector", pattern: values.selector, ...separator, ...BARE };
    if (values.key !== undefined) return { type: "keybind", key: `key.${values.key}`, ...BARE };
    if (values.score)
      return { type: "score", name: this.fill(values.score[0]), objective: this.fill(values.score[1]), ...BARE };
    if (values.translate !== undefined) {
      const list = values.with && this.json(values.with);
      const args = list ? (list.items() ?? [list]).map((item) => readArgument(item, depth + 1)) : [];
      return { type: "translatable", key: values.translate, args, ...BARE };
    }
    const [source, ...others] = (["block", "entity", "storage"] as const).filter((key) => key in values);
    if (!source || others.length > 0)
      this.fail("allay/standalone", "nbt needs exactly one of block, entity and storage", span);
    return {
      type: "nbt",
      path: values.nbt!,
      source,
      target: values[source]!,
      ...(values.interpret && { interpret: true }),
      ...separator,
      ...BARE,
    };
  }
}
