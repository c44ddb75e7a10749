import type { ArgumentNode, TagNode } from "../../../grammars/tags.js";
import { Call } from "../../core/context.js";
import type { WarningCode } from "../../core/diagnostic-codes.js";
import { colorFrom, hexColor, type Color } from "../../model/color.js";
import type { Component } from "../../model/component.js";

/** What reading a tag's arguments takes. */
export interface ArgumentReader {
  readonly call: Call;
  /** An argument as a message of its own. */
  markup(argument: ArgumentNode): Component;
  /** The characters of that message, in which content tags are text. */
  characters(argument: ArgumentNode): string;
  warn(code: WarningCode, message: string): void;
}

/** Each parameter takes its key, or else the next positional that is not yet used. */
export class Arguments {
  private readonly keyed = new Map<string, ArgumentNode>();
  readonly positionals: ArgumentNode[] = [];
  private next = 0;

  constructor(
    readonly tag: TagNode,
    readonly reader: ArgumentReader,
  ) {
    for (const argument of tag.args) {
      if (argument.key === undefined) this.positionals.push(argument);
      else this.keyed.set(argument.key, argument);
    }
  }

  get size(): number {
    return this.keyed.size + this.positionals.length;
  }

  key(...names: string[]): ArgumentNode | undefined {
    return names.map((name) => this.keyed.get(name)).find(Boolean);
  }

  take(name: string): ArgumentNode | undefined {
    return this.keyed.get(name) ?? this.positionals[this.next++];
  }

  string(name: string): string | undefined {
    return this.take(name)?.value;
  }

  characters(name: string): string | undefined {
    const argument = this.take(name);
    return argument && this.reader.characters(argument);
  }

  markup(argument: ArgumentNode | undefined): Component | undefined {
    return argument && this.reader.markup(argument);
  }

  get hasSurplus(): boolean {
    return this.next < this.positionals.length;
  }
}

export const COLOR_ALIASES: ReadonlyMap<string, Color> = new Map([
  ["orange", "gold"],
  ["pink", "light_purple"],
  ["purple", "dark_purple"],
  ["grey", "gray"],
  ["light_gray", "gray"],
  ["light_grey", "gray"],
  ["dark_grey", "dark_gray"],
]);

/** A name, or `#` and a hex number: `#f80` is #000F80. */
export const colorOf = (text: string): Color | undefined =>
  /^#0*[\da-f]{1,6}$/i.test(text) ? hexColor(parseInt(text.slice(1), 16)) : colorFrom(text);

export const colorOrAlias = (text: string): Color | undefined => COLOR_ALIASES.get(text) ?? colorOf(text);

export const flagOf = (text: string | undefined, blank: boolean): boolean =>
  text?.trim() ? /^(?:true|tru|yes|y|1|on|enabled?)$/i.test(text) : blank;

export const floatOf = (text: string | undefined, otherwise: number): number =>
  Math.fround(/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[fd]?$/i.test(text ?? "") ? parseFloat(text!) : otherwise);

export const integerOf = (text: string | undefined): number | undefined =>
  /^[+-]?\d+$/.test(text ?? "") && Math.abs(+text!) < 2 ** 31 ? +text! : undefined;
