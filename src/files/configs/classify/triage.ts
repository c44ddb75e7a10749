// Decides whether a value with markup in it is a message. `&d` is a colour, and also a part of many a password.
import type { Span } from "../../../model/source.js";
import { isCredentialKey, mayBeSecretKey } from "../../secrets.js";
import type { Value } from "../../syntaxes/value.js";
import { checkKeyLengths } from "./key-limit.js";
import { nameOf } from "./keys.js";
import type { Rule, Verdict } from "./rule.js";
import { RULES } from "./rule-list.js";
import { isLoginCommand } from "./rules/commands.js";
import { hasLogin, isConnectionString } from "./rules/notations.js";
import { Surroundings } from "./surroundings.js";
import { isOneWord } from "./wording.js";

const MESSAGE: Verdict = { is: "message", why: "no rule says otherwise" };

const CODE = /[&§](?:#[\da-f]{6}|\w)/gi;
const TAG = /<[^<>]*>?/g;

/** Where a text has codes, or else tags, in whichever dialect. */
function likelyMarkupIn(text: string): Span[] {
  const spansOf = (pattern: RegExp): Span[] =>
    Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({ start: index, end: index + found.length }));
  const codes = spansOf(CODE);
  return codes.length > 0 ? codes : spansOf(TAG);
}

export class Triage {
  private readonly file: Surroundings;

  constructor(
    private readonly values: readonly Value[],
    readsData = false,
    private readonly rules: readonly Rule[] = RULES,
  ) {
    checkKeyLengths(values);
    this.file = new Surroundings(values, readsData);
  }

  /** `markup` is where the value reads as markup, in order. It is not empty. */
  verdictOn({ key, text }: Pick<Value, "key" | "text">, markup: readonly Span[]): Verdict {
    const value = { key, name: nameOf(key), text, markup, lead: text.slice(0, markup[0]!.start), file: this.file };
    return this.rules.find((rule) => rule.applies(value)) ?? MESSAGE;
  }

  /** Whether `check` should report the mistakes in a value. */
  couldBeMessage(value: Value, mistakes: readonly Span[]): boolean {
    const { is } = this.verdictOn(value, mistakes);
    return is === "message" || is === "doubt";
  }

  /** The values that no report may show, whichever dialect the file is read in. */
  secrets(): Span[] {
    return this.values
      .filter((value) => this.mayBeSecret(value))
      .flatMap((value) => [value.anchor ?? [], value].flat());
  }

  mayBeSecret(value: Value): boolean {
    const { key, text } = value;
    // YAML takes the start of an unquoted `&a9Xk2` for an anchor, which is a part of the password all the same.
    if (value.anchor && isCredentialKey(key)) return true;
    if (isConnectionString(text) || hasLogin(text) || isLoginCommand(text)) return true;
    if (mayBeSecretKey(key)) return !text.includes(" ") || this.likelyVerdictOn(value)?.is !== "message";
    return isOneWord(text) && this.likelyVerdictOn(value)?.is === "secret";
  }

  private likelyVerdictOn(value: Value): Verdict | undefined {
    const markup = likelyMarkupIn(value.text);
    return markup.length > 0 ? this.verdictOn(value, markup) : undefined;
  }
}
