// The arguments of `execute`, up to the command that it runs. It is read by position, since an objective or a score
// holder may have the name of any keyword. A macro is a run of underscores here.
//
//   execute    = subcommand* ("run" | unclear)
//   subcommand = ("align" | "anchored" | "as" | "at" | "in" | "on" | "summon") word
//              | "facing" ("entity" word word | position)
//              | ("positioned" | "rotated") (("as" | "over") word | position)
//              | "store" ("result" | "success") (("score" | "bossbar") word word | data type scale)
//              | ("if" | "unless") condition
//   condition  = ("dimension" | "entity" | "function" | "predicate") word | "stopwatch" word word
//              | "loaded" position | ("biome" | "block") position word | "blocks" position position position word
//              | "items" container word word | "slots" container word | "data" data
//              | "score" score ("matches" word | operator score)
//   data       = (container | "storage" word) path
//   container  = "block" position | "entity" word
//   unclear    = (subcommand | word)*, up to "run" and a known command, or else up to a known command
//
// The `execute` of 1.12 and before has a selector, a position and perhaps `detect`, and no `run`. It fits `unclear`.
import P from "parsimmon";
import type { Parser } from "./combinators/run.js";
import { mapSpan } from "./combinators/spans.js";
import { match } from "./combinators/tokens.js";
import { word, type Word } from "./command.js";

/** A word that may hold data, such as a selector or an item. */
interface WordArgument {
  readonly kind: "word";
  readonly word: Word;
}

/** A holder of data and a path in it. */
interface DataArgument {
  readonly kind: "data";
  readonly operation: string;
  /** The offset before the word `storage`, `entity` or `block`. */
  readonly start: number;
}

export type ExecuteArgument = WordArgument | DataArgument;

/** Each rule gives those of its arguments that may hold data. */
type Rule = Parser<ExecuteArgument[]>;

/** One whole word that fits a pattern, and holds no data. */
const plain = (pattern: string): Rule => match(new RegExp(`\\s*(?:${pattern})(?!\\S)`), () => []);

const sequence = (...rules: Rule[]): Rule => P.seq(...rules).map((parts) => parts.flat());
const repeated = (rule: Rule): Rule => rule.many().map((parts) => parts.flat());

const MACRO = "_{4,}";

const name = plain("\\S+");
const argument: Rule = match(/(?=\s*\S)/)
  .then(word)
  .map((found) => [{ kind: "word", word: found }]);
const selector = match(/(?=\s*@)/).then(argument);

/** A rotation has two coordinates, and one macro may stand for all three of a position. */
const position: Rule = plain("[~^\\d._-]\\S*").times(1, 3).result([]);

const container = P.alt(plain("block").then(position), plain("entity").then(argument));

function data(operation: string): Rule {
  const holderAndPath = sequence(P.alt(container, plain("storage").then(name)), argument);
  return mapSpan(holderAndPath, (_, start) => [{ kind: "data", operation, start }]);
}

/** A score holder that is no selector ends at a space, whatever quotes and brackets it has. */
const score = sequence(selector.or(name), name);

const condition: Rule = P.alt(
  sequence(plain("dimension|entity|function|predicate"), argument),
  sequence(plain("stopwatch"), name, name),
  sequence(plain("loaded"), position),
  sequence(plain("biome|block"), position, argument),
  sequence(plain("blocks"), position, position, position, name),
  sequence(plain("items"), container, name, argument),
  sequence(plain("slots"), container, argument),
  sequence(plain("data"), data("data")),
  sequence(plain("score"), score, P.alt(plain("matches").then(name), plain("[<>]=?|=").then(score))),
);

function store(operation: string): Rule {
  const typeAndScale = sequence(
    plain(`byte|short|int|long|float|double|${MACRO}`),
    plain("[\\d._-]+").atMost(1).result([]),
  );
  return P.alt(
    sequence(plain("score"), score),
    sequence(plain("bossbar"), name, name),
    sequence(data(operation), typeAndScale),
  );
}

/** With a position and data after the entity, it is the command of that name. */
const summon = sequence(plain("summon"), name).notFollowedBy(position.then(match(/\s*\{/)));

const subcommand: Rule = P.alt(
  sequence(plain("if|unless"), condition),
  sequence(plain("as|at"), argument),
  sequence(plain("store"), plain(`result|${MACRO}`), store("result")),
  sequence(plain("store"), plain("success"), store("success")),
  sequence(plain("align|anchored|in|on"), name),
  sequence(plain("facing"), P.alt(sequence(plain("entity"), argument, name), position)),
  sequence(plain("positioned|rotated"), P.alt(sequence(plain("as|over"), argument), position)),
  sequence(plain(MACRO), plain("data"), data("data")),
  summon,
);

/** The commands that take text, data or free text. In any other, each word is read as an unknown subcommand's is. */
const knownCommand = P.lookahead(
  plain(
    `(?:${MACRO})?/?(?:minecraft:)?(?:tellraw|title|bossbar|team|scoreboard|datapack|dialog|give|clear|item` +
      "|replaceitem|setblock|fill|summon|data|function|say|me|msg|tell|w|teammsg|tm|kick|ban|ban-ip)",
  ),
).result<ExecuteArgument[]>([]);

const run = plain("run");

function upTo(end: Rule): Rule {
  const step = subcommand.or(P.notFollowedBy(end).then(argument));
  return sequence(repeated(step), end);
}

/**
 * Words of which the number is not known: a subcommand of a mod or a later release, or a macro that stands for several
 * words. Such a macro may bring the `run` too.
 */
export const unclearWords: Rule = P.alt(
  upTo(run.then(knownCommand)),
  upTo(knownCommand),
  repeated(subcommand.or(argument)),
);

/** What follows the word `execute`. It ends where the command that is run starts. */
export const executeArguments: Rule = sequence(repeated(subcommand), run.or(unclearWords));
