// Decides whether a value with markup in it is a message. `&d` is a colour, and also a part of many a password.
import type { Span } from "../../../model/source.js";
import { isSecretKey } from "../../secrets.js";
import type { Value } from "../../syntaxes/value.js";
import { checkKeyLengths, nameOf } from "./keys.js";
import type { Rule, Verdict } from "./rule.js";
import { RULES } from "./rule-list.js";
import { hasLogin, isConnectionString } from "./rules/notations.js";
import { Surroundings } from "./surroundings.js";

const MESSAGE: Verdict = { is: "message", why: "no rule says otherwise" };

export class Triage {
  private readonly file: Surroundings;
  private readonly doubted = new Set<Value>();
  /** The messages under keys such as `wrong-password`. */
  private readonly cleared = new Set<Value>();

  constructor(
    private readonly values: readonly Value[],
    readsData = false,
    private readonly rules: readonly Rule[] = RULES,
  ) {
    checkKeyLengths(values);
    this.file = new Surroundings(values, readsData);
  }

  /** `markup` is where the value reads as markup, in order. It is not empty. The verdict is kept for `secrets`. */
  verdictOn(value: Value, markup: readonly Span[]): Verdict {
    const { key, text } = value;
    const hasSecretKey = isSecretKey(key);
    const candidate = { key, name: nameOf(key), hasSecretKey, text, markup, file: this.file };
    const verdict = this.rules.find((rule) => rule.applies(candidate)) ?? MESSAGE;
    if (verdict.mayBeSecret) this.doubted.add(value);
    else if (verdict.is === "message" && hasSecretKey && text.includes(" ")) this.cleared.add(value);
    return verdict;
  }

  /** Whether mistakes are worth a word. Most doubts are enough for that. */
  couldBeMessage(value: Value, mistakes: readonly Span[]): boolean {
    const { is, isUnchecked, mayBeSecret } = this.verdictOn(value, mistakes);
    return is !== "other" && !isUnchecked && !mayBeSecret;
  }

  /** The values that no report may show. */
  secrets(): Span[] {
    return this.values.filter((value) => this.doubted.has(value) || (!this.cleared.has(value) && looksSecret(value)));
  }
}

const looksSecret = ({ key, text }: Value): boolean => isSecretKey(key) || isConnectionString(text) || hasLogin(text);
