import { HOST, KNOWN_PART, settingsOf, type MineDownSetting } from "./minedown-definition.js";
import {
  after,
  ahead,
  balanced,
  between,
  byFirstCharacter,
  construct,
  either,
  enclosed,
  lazy,
  repeat,
  sequence,
  skip,
  skipMany,
  symbol,
  token,
} from "./combinators/primitives.js";
import type { Parser, Span } from "./combinators/run.js";

/**
 * Text without its escapes; a bare address; `&c` or `&gold&`, without the markers; `[label](definition)`; or what
 * stands between `**`, `##`, `__`, `~~` or `??`.
 */
export type MineDownNode = Span &
  (
    | { readonly kind: "text" | "address"; readonly text: string }
    | { readonly kind: "code"; readonly value: string }
    | {
        readonly kind: "event";
        readonly label: readonly MineDownNode[];
        readonly definition: readonly MineDownSetting[] | undefined;
      }
    | { readonly kind: "pair"; readonly mark: string; readonly content: readonly MineDownNode[] }
  );

type Rule = Parser<MineDownNode>;

const textNode = (text: string, start: number, end: number): MineDownNode => ({ kind: "text", text, start, end });

// Codes

export const WORD_CODE = `([&§])(?=rainbow|[,-]*${KNOWN_PART}(?:[,-]|\\1))[\\w#,:-]{2,}\\1`;

const wordCode = token("tag", new RegExp(WORD_CODE, "i"), (text, start, end): MineDownNode => ({
  kind: "code",
  value: text.slice(1, -1),
  start,
  end,
}));
const letterCode = token("tag", /[&§][\da-fk-or]/i, (text, start, end): MineDownNode => ({
  kind: "code",
  value: text[1]!.toLowerCase(),
  start,
  end,
}));

export const code = either(wordCode, letterCode);

const idleMarker = token("text", /[&§][^]?/, textNode);
const escape = token("escape", /\\[^]/, (text, start, end) => textNode(text[1]!, start, end));

// Addresses

const path = after(skip(/\//), skipMany(skip(/[^ \t-\r/]+|\//)));
const wordEnd = skip(/(?= |$)/);
const address = sequence(
  [skip(new RegExp(`${HOST}(?=[ /]|$)`)), either(wordEnd, after(path, wordEnd))],
  (_, start, end, input): MineDownNode => ({ kind: "address", text: input.slice(start, end), start, end }),
);

// Scopes

const PAIRS = ["**", "##", "__", "~~", "??"];

function pairWith(mark: string, content: Parser<MineDownNode[]>): Rule {
  const upToMark = skip(new RegExp(`[^]*?(?=[${mark[0]}]{2})`));
  return construct(
    "pair",
    [enclosed(symbol(mark), upToMark, symbol(mark), content)],
    ([content], start, end): MineDownNode => ({
      kind: "pair",
      mark,
      content,
      start,
      end,
    }),
  );
}

const definition = between(
  symbol("("),
  sequence([balanced("()")], (_, start, end, input) => (start === end ? undefined : settingsOf(input, start, end))),
  symbol(")"),
);

const opener = skip(/\[/);
const labelThen = (rest: RegExp): Parser<unknown> => sequence([opener, balanced("[]"), skip(rest)], () => undefined);
// One match settles the usual event, which has no brackets or escapes inside.
const isFlatEvent = skip(/\[[^[\]\\]*\]\([^()\\]+\)/);
const hasDefinition = ahead(either(isFlatEvent, after(labelThen(/\]\((?!\))/), balanced("()"))));
const hasEmptyDefinition = ahead(labelThen(/\]\(\)/));

/** With `()`, the label is read as the scope around it is. Any other has no links. */
function eventIn(scope: Parser<MineDownNode[]>): Rule {
  const labelOf = (content: Parser<MineDownNode[]>): Parser<MineDownNode[]> =>
    enclosed(symbol("["), balanced("[]"), symbol("]"), content);
  const label = either(
    after(hasDefinition, labelOf(lazy(() => withoutLinks))),
    after(hasEmptyDefinition, labelOf(scope)),
  );
  return construct("event", [label, definition], ([label, definition], start, end): MineDownNode => ({
    kind: "event",
    label,
    definition,
    start,
    end,
  }));
}

function scopeRules(hasLinks: boolean): { event: Rule; pair: Rule; scope: Parser<MineDownNode[]> } {
  const event: Rule = lazy(() => eventIn(scope));
  const pair: Rule = lazy(() => either(...PAIRS.map((mark) => pairWith(mark, scope))));
  // An address may start anywhere. Words without a dot are passed over whole, and any other up to a possible start.
  const undotted = "(?:[^\\\\&§[*#_~?\\w.-]+|[A-Za-z\\d-]+(?![\\w.:-]))+";
  const anyText = hasLinks ? new RegExp(`${undotted}|[\\w.-](?:(?!https?://|__)[\\w.-])*|[^]`) : /[^][^\\&§[*#_~?]*/;
  const text = token("text", anyText, textNode);
  const other = hasLinks ? either(address, text) : text;
  const escaped = hasLinks ? either(after(token("escape", /\\/), address), escape, text) : either(escape, text);
  const scope = repeat(
    byFirstCharacter(
      { "\\": escaped, "&§": either(code, idleMarker), "[": either(event, text), "*#_~?": either(pair, other) },
      other,
    ),
  );
  return { event, pair, scope };
}

/** A label, and markup in a definition. */
export const withoutLinks: Parser<MineDownNode[]> = scopeRules(false).scope;

export const { event, pair, scope: message } = scopeRules(true);
