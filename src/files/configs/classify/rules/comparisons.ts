// Text that a plugin compares with an item or a placeholder. Those keep their codes, so converted text would not match.
import type { Value } from "../../../syntaxes/value.js";
import { isListItem, nameOf, parentOf } from "../keys.js";
import type { MarkedValue, Rule } from "../rule.js";
import { isSentence, withoutCodes } from "../wording.js";

const COMPARED = { is: "verbatim", why: "this is probably compared with other text, and not shown" } as const;

/** A pattern for a whole name, in which a space stands for any way to join words. */
const names = (...choices: string[]): RegExp => new RegExp(`^(?:${choices.join("|").replaceAll(" ", "[-_ ]?")})$`, "i");

const OWNER = "(?:item |display |custom |inventory |gui |menu )?";
const TEXT = `${OWNER}(?:name|lore|title|text|line|string|value)s?`;
const MODAL = "(?:must |should |does )?(?:not )?";
const VERB = "(?:contains?|includes?|equals?|starts? with|ends? with)";
const MANNER = "(?: any| all| exactly| ignore case)?";
const COMPARES = `${MODAL}${VERB}${MANNER}`;
const MATCHES = `${MODAL}match(?:es)?${MANNER}`;
const ANY_WORDS = "(?:.*[^a-z])?";

const COMPARISON_KEY = names(
  `${ANY_WORDS}${TEXT} (?:${COMPARES}|${MATCHES}|regexp?|filter)`, // lore-contains-any
  `(?:${COMPARES}|${MATCHES}|has|check) (?:in )?${TEXT}`, // matchName
  `${MODAL}(?:contains?|equals?|starts? with|ends? with)${MANNER}`, // starts-with
  "required (?:name|lore)",
  "trigger (?:message|word|text)s",
);

/** A sentence under a key about lore may still be compared, except under `has-lore`, which is often an error message. */
const COMPARES_LORE = /^(?!has).*lore|^(?:contains|equals)$/i;

/** `has-title: '&cYou already have that title.'`. */
function isNotice({ key, name, text, file }: MarkedValue): boolean {
  if (isListItem(key) || COMPARES_LORE.test(name) || !isSentence(text)) return false;
  return file.isAmongMessages(key) || /\balready\b/i.test(text);
}

const LIST = "(?:black|white|block|deny|allow|ignore) list";
const LISTED = `(?:${LIST}ed|banned|blocked|ignored|excluded|forbidden|illegal|disallowed)`;

const FILTER_LIST = names(
  `(?:${TEXT} |item )?${LIST}`, // lore-blacklist
  `(?:${LIST}|${LISTED}) (?:${TEXT}|words|items)`, // banned-names
  // `disabled-lore` is what a switched-off button shows.
  `(?:disabled|allowed) ${OWNER}(?:names|lores|titles|items)`,
);

/** A list called `whitelist` may be the help of that command. */
const isHelp = (list: readonly Value[]): boolean => list.some(({ text }) => /^\W{0,4}\/[a-z]/.test(withoutCodes(text)));

const isFilterList = ({ key, name, file }: MarkedValue): boolean =>
  isListItem(key) && FILTER_LIST.test(name) && !file.askInList(key, isHelp);

const FILTER_SECTION = names(`(?:item )?${LIST}`, `(?:${LISTED}|required) items?`, `(?:item )?match(?:es|er|ers)?`);
const ITEM_TEXT = names(TEXT);
const BUTTON_KEY = names("slots?", "icon", "material", "item", "(?:display )?name", "title");
/** `required-item` and `match` describe an item with the keys that a button has. */
const NEVER_A_BUTTON = /^required|match/i;
/** A title does not count, since `match.title` may be that of a minigame's match. */
const NAME_OR_LORE = /name|lore/i;

/** A menu's button has a name and lore too, and may well be called `blacklist`. */
const isButton = (section: readonly Value[]): boolean => section.some(({ key }) => BUTTON_KEY.test(nameOf(key)));

