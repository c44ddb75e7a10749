import { InksacError, show } from "../model/error.js";
import type { AnyFormat } from "./format.js";

type Member = "read" | "write" | "escape";
type Ability = Member | "tokenize" | "analyze";

export type FormatWith<Can extends Ability> = AnyFormat &
  Required<Pick<AnyFormat, Can extends "analyze" ? "read" : Can & Member>>;

/** For each thing that can be asked of a format: whether it can, and how an error says it. */
const ABILITIES: Record<Ability, { readonly verb: string; has(format: AnyFormat): unknown }> = {
  read: { verb: "read", has: (format) => format.read },
  write: { verb: "written", has: (format) => format.write },
  escape: { verb: "escaped", has: (format) => format.escape },
  tokenize: { verb: "cut into tokens", has: (format) => format.syntax ?? (format.takesNotes && format.read) },
  analyze: { verb: "analyzed", has: (format) => format.read && !format.binary },
};

export function can<Can extends Ability>(format: AnyFormat, ability: Can): format is FormatWith<Can> {
  return Boolean(ABILITIES[ability].has(format));
}

/** Formats by name. A later one replaces an earlier one of the same name. */
export class FormatTable {
  private readonly byName: ReadonlyMap<string, AnyFormat>;

  constructor(formats: readonly AnyFormat[]) {
    this.byName = new Map(formats.map((format) => [format.name, format]));
  }

  all(): AnyFormat[] {
    return [...this.byName.values()];
  }

  having<Can extends Ability>(ability: Can): FormatWith<Can>[] {
    return this.all().filter((format) => can(format, ability));
  }

  /** The format of a name, which must have an ability. */
  get<Can extends Ability>(name: string, ability: Can): FormatWith<Can> {
    const format = this.byName.get(name);
    if (format && can(format, ability)) return format;
    const { verb } = ABILITIES[ability];
    const others = this.having(ability).map((other) => other.name);
    const known = `these can be ${verb}: ${others.join(", ")}`;
    if (format) throw new InksacError("format/unsupported", `${name} cannot be ${verb}; ${known}`);
    throw new InksacError("format/unknown", `there is no format ${show(name)}; ${known}`);
  }
}
