// Looks up a template's variables among the caller's values.
import type { SpongeVariable } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import { placeholderValue } from "../../core/values.js";
import { looksLikeComponent, type Component } from "../../model/component.js";
import { show } from "../../model/error.js";
import type { Span } from "../../model/source.js";
import { formatValue, shortest } from "./format-value.js";

/** Only the own, listed properties of plain data can be reached. */
function propertyOf(owner: unknown, key: string): unknown {
  const isData = typeof owner === "object" && owner !== null && !looksLikeComponent(owner);
  if (!isData || !Object.prototype.propertyIsEnumerable.call(owner, key)) return undefined;
  return (owner as Record<string, unknown>)[key];
}

export class Variables {
  /** The position that the next `{}` stands for. */
  private nextPosition = 0;
  private usesNumbers = false;

  constructor(
    private readonly placeholders: object,
    private readonly call: Call,
  ) {}

  /** Errors are reported at `place`. */
  valueOf(variable: SpongeVariable, place: Span, isInDirective: boolean): string | Component {
    if (variable.name === "" && isInDirective) this.fail("a variable inside a directive needs a name", place);
    const name = this.nameOf(variable, place);
    const value = this.lookUp([name, ...variable.accessors], place);
    if (!looksLikeComponent(value)) return this.formatted(name, value, variable, place);
    if (variable.format !== "") this.fail("a component takes no format", place);
    return placeholderValue(name, value, this.call);
  }

  private nameOf({ name }: SpongeVariable, place: Span): string {
    const position = name === "" ? this.nextPosition++ : undefined;
    if (/^\d+$/.test(name)) this.usesNumbers = true;
    if (this.usesNumbers && this.nextPosition > 0) this.fail("empty and numbered variables cannot be mixed", place);
    return position === undefined ? name : `${position}`;
  }

  private lookUp(path: readonly string[], place: Span): unknown {
    let value: unknown = this.placeholders;
    for (const key of path) value = propertyOf(value, key) ?? this.fail(`there is no value for ${show(key)}`, place);
    return value;
  }

  private formatted(name: string, value: unknown, { asString, format }: SpongeVariable, place: Span): string {
    if (typeof value === "object" || (typeof value === "number" && !Number.isFinite(value)))
      this.fail(`the value is ${show(value)}, not text or a finite number`, place);
    let given: string | number | bigint = placeholderValue(name, value, this.call) as string;
    if (typeof value === "number" || typeof value === "bigint") given = asString ? shortest(value) : value;
    return formatValue(given, format, {
      fail: (reason) => this.fail(reason, place),
      chargeExpansion: (count) => this.call.chargeExpansion(count, place),
    });
  }

  private fail(reason: string, place: Span): never {
    this.call.fail("sponge/variable", reason, place);
  }
}
