import { InksacError, show } from "../model/error.js";
import type { AnyFormat } from "./format.js";

type Ability = "read" | "write" | "escape" | "syntax";

const VERBS: Record<Ability, string> = {
  read: "read",
  write: "written",
  escape: "escaped",
  syntax: "cut into tokens",
};

export type FormatWith<Can extends Ability> = AnyFormat & Required<Pick<AnyFormat, Can>>;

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
    return this.all().filter((format): format is FormatWith<Can> => format[ability] !== undefined);
  }

  /** The format of a name, which must have an ability. */
  get<Can extends Ability>(name: string, ability: Can): FormatWith<Can> {
    const format = this.byName.get(name);
    if (ability === "read" ? format?.read : ability === "write" ? format?.write : format?.[ability])
      return format as FormatWith<Can>;
    const known = `these can be ${VERBS[ability]}: ${this.having(ability)
      .map((other) => other.name)
      .join(", ")}`;
    if (format) throw new InksacError("format/unsupported", `${name} cannot be ${VERBS[ability]}; ${known}`);
    throw new InksacError("format/unknown", `there is no format ${show(name)}; ${known}`);
  }
}
