// Each grammar as users get it. See docs/grammars.md.
import type { AllayDefinition, AllayModifier, AllayPiece } from "./allay-nodes.js";
import * as allayRules from "./allay.js";
import { characterNamed } from "./character-names.js";
import type { DataNode } from "./data.js";
import * as discordRules from "./discord.js";
import type { DiscordNode } from "./discord.js";
import { legacyMessage, legacyRules, type LegacyNode } from "./legacy.js";
import * as mineDownRules from "./minedown.js";
import type { MineDownNode } from "./minedown.js";
import * as miniMessageRules from "./minimessage.js";
import { publish, publishMessage } from "./combinators/publish.js";
import * as quickTextRules from "./quicktext.js";
import type { Parser } from "./combinators/run.js";
import * as scrollRules from "./scroll.js";
import { ANY_RELEASE, snbtValue } from "./snbt.js";
import * as spongeRules from "./sponge.js";
import type { SpongeNode, SpongeVariable } from "./sponge.js";
import { withText, type TagNode, type TagText } from "./tags.js";

/** The grammar of a dialect with tags in angle brackets. */
export interface TagGrammar {
  readonly message: Parser<(TagNode | TagText)[]>;
  /** One tag, opening or closing. */
  readonly tag: Parser<TagNode>;
}

/** The grammar of legacy codes with one marker. */
export interface LegacyGrammar {
  readonly message: Parser<LegacyNode[]>;
  /** One code or hex colour. */
  readonly code: Parser<LegacyNode>;
}

const { ANY_PATTERN } = allayRules;

/** Allay. Any `@name` counts as a pattern, whether or not it is defined. */
export const allay: {
  /** The definitions, if there are any, and then the pieces of the body. */
  readonly message: Parser<(AllayDefinition | AllayPiece)[]>;
  /** `[content](modifiers)` */
  readonly isolator: Parser<AllayPiece>;
  /** `{entries}`, with any modifiers after it. */
  readonly standalone: Parser<AllayPiece>;
  /** `{$name, "argument"}` */
  readonly call: Parser<AllayPiece>;
  /** One setting, such as `bold` or `run="/spawn"`. */
  readonly modifier: Parser<AllayModifier>;
  /** A pattern, a template or `PARENT`. */
  readonly definition: Parser<AllayDefinition>;
} = {
  message: publishMessage(allayRules.message, ANY_PATTERN),
  isolator: publish("an isolator", allayRules.isolator, ANY_PATTERN),
  standalone: publish("a standalone", allayRules.standalone, ANY_PATTERN),
  call: publish("a template call", allayRules.call, ANY_PATTERN),
  modifier: publish("a modifier", allayRules.modifier, ANY_PATTERN),
  definition: publish("a definition", allayRules.definition, ANY_PATTERN),
};

const tagGrammar = (rules: typeof scrollRules, grammarOptions?: unknown): TagGrammar => ({
  message: publishMessage(withText(rules.message, rules.unescapeText), grammarOptions),
  tag: publish("a tag", rules.tag, grammarOptions),
});

/** MiniMessage. */
export const minimessage: TagGrammar = tagGrammar(miniMessageRules);

/** Scroll. */
export const scroll: TagGrammar = tagGrammar(scrollRules);

function legacyGrammar(markers: "&" | "§"): LegacyGrammar {
  return { message: publishMessage(legacyMessage(markers)), code: publish("a code", legacyRules({ markers }).code) };
}

/** Legacy codes after `&`. */
export const ampersand: LegacyGrammar = legacyGrammar("&");

/** Legacy codes after `§`. */
export const section: LegacyGrammar = legacyGrammar("§");

/** Sponge's templates. */
export const sponge: {
  readonly message: Parser<SpongeNode[]>;
  /** `&{…}`, a name such as `&red`, or `&/`. */
  readonly directive: Parser<SpongeNode>;
  /** `{name}` */
  readonly variable: Parser<SpongeVariable>;
} = {
  message: publishMessage(spongeRules.template),
  directive: publish("a directive", spongeRules.directive),
  variable: publish("a variable", spongeRules.variable),
};

/** MineDown. */
export const minedown: {
  readonly message: Parser<MineDownNode[]>;
  /** `[label](definition)` */
  readonly event: Parser<MineDownNode>;
  /** `**bold**` and its like. */
  readonly pair: Parser<MineDownNode>;
  /** `&c` or `&gold&` */
  readonly code: Parser<MineDownNode>;
} = {
  message: publishMessage(mineDownRules.message),
  event: publish("an event", mineDownRules.event),
  pair: publish("a pair", mineDownRules.pair),
  code: publish("a code", mineDownRules.code),
};

/** QuickText. Any name counts as a tag's, whether or not it is known. */
export const quicktext: TagGrammar = tagGrammar(quickTextRules, { knows: (name: string) => /^[\w#*]*$/.test(name) });

/** Discord's Markdown. */
export const discord: {
  readonly message: Parser<DiscordNode[]>;
  /** Text between marks, such as `**bold**` or `||spoiler||`. */
  readonly span: Parser<DiscordNode>;
  /** Inline code or a code block. */
  readonly code: Parser<DiscordNode>;
  /** An address, with a label or without. */
  readonly link: Parser<DiscordNode>;
} = {
  message: publishMessage(discordRules.message),
  span: publish("a span", discordRules.span),
  code: publish("code", discordRules.code),
  link: publish("a link", discordRules.link),
};

/** SNBT, as any release from 1.12 takes it. */
export const snbt: {
  /** One value. It stops where the value ends. */
  readonly value: Parser<DataNode>;
} = { value: publish("an SNBT value", snbtValue, { ...ANY_RELEASE, ancient: false, characterNamed }) };
