import { run, type Parser } from "../../../grammars/combinators/run.js";
import { stringTemplate, type SpongeItem, type SpongeValue, type SpongeVariable } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import type { ErrorCode } from "../../core/diagnostic-codes.js";
import type { Filler } from "../../core/filler.js";
import { placeholderValue, valueText } from "../../core/values.js";
import { looksLikeComponent, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import type { Span } from "../../model/source.js";
import { formatValue, shortest } from "./format-value.js";

/** Looks up variables, and reads the values of directives as strings. */
export class Values {
  /** While the inside of a quoted value is read: where that value stands in the input. */
  private holder: Span | undefined = undefined;
  private depth = 0;
  private nextPosition = 0;
  private usesNumbers = false;

  constructor(
    private readonly placeholders: object,
    readonly call: Call,
    /** In a template, literal text may hold `%name%` and `<name>` too. */
    readonly filler?: Filler,
  ) {}

  fail(reason: string, span: Span, code: ErrorCode = "sponge/directive"): never {
    this.call.fail(code, reason, this.holder ?? span);
  }

  variable(variable: SpongeVariable, inDirective = false): string | Component {
    const fail = (reason: string): never => this.fail(reason, variable, "sponge/variable");
    let { name } = variable;
    if (name === "" && (inDirective || this.holder)) fail("a variable inside a directive needs a name");
    if (name === "") name = `${this.nextPosition++}`;
    else this.usesNumbers ||= /^\d+$/.test(name);
    if (this.usesNumbers && this.nextPosition > 0) fail("empty and numbered variables cannot be mixed");

    let value: unknown = this.placeholders;
    for (const key of [name, ...variable.accessors]) {
      const reachable =
        typeof value === "object" &&
        value !== null &&
        !looksLikeComponent(value) &&
        Object.prototype.propertyIsEnumerable.call(value, key);
      value = reachable ? (value as Record<string, unknown>)[key] : undefined;
      if (value === undefined || value === null) fail(`there is no value for ${show(key)}`);
    }
    if (looksLikeComponent(value)) {
      return variable.format === "" ? placeholderValue(name, value, this.call) : fail("a component takes no format");
    }
    if (typeof value === "object" || (typeof value === "number" && !Number.isFinite(value)))
      fail(`the value is ${show(value)}, not text or a finite number`);
    const text = placeholderValue(name, value, this.call) as string;
    const number = typeof value === "number" || typeof value === "bigint" ? value : undefined;
    const given = number === undefined ? text : variable.asString ? shortest(number) : number;
    return formatValue(given, variable.format, {
      fail,
      chargeExpansion: (count) => this.call.chargeExpansion(count, this.holder ?? variable),
    });
  }

  /** Reads the inside of a quoted value with a grammar. */
  inside<Syntax, Result>(
    value: Span & { text: string },
    grammar: Parser<Syntax>,
    reduce: (syntax: Syntax) => Result,
  ): Result {
    const outer = this.holder;
    const holder = (this.holder ??= value);
    try {
      this.call.chargeExpansion(value.text.length, holder);
      return this.deeper(holder, () => reduce(run(grammar, value.text, { maxDepth: this.call.limits.depth })));
    } catch (error) {
      this.call.rethrow(error, "sponge/syntax", holder);
    } finally {
      this.holder = outer;
    }
  }

  deeper<Result>(span: Span, read: () => Result): Result {
    this.call.checkDepth(++this.depth, this.holder ?? span);
    const result = read();
    this.depth--;
    return result;
  }

  required({ key, value, ...span }: SpongeItem): SpongeValue {
    return value ?? this.fail(`${key} needs a value`, span);
  }

  string(item: SpongeItem): string {
    const value = this.required(item);
    const literal = (text: string): string => this.filler?.string(text) ?? text;
    switch (value.kind) {
      case "bare":
        return literal(value.text);
      case "variable":
        return valueText(this.variable(value, true), this.call);
      case "quoted":
        return this.inside(value, stringTemplate, (nodes) =>
          nodes
            .map((node) => (node.kind === "text" ? literal(node.text) : valueText(this.variable(node), this.call)))
            .join(""),
        );
      default:
        this.fail(`${item.key} takes a string, not a ${value.kind}`, value);
    }
  }

  checked(item: SpongeItem, what: string, fits: (text: string) => boolean): string {
    const text = this.string(item);
    return fits(text) ? text : this.fail(`${show(text)} is not ${what}`, item);
  }

  /** A compound with fixed keys. Those in `optional` may be left out. */
  fields<Needed extends string, Optional extends string = never>(
    item: SpongeItem,
    needed: readonly Needed[],
    optional: readonly Optional[] = [],
  ): Record<Needed, SpongeItem> & Partial<Record<Optional, SpongeItem>> {
    const value = this.required(item);
    const keys: readonly string[] = [...needed, ...optional];
    if (value.kind !== "compound") this.fail(`${item.key} takes {${keys.join(", ")}}`, value);
    const stray = value.items.find(({ key, closes }) => closes || !keys.includes(key));
    if (stray) this.fail(`${item.key} has no key ${show(stray.key)}`, stray);
    const fields = Object.fromEntries(value.items.map((field) => [field.key, field]));
    const missing = needed.find((key) => !fields[key]);
    if (missing) this.fail(`${item.key} needs ${missing}`, value);
    return fields as Record<Needed, SpongeItem> & Partial<Record<Optional, SpongeItem>>;
  }
}