/** `banned-items`, which has a section for each item. */
const isSectionOfItems = (key: string): boolean => /items$/i.test(key) && FILTER_SECTION.test(nameOf(key));

/** The name or the lore of an item to look for: `blacklist[0].name`, `banned-items.sword.lore` or `match.lore`. */
function describesFilteredItem({ key, name, file }: MarkedValue): boolean {
  if (!ITEM_TEXT.test(name)) return false;
  const parent = parentOf(key);
  const section = nameOf(parent);
  if (!FILTER_SECTION.test(section)) return isSectionOfItems(parentOf(parent));
  if (NEVER_A_BUTTON.test(section)) return NAME_OR_LORE.test(name);
  return isListItem(parent) || !file.askBeside(key, isButton);
}

const OPERAND_KEY = names("input", "output", "value", "name", "lore");
const TYPE_KEY = names("type", "operator");
const COMPARING_TYPE = /^!?(?:string[ _-]|has[ _-](?:item|meta)|regex|[=!]=$|(?:equals|contains)\b)/i;

/** DeluxeMenus has `type: string equals` beside `input` and `output`, and `type: has item` beside `name` and `lore`. */
const isRequirement = (section: readonly Value[]): boolean =>
  section.some(({ key, text }) => TYPE_KEY.test(nameOf(key)) && COMPARING_TYPE.test(text));

const CONDITION_KEY = /(?:condition|requirement|expression)s?$|^if$/i;
/** TAB writes "contains", "starts with" and "ends with" as `<-`, `|-` and `-|`. */
const OPERATOR = /!?(?:=|<-|\|-|-\|)|equals|contains|includes/.source;
/** `%rank%=&6VIP` or `"%rank%".equals("&6VIP")`. */
const OPERATOR_AFTER_PLACEHOLDER = new RegExp(`[%}]['"]?[ .]?(?:${OPERATOR})`);
/** `lore has &6VIP`. */
const OPERATOR_AS_WORD = /^[a-z_]+ (?:has|is|equals|contains) [&§]/;

const PLACEHOLDER = /['"]?%\w+%['"]?/.source;
const CODES = /(?:[&§]#?\w{1,6})*/.source;
/** These need no key to show what they are. */
const COMPARISONS = [
  new RegExp(`^${PLACEHOLDER} ?[=!]=[^=>]`), // %rank% == &6VIP
  new RegExp(`^[^=]*[^=<\\s] ?[=!]= ?${PLACEHOLDER}$`), // &6VIP == %rank%
  new RegExp(`^${CODES}%\\w+% *(?:[<>=]=|<) *[\\d.]+$`), // &a%ping% <= 100
];

const hasOperator = (text: string): boolean => OPERATOR_AFTER_PLACEHOLDER.test(text) || OPERATOR_AS_WORD.test(text);

function isCondition({ name, text }: MarkedValue): boolean {
  if (CONDITION_KEY.test(name) && hasOperator(text)) return true;
  return /[=<]/.test(text) && COMPARISONS.some((form) => form.test(text));
}

const SEARCH_KEY = names("find", "search", "match", "original");
const MOST_KEYS_OF_REPLACEMENT = 5;

const isReplacement = (section: readonly Value[]): boolean =>
  section.length <= MOST_KEYS_OF_REPLACEMENT && section.some(({ key }) => /^replace/i.test(nameOf(key)));

export const COMPARISON_RULES: readonly Rule[] = [
  { name: "comparison-key", ...COMPARED, applies: (value) => COMPARISON_KEY.test(value.name) && !isNotice(value) },
  { name: "filter-list", ...COMPARED, applies: isFilterList },
  { name: "filtered-item", ...COMPARED, applies: describesFilteredItem },
  {
    name: "requirement",
    ...COMPARED,
    applies: ({ key, name, file }) => OPERAND_KEY.test(name) && file.askBeside(key, isRequirement),
  },
  { name: "condition", ...COMPARED, applies: isCondition },
  {
    name: "text-to-replace",
    ...COMPARED,
    applies: ({ key, name, file }) => SEARCH_KEY.test(name) && file.askBeside(key, isReplacement),
  },
];
