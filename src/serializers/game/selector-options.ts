// Which options of a selector may stand together, and on which selectors.
import type { Selector, SelectorOption } from "../../../grammars/selector.js";

/** Whether an option may stand after the last one of the same name. */
type MayFollow = (last: SelectorOption, next: SelectorOption) => boolean;

const once: MayFollow = () => false;
const anyNumber: MayFollow = () => true;
const ifAllNegated: MayFollow = (last, next) => last.isNegated && next.isNegated;
const afterNegated: MayFollow = (last) => last.isNegated;

/** Only negated types may follow a negated one, any may follow a tag, and none may follow a plain id. */
function mayFollowType(last: SelectorOption, next: SelectorOption): boolean {
  if (last.isNegated) return next.isNegated;
  return last.type!.startsWith("#");
}

interface OptionRule {
  readonly mayFollow: MayFollow;
  /** The letters of the selectors that do not take the option. */
  readonly notOn?: string;
}

/** An option that is not listed may stand once, on any selector. */
const OPTION_RULES: Readonly<Record<string, OptionRule>> = {
  tag: { mayFollow: anyNumber },
  nbt: { mayFollow: anyNumber },
  predicate: { mayFollow: anyNumber },
  limit: { mayFollow: once, notOn: "s" },
  sort: { mayFollow: once, notOn: "s" },
  name: { mayFollow: ifAllNegated },
  gamemode: { mayFollow: ifAllNegated },
  team: { mayFollow: afterNegated },
  type: { mayFollow: mayFollowType, notOn: "apr" },
};

/** Why an option may not stand where it does, if there is such an option. */
export function misplacedOption({ kind = "", options }: Selector): string | undefined {
  const lastByName = new Map<string, SelectorOption>();
  for (const option of options) {
    const { name } = option;
    const { mayFollow, notOn }: OptionRule = OPTION_RULES[name] ?? { mayFollow: once };
    if (notOn?.includes(kind)) return `@${kind} takes no ${name}`;
    const last = lastByName.get(name);
    if (last && !mayFollow(last, option)) return `${name} cannot be given again`;
    lastByName.set(name, option);
  }
  return undefined;
}
