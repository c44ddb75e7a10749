import { InksacError, show } from "../model/error.js";
import type { AnyFormat } from "./format.js";

type Ability = "read" | "write" | "escape" | "tokenize";

const VERBS: Record<Ability, string> = {
  read: "read",
  write: "written",
  escape: "escaped",
  tokenize: "cut into tokens",
};

/** Formats by name. A later one replaces an earlier one of the same name. */
export class FormatTable {
  private readonly byName: ReadonlyMap<string, AnyFormat>;

  constructor(formats: readonly AnyFormat[]) {
    this.byName = new Map(formats.map((format) => [format.name, format]));
  }

  all(): AnyFormat[] {
    return [...this.byName.values()];
  }

  /** The format of a name, which must have an ability. */
  get<Can extends Ability>(name: string, ability: Can): AnyFormat & Required<Pick<AnyFormat, Can>> {
    const format = this.byName.get(name);
    if (ability === "read" ? format?.read : ability === "write" ? format?.write : format?.[ability])
      return format as AnyFormat & Required<Pick<AnyFormat, Can>>;
    const known = `these can be ${VERBS[ability]}: ${this.all()
      .flatMap((other) => (other[ability] ? [other.name] : []))
      .join(", ")}`;
    if (format) throw new InksacError("format/unsupported", `${name} cannot be ${VERBS[ability]}; ${known}`);
    throw new InksacError("format/unknown", `there is no format ${show(name)}; ${known}`);
  }
}
