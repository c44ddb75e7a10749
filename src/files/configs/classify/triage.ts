// Decides whether a value with markup in it is a message. `&d` is a colour, and also a part of many a password.
import { memoized } from "../../../core/memoized.js";
import type { Span } from "../../../model/source.js";
import { isSecretKey } from "../../secrets.js";
import type { Value } from "../../syntaxes/value.js";
import {
  hasLogin,
  holdsJson,
  isConnectionString,
  isData,
  isHtml,
  isOperatorOrEntity,
  isRegularExpression,
} from "./notations.js";

/** `other` is left without a word, and `doubt` with one. */
export type Verdict = { readonly is: "message" | "other" } | { readonly is: "doubt"; readonly why: string };

const MESSAGE: Verdict = { is: "message" };
const OTHER: Verdict = { is: "other" };
const MAY_BE_SECRET: Verdict = { is: "doubt", why: "this may be a password or a key" };
const doubt = (why: string): Verdict => ({ is: "doubt", why });

const CONNECTION_KEY = /(?:^|[^a-z])(?:host(?:name)?|port|user(?:name)?|database|db|driver|address)$/i;

/** Beside these keys stands what Bukkit and the game read themselves, whatever dialect the plugins have. */
const OWNER_KEY = /(?:^|\.)(?:meta-type|server-port)$/;

/** Only spigot.yml and paper.yml have this section. */
const SERVER_SECTION = "world-settings.default.";

const STARTS_WITH_TAG = /^<[#\w][^<>]*>/;
/** A space, a letter beyond ASCII or a placeholder. */
const HAS_WORDS = /\s|[^\0-\x7f§]|%\w+%|\{\w+\}/;
const ENDS_BETWEEN_WORDS = /(?:^|[\s%}\]>])$/;
const NAME_OR_SMALL_NUMBER = /^(?:[A-Z][a-z]+|\d{0,4})$/;
const ONLY_LETTERS = /^[A-Za-z:!.]*$/;

const parentOf = (key: string): string => key.replace(/(?:^|\.)[^.]*$/, "");

/** Whether nothing stands before the first markup. */
const startsWithMarkup = (text: string, markup: readonly Span[]): boolean =>
  text.slice(0, markup[0]!.start).trim() === "";

/** The verdict on a value that is in another notation, or seems to hold one. */
function byNotation({ key, text }: Value, markup: readonly Span[]): Verdict | undefined {
  if (markup.every((span) => isOperatorOrEntity(text, span))) return OTHER;
  if (!startsWithMarkup(text, markup) && isRegularExpression(key, text)) return OTHER;
  if (isHtml(text)) return text[markup[0]!.start] === "<" ? OTHER : doubt("this looks like HTML");
  if (holdsJson(text)) return doubt("this holds JSON or item data");
  if (/<&[a-z]{2}>/.test(text)) return doubt("this has the escapes of a script, such as <&co>");
  return undefined;
}

/** The verdict on a value that is one web address. */
function byAddress({ text }: Value, markup: readonly Span[]): Verdict | undefined {
  if (startsWithMarkup(text, markup) || !/^\S*:\/\/\S*$/.test(text)) return undefined;
  return hasLogin(text) ? OTHER : doubt("this is an address");
}

/** Letters and digits that take turns, as they seldom do in words. */
const looksRandom = (text: string): boolean =>
  /[a-z]\d+[a-z]+\d|\d[a-z]+\d+[a-z]|[a-z][A-Z]+[a-z]*\d\w|\d[A-Z][a-z][A-Z\d]/.test(text);

export class Triage {
  private families: Map<string, Value[]> | undefined;
  private readonly familyHoldsMessages = memoized(holdsMessages);
  private readonly doubted = new Set<Value>();
  /** The messages under keys such as `wrong-password`. */
  private readonly cleared = new Set<Value>();
  private readonly isServersOwn: boolean;
  private readonly owned: ReadonlySet<string>;

  constructor(
    private readonly values: readonly Value[],
    /** Embedded JSON is then what is wanted. */
    private readonly readsData = false,
  ) {
    this.isServersOwn = values.some(({ key }) => key.startsWith(SERVER_SECTION));
    this.owned = new Set(values.filter(({ key }) => OWNER_KEY.test(key)).map(({ key }) => parentOf(key)));
  }

  /** `markup` is where the value reads as markup, in order. It is not empty. The verdict is kept for `secrets`. */
  verdictOn(value: Value, markup: readonly Span[]): Verdict {
    const hasSecretKey = isSecretKey(value.key);
    const verdict = this.judge(value, markup, hasSecretKey);
    if (verdict === MAY_BE_SECRET) this.doubted.add(value);
    else if (verdict === MESSAGE && hasSecretKey && value.text.includes(" ")) this.cleared.add(value);
    return verdict;
  }

