// Tells the style tags that a plugin defines itself from slips and from placeholders, by how a file uses them.
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { Value } from "../../syntaxes/value.js";
import type { Dialect } from "../dialect.js";
import { NO_MEMORY, type Memory } from "../memory.js";
import { closesNothing, namedNodes, type NamedNode } from "../nodes.js";
import { intendedTag } from "./misspellings.js";
import { perFile, type ConfigFile } from "./rule.js";
import { DELIBERATE_USES } from "./tally.js";

const SHADE = "(?:[ld]|(?:light|dark|soft|pale|bright|deep)[_ -]?)?";
const HUE =
  "(?:black|blue|green|aqua|red|purple|gold|gr[ae]y|yellow|white|orange|pink|magenta|lime|cyan|teal|brown|violet|indigo|silver)";
const COLOR_NAME = new RegExp(`^${SHADE}${HUE}\\d?$`);
const NAME_IN_A_THEME = /^(?:primary|secondary|tertiary|accent|highlight)(?:[_-]?colou?r)?$/;

interface Usage {
  opened: number;
  closed: number;
}

/** The tags of a text whose names the dialect lacks. */
function unknownTagsIn(text: string, dialect: Dialect): NamedNode[] {
  const reading = text.includes("<") ? tryOrUndefined(() => dialect.analyze(text)) : undefined;
  const tags = reading ? [...namedNodes(reading).values()] : [];
  return tags.filter(({ unknown, name }) => unknown && /^[a-z][\w -]*$/i.test(name));
}

/** How often each name that the dialect lacks is opened and closed. */
function usagesIn(values: readonly Pick<Value, "text">[], dialect: Dialect, memory: Memory): Map<string, Usage> {
  const tagsIn = memory.remembered(`unknown tags in ${dialect.id}`, (text) => unknownTagsIn(text, dialect));
  const usages = new Map<string, Usage>();
  for (const { text } of values) {
    for (const tag of tagsIn(text)) {
      const name = tag.name.toLowerCase();
      const usage = usages.get(name) ?? { opened: 0, closed: 0 };
      if (closesNothing(tag)) usage.closed++;
      else usage.opened++;
      usages.set(name, usage);
    }
  }
  return usages;
}

/** Whether a name is a misspelt tag, as `gren` is and `orange` is not. */
export function isSlip(name: string, { words }: Dialect): boolean {
  const guess = intendedTag(name, false, words);
  return guess !== undefined && !guess.isBorrowed;
}

/** Whether a name is one that plugins give to colours, such as `lgray`, `orange` or `primary`. */
export const isColorName = (name: string): boolean => COLOR_NAME.test(name) || NAME_IN_A_THEME.test(name);

/**
 * The names, in lower case and in order of first use, of the style tags that a file plainly uses as its plugin's own.
 * A placeholder such as `<player>` is not among them, nor is a slip such as `<gren>`.
 */
export function ownTags(values: readonly Pick<Value, "text">[], fileDialect: Dialect, memory = NO_MEMORY): string[] {
  // Legacy codes have no tags of their own, but plugins mix the two.
  const dialect = fileDialect.hasTags ? fileDialect : fileDialect.with({ mixed: true });
  const usages = [...usagesIn(values, dialect, memory)].filter(([, { opened }]) => opened > 0);
  const hasOwnColors = usages.some(
    ([name, { opened }]) => opened >= DELIBERATE_USES && isColorName(name) && !isSlip(name, dialect),
  );

  function isOwn(name: string, { opened, closed }: Usage): boolean {
    if (isColorName(name)) return hasOwnColors;
    if (isSlip(name, dialect)) return hasOwnColors && opened >= DELIBERATE_USES;
    // A placeholder is never closed.
    return closed > 0 && (hasOwnColors || opened >= DELIBERATE_USES);
  }

  return usages.filter(([name, usage]) => isOwn(name, usage)).map(([name]) => name);
}

/** The own tags of the file that is checked, and of its original. The file must have a dialect. */
export const ownTagsOf = perFile(
  ({ values, original, dialect, memory }: ConfigFile) =>
    new Set(ownTags([...values, ...(original?.values ?? [])], dialect!, memory)),
);
