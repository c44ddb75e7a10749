// Messages of 2 MiB for bombs.js: the worst for each thing that takes memory, and some as people write them.
import {
  analyze,
  compile,
  convert,
  detectFormat,
  literal,
  parse,
  strip,
  tokenize,
  toCommand,
  toNbtObject,
} from "inksac";

const SIZE = 2 ** 21;

/** As many of `unit` as fit between `before` and `after`. */
function full(unit, before = "", after = "") {
  const room = SIZE - Buffer.byteLength(before + after);
  return before + unit.repeat(room / Buffer.byteLength(unit)) + after;
}

const nested = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);

function keepingDiagnostics(options) {
  const kept = [];
  return { ...options, onDiagnostic: (diagnostic) => kept.push(diagnostic) };
}

const reads = (from, make, options) => () => parse(make(), from, keepingDiagnostics(options));
const converts = (from, to, make, options) => () => convert(make(), keepingDiagnostics({ from, to, ...options }));

// Each has a character beyond Latin-1, so that strings take two bytes for each character.
const JSON_STYLE = '"bold":true,"italic":true,"underlined":true,"obfuscated":true,"font":"a","insertion":"€"';
const QUICKTEXT_STYLE = "<i><u><st><obf><font a><insert a><hover €>";
const EVENTS_IN_TURN = "<font:a>€<insert:a>x<click:run_command:/a>x<hover:show_text:a>x<b>x<i>x<u>";
const MINIMESSAGE_STYLE = "<b><i><u><st><obf><font:a><insert:a><shadow:red><click:run_command:/a><hover:show_text:€>";
const SPONGE_STYLE = "&l&o&n&m&k&{showText €,font a,insertion a}";

const HOVER = '{"text":"a","hover_event":{"action":"show_text","value":';
const ENTITY = '{"text":"a","hover_event":{"action":"show_entity","id":"a","uuid":[1,2,3,4],"name":';
const BACKSLASH = '"€\\\\"';
const deepLists = nested(200, "[", "1", "]");
const deepArgument = nested(17, '{"translate":"%s","with":[', BACKSLASH, "]}");
const styledRuns = () => parse(full("&lx", "€&a&o&n&m&k"), "ampersand");

/** Each is a name, how it ends, and what to do. */
export const DENSE_MESSAGES = [
  ["a warning for each number", "ok", reads("json", () => full("1,", "[", "1]"))],
  ["lists of one item in JSON", "ok", reads("json", () => full(`${deepLists},`, "[", "1]"))],
  ["lists of one item in Sponge", "ok", reads("sponge", () => full(`${deepLists},`, "&{showText [", "]}x"))],
  [
    "lists in an item's data",
    "ok",
    reads("snbt", () => full("[[1]],", "{text:a,hover_event:{action:show_item,id:a,components:{a:[", "[]]}}}")),
  ],
  ["the colour reset", "limit/expansion", reads("json", () => full("1,", '[{"text":"","color":"reset"},', "1]"))],
  ["too many directives", "limit/input", reads("sponge", () => full("&ax"))],
  ["directives that just fit", "ok", reads("sponge", () => full("{{", SPONGE_STYLE + "&l&ax&l&o&by".repeat(69_000)))],
  ["small runs that just fit", "ok", reads("sponge", () => full("{{", `&{showText €}${"&ax&by".repeat(124_000)}`))],
  ["too many changes of style", "limit/input", reads("sponge", () => full("&axxxxx"))],
  ["runs in groups inside groups", "ok", reads("minimessage", () => full("<red>x<blue>y", EVENTS_IN_TURN))],
  ["empty arguments", "limit/expansion", reads("scroll", () => full(":", "<hover:'x'", ">x"))],
  ["open tags with arguments", "ok", reads("quicktext", () => full("<b a>"))],
  ["open tags in a large style", "ok", reads("quicktext", () => full("<b>", QUICKTEXT_STYLE))],
  ["a gradient for each letter", "limit/expansion", reads("quicktext", () => full("<rb>x", QUICKTEXT_STYLE))],
  ["a shade for each letter", "limit/expansion", reads("quicktext", () => full("<b>x", `${QUICKTEXT_STYLE}<shadow>`))],
  [
    "codes in text of a large style",
    "ok",
    reads("json", () => full("§ax§lx", `{${JSON_STYLE},"text":"`, '"}'), { sectionCodes: true }),
  ],
  ["stripping runs of a large style", "ok", () => strip(full("<b>x", QUICKTEXT_STYLE), "quicktext")],
  [
    "stripping a list in a large style",
    "limit/expansion",
    () => strip(full("1,", `[{${JSON_STYLE},"text":""},`, "1]"), "json"),
  ],
  ["markers in text", "ok", converts("plain", "ampersand", () => full("&"))],
  ["brackets inside brackets", "ok", converts("ampersand", "allay", () => full("&kx", "&a&lx&ox&nx&mx"))],
  [
    "hovers that double a backslash",
    "limit/output",
    converts("json", "sponge", () => nested(40, HOVER, BACKSLASH, "}}")),
  ],
  [
    "names that double a backslash",
    "limit/output",
    converts("json", "json", () => nested(40, ENTITY, BACKSLASH, "}}"), { version: "1.14.4" }),
  ],
  ["many such arguments", "limit/output", converts("json", "quicktext", () => full(`${deepArgument},`, "[", "1]"))],
  [
    "a long text in many hovers",
    "limit/output",
    converts("json", "sponge", () => nested(200, HOVER, `"€${"x".repeat(SIZE - 20_000)}"`, "}}")),
  ],
  [
    "such arguments as MiniMessage",
    "limit/output",
    converts("json", "minimessage", () => full(`${deepArgument},`, "[", "1]")),
  ],
  [
    "such hovers as MiniMessage",
    "limit/output",
    converts("json", "minimessage", () => nested(40, HOVER, BACKSLASH, "}}")),
  ],
  ["a large style as ANSI", "ok", converts("minimessage", "ansi", () => full("<b>x", MINIMESSAGE_STYLE))],
  ["a large style as HTML", "ok", converts("quicktext", "html", () => full("<b>x", QUICKTEXT_STYLE))],
  ["a template in a large style", "ok", () => compile(full("&lx", "€&a&o&n&m&k"), "ampersand").fill({})],
  ["a template of links", "ok", () => compile(full("a.bc "), "minedown").fill({})],
  ["lines of lore", "ok", () => toCommand(literal(full("\n")), "lore")],
  ["runs on a sign", "limit/expansion", () => toCommand(styledRuns(), "sign")],
  ["runs as NBT objects", "limit/output", () => toNbtObject(styledRuns())],
];

const SENTENCE =
  "<gray>[<gold>Market</gold>]</gray> <green>You bought <b>16 lanterns</b> from Ida for 40 coins. " +
  "<hover:show_text:'<aqua>Opens the list'><click:run_command:/market list>See more</click></hover>";

function ordinary(format) {
  const message = convert(SENTENCE, { from: "minimessage", to: format });
  return format === "snbt" ? full(`${message},`, "[", '""]') : full(`${message}\n`);
}

export const ORDINARY_MESSAGES = [
  ["analyze allay", () => analyze(ordinary("allay"), "allay")],
  ["analyze sponge", () => analyze(ordinary("sponge"), "sponge")],
  ["tokenize snbt", () => tokenize(ordinary("snbt"), "snbt")],
  ["detect quicktext", () => detectFormat(ordinary("quicktext"))],
];