  private judge(value: Value, markup: readonly Span[], hasSecretKey: boolean): Verdict {
    if (this.readsData) return MESSAGE;
    if (isData(value.text)) return OTHER;
    if (hasSecretKey && !this.readsAsSentence(value, markup)) return MAY_BE_SECRET;
    return (
      byNotation(value, markup) ?? this.byOwner(value) ?? byAddress(value, markup) ?? this.byShapeOfWords(value, markup)
    );
  }

  /** The verdict on a value that no plugin reads. */
  private byOwner({ key }: Value): Verdict | undefined {
    const isServers = this.isServersOwn || (this.owned.size > 0 && this.owned.has(parentOf(key)));
    return isServers ? doubt("the server itself reads this, and takes only legacy codes") : undefined;
  }

  /** Whether mistakes are worth a word. A doubt is enough for that, unless the word might give a secret away. */
  couldBeMessage(value: Value, mistakes: readonly Span[]): boolean {
    const verdict = this.verdictOn(value, mistakes);
    return verdict !== OTHER && verdict !== MAY_BE_SECRET;
  }

  /** The values that no report may show. */
  secrets(): Span[] {
    return this.values.filter(
      (value) =>
        this.doubted.has(value) ||
        (!this.cleared.has(value) &&
          (isSecretKey(value.key) || isConnectionString(value.text) || hasLogin(value.text))),
    );
  }

  /** Codes that stand only inside words, as in `R&D`, or in one random word, are codes only among messages. */
  private byShapeOfWords(value: Value, markup: readonly Span[]): Verdict {
    const { text } = value;
    const leadsWords = markup[0]!.start === 0 && text.includes(" ");
    if (leadsWords || markup.some(({ start }) => text[start] !== "&")) return MESSAGE;
    const isOneWord = /^[!-~]+$/.test(text) && !/%\w+%|\{\w+\}|\\n/.test(text);
    const isInWord = ({ start }: Span): boolean => /^[A-Za-z\d]$/.test(text[start - 1] ?? "");
    const isToken =
      isOneWord && (markup.every(isInWord) || looksRandom(text.replace(/&#[\da-f]{6}|&[\da-fk-orx]/gi, "")));
    const isJoined = markup.every((span) => isInWord(span) && /[A-Za-z]/.test(text[span.start + 1]!));
    if ((!isToken && !isJoined) || this.isAmongMessages(value)) return MESSAGE;
    return isToken && text.length > 5 ? MAY_BE_SECRET : doubt('an "&" inside a word may be just that');
  }

  /** Under a key such as `wrong-password` or `no-key`, only what is plainly a message is taken for one. */
  private readsAsSentence(value: Value, markup: readonly Span[]): boolean {
    const { key, text } = value;
    const { start } = markup[0]!;
    if (STARTS_WITH_TAG.test(text.slice(start)) && /\s/.test(text)) return true;
    if (HAS_WORDS.test(text.trim())) {
      const startsApart = ENDS_BETWEEN_WORDS.test(text.slice(0, start));
      return startsApart && (start === 0 || /[%{]/.test(text) || this.isAmongMessages(value));
    }
    if (start > 0) return false;
    const rest = text.slice(markup.at(-1)!.end);
    // A crate's key and a shop's tokens have names, too.
    const isName = NAME_OR_SMALL_NUMBER.test(rest) && !/pass|pwd|secret/i.test(key);
    return isName || (ONLY_LETTERS.test(rest) && this.isAmongMessages(value));
  }

  private isAmongMessages(value: Value): boolean {
    if (!this.families) {
      this.families = new Map();
      for (const member of this.values) {
        const parent = parentOf(member.key);
        if (!this.families.get(parent)?.push(member)) this.families.set(parent, [member]);
      }
    }
    return this.familyHoldsMessages(this.families.get(parentOf(value.key))!);
  }
}

/** Whether at least two values, and a third of all, begin with a colour, and none is the setting of a connection. */
function holdsMessages(family: readonly Value[]): boolean {
  const colored = ({ text }: Value): boolean => /^(?:[%{]\w+[%}])?\s*(?:[&§][\da-fk-or#]|<[#a-z]+>)/.test(text);
  const count = family.filter((value) => colored(value) && !isSecretKey(value.key)).length;
  const connects = family.some(
    (value) => CONNECTION_KEY.test(value.key) && !colored(value) && /^\S*$/.test(value.text),
  );
  return count >= 2 && 3 * count >= family.length && !connects;
}
