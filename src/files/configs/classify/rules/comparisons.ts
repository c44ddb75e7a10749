// Text that a plugin compares with an item or a placeholder. That still has its codes, so converted text never matches.
import type { Value } from "../../../syntaxes/value.js";
import { isListItem, nameOf, parentOf } from "../keys.js";
import type { Candidate, Rule } from "../rule.js";

const COMPARED = {
  is: "doubt",
  why: "this is probably compared with other text, and not shown",
  isUnchecked: true,
} as const;

/** A pattern for a whole name, in which a space stands for any way to join words. */
const names = (...choices: string[]): RegExp => new RegExp(`^(?:${choices.join("|").replaceAll(" ", "[-_ ]?")})$`, "i");

const TEXT = "(?:item |display |custom )?(?:name|lore|title|text|line|string|value)s?";
const COMPARES = "(?:not )?(?:contains?|equals?|starts with|ends with)(?: ignore case)?";

/** `lore-contains`, `matchName` or `equals`, but not the message `no-matches`. */
const COMPARISON_KEY = names(
  `(?:.*[-_ ])?${TEXT} (?:${COMPARES}|match(?:es)?|regexp?)`,
  "required (?:name|lore)",
  `(?:${COMPARES}|match(?:es)?|has) ${TEXT}`,
  COMPARES,
  "trigger (?:message|word|text)s",
);

const LIST = "(?:black|white|block|deny|allow|ignore) list";
const LISTED = `(?:${LIST}ed|banned|blocked|ignored|excluded|forbidden|illegal|disallowed)`;

/** `blacklist`, `lore-blacklist` or `banned-names`. */
const FILTER_LIST = names(`(?:${TEXT} )?${LIST}`, `(?:${LIST}|${LISTED}) (?:${TEXT}|words)`);
const FILTER_SECTION = names(`(?:item )?${LIST}`, `(?:${LISTED}|required) items?`);
const ITEM_TEXT = names(TEXT);

/** A menu's button has a name and lore too, and may well be called `blacklist`. */
const isButton = (section: readonly Value[]): boolean =>
  section.some(({ key }) => /^(?:slots?|icon|material|item|(?:display.?)?name|title)$/i.test(nameOf(key)));

/** The name or the lore of an item to look for: `blacklist[0].name`, `banned-items.sword.lore` or `blacklist.lore`. */
function describesFilteredItem({ key, name, file }: Candidate): boolean {
  if (!ITEM_TEXT.test(name)) return false;
  const parent = parentOf(key);
  if (!FILTER_SECTION.test(nameOf(parent))) return /items$/i.test(parentOf(parent)) && isFilter(parentOf(parent));
  return isListItem(parent) || /^required/i.test(nameOf(parent)) || !file.askBeside(key, isButton);
}

const isFilter = (key: string): boolean => FILTER_SECTION.test(nameOf(key));

const OPERAND_KEY = /^(?:input|output|value|name|lore)$/i;
const COMPARING_TYPE = /^!?(?:string[ _-]|has[ _-](?:item|meta)|regex|[=!]=$|(?:equals|contains)\b)/i;

/** DeluxeMenus has `type: string equals` beside `input` and `output`, and `type: has item` beside `name` and `lore`. */
const isRequirement = (section: readonly Value[]): boolean =>
  section.some(({ key, text }) => /^(?:type|operator)$/i.test(nameOf(key)) && COMPARING_TYPE.test(text));

const CONDITION_KEY = /(?:condition|requirement|expression)s?$|^if$/i;
/** A placeholder and then an operator, as in `%rank%=&6VIP` or `"%rank%".equals("&6VIP")`. */
const OPERATOR_AFTER_PLACEHOLDER = /[%}]['"]?[ .]?(?:!?=|!?<-|!?\|-|!?-\||equals|contains|includes)/;
/** `%rank% == &6VIP` or `&a%ping% <= 100`, which need no key to show what they are. */
const COMPARISON = /^['"]?%\w+%['"]? ?[=!]=[^=>]|^(?:[&§]#?\w{1,6})*%\w+% *(?:[<>=]=|<) *[\d.]+$/;

const MOST_KEYS_OF_REPLACEMENT = 5;

const isReplacement = (section: readonly Value[]): boolean =>
  section.length <= MOST_KEYS_OF_REPLACEMENT && section.some(({ key }) => /^replace/i.test(nameOf(key)));

export const COMPARISON_RULES: readonly Rule[] = [
  { name: "comparison-key", ...COMPARED, applies: ({ name }) => COMPARISON_KEY.test(name) },
  { name: "filter-list", ...COMPARED, applies: ({ key, name }) => isListItem(key) && FILTER_LIST.test(name) },
  { name: "filtered-item", ...COMPARED, applies: describesFilteredItem },
  {
    name: "requirement",
    ...COMPARED,
    applies: ({ key, name, file }) => OPERAND_KEY.test(name) && file.askBeside(key, isRequirement),
  },
  {
    name: "condition",
    ...COMPARED,
    applies: ({ name, text }) =>
      COMPARISON.test(text) || (CONDITION_KEY.test(name) && OPERATOR_AFTER_PLACEHOLDER.test(text)),
  },
  {
    name: "text-to-replace",
    ...COMPARED,
    applies: ({ key, name, file }) =>
      /^(?:find|search|match|original)$/i.test(name) && file.askBeside(key, isReplacement),
  },
];
