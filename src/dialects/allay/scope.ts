// Patterns and templates are kept as syntax and reduced where they are used. So a template's arguments reach every
// string in it, JSON included, without ever being read as markup.
import type { AllayContent, AllayModifier } from "../../../grammars/allay/nodes.js";
import type { DataNode } from "../../../grammars/data.js";
import type { Call } from "../../core/context.js";
import type { ErrorCode } from "../../core/diagnostic-codes.js";
import type { Span } from "../../model/source.js";
import { Field } from "../../serializers/game/field.js";

export class Definitions {
  readonly patterns = new Map<string, readonly AllayModifier[]>();
  readonly templates = new Map<string, { content: AllayContent; parent: readonly AllayModifier[] }>();
  parent: readonly AllayModifier[] = [];
}

/** At `%` and digits, the longest run of them that is the index of an argument stands for that argument. */
function substitute(text: string, args: readonly string[], call: Call, site: Span): string {
  return text.replace(/%(0|[1-9]\d{0,8})/g, (slot, digits: string) => {
    let length = digits.length;
    while (length > 0 && Number(digits.slice(0, length)) >= args.length) length--;
    const value = length > 0 ? args[Number(digits.slice(0, length))]! + digits.slice(length) : slot;
    call.chargeExpansion(value.length, site);
    return value;
  });
}

/** Where syntax is reduced: in the input itself, or inside a pattern or a template that it uses. */
export class Scope {
  constructor(
    readonly definitions: Definitions,
    readonly call: Call,
    /** Inside a pattern or a template: the place in the input that uses it. Errors are reported there. */
    readonly site?: Span,
    /** Puts the arguments of the enclosing template calls into a string. */
    readonly fill: (text: string) => string = (text) => text,
  ) {}

  insidePattern(use: Span): Scope {
    return new Scope(this.definitions, this.call, this.site ?? use, this.fill);
  }

  insideTemplate(use: Span, args: readonly string[]): Scope {
    const site = this.site ?? use;
    return new Scope(this.definitions, this.call, site, (text) => {
      this.call.chargeExpansion(1, site);
      return this.fill(args.length > 0 ? substitute(text, args, this.call, site) : text);
    });
  }

  /** Only what a pattern or a template produces counts towards `limits.expansion`. */
  chargeExpansion(units: number): void {
    if (this.site) this.call.chargeExpansion(units, this.site);
  }

  fail(code: ErrorCode, reason: string, span: Span): never {
    this.call.fail(code, reason, this.site ?? span);
  }

  /** Some JSON with the arguments filled in, for the game's reader. */
  json(root: DataNode): Field {
    const { call, site } = this;
    this.chargeExpansion(4 * (root.end - root.start));
    return new Field(site ? this.filled(root) : root, { call, strict: false, json: true, within: site });
  }

  private filled(node: DataNode): DataNode {
    switch (node.type) {
      case "string":
        return { ...node, value: this.fill(node.value) };
      case "list":
        return { ...node, value: node.value.map((item) => this.filled(item)) };
      case "compound":
        return { ...node, value: node.value.map(([key, item]) => [this.fill(key), this.filled(item)] as const) };
      default:
        return node;
    }
  }
}
