// Runs in a process with a small heap, and prints how each input ends: an error's code, or "ok".
import {
  analyze,
  append,
  compact,
  compile,
  convert,
  equals,
  literal,
  parse,
  resolve,
  serialize,
  tokenize,
  translatable,
  walk,
} from "inksac";
import { WORST_CASES } from "../bench/worst-cases.js";
import { DENSE_MESSAGES, ORDINARY_MESSAGES } from "./dense-messages.js";

const MIB = 2 ** 20;
const doubling = (first, next) => [first, ...Array.from({ length: 60 }, (_, i) => next(i + 1, i))].join("\n");
const toJson = (from, input, options) => () => convert(input, { from, to: "json", ...options });
const repeated = (times, start, step) => Array.from({ length: times }).reduce(step, start);
const longFont = () =>
  parse(`<font:${"a".repeat(MIB)}><insert:${"b".repeat(1000)}>${"<red>x<blue>y".repeat(50_000)}`, "minimessage");

const BOMBS = {
  "a message over 2 MiB": toJson("minimessage", "é".repeat(MIB + 1)),
  "doubling templates": toJson(
    "allay",
    `${doubling("$t0={x}", (n, m) => `$t${n}={{$t${m}}{$t${m}}}`)}\n#ALLAYDEFS\n{$t60}`,
  ),
  "doubling empty templates": toJson(
    "allay",
    `${doubling("$t0={}", (n, m) => `$t${n}={{$t${m}}{$t${m}}}`)}\n#ALLAYDEFS\n{$t60}`,
  ),
  "doubling arguments": toJson(
    "allay",
    `${doubling("$t0={%0}", (n, m) => `$t${n}={{$t${m},"%0%0"}}`)}\n#ALLAYDEFS\n{$t60,"x"}`,
  ),
  "doubling patterns": toJson(
    "allay",
    `${doubling("@p0=()", (n, m) => `@p${n}=(@p${m},@p${m})`)}\n#ALLAYDEFS\n[x](@p60)`,
  ),
  padding: toJson("sponge", "{n:999999999999}", { placeholders: { n: 1 } }),
  precision: toJson("sponge", "{n:.999999999f}", { placeholders: { n: 1 } }),
  "a long value many times": toJson("minimessage", "<v>".repeat(100_000), { placeholders: { v: "x".repeat(MIB) } }),
  "the same in a template": () => compile("{v}".repeat(100_000), "ampersand").fill({ v: literal("x".repeat(MIB)) }),
  "many rainbows": toJson("minimessage", `<rainbow>${"x".repeat(1500)}</rainbow>`.repeat(1300)),
  "a translation that doubles": () => resolve(repeated(60, literal("x"), (inner) => translatable("%1$s%1$s", [inner]))),
  "NBT that claims 2 GiB": () => parse(Uint8Array.of(9, 10, 0x7f, 0xff, 0xff, 0xff), "nbt"),
  "NBT of two million compounds": () =>
    parse(Buffer.concat([Buffer.from("090a001f0000", "hex"), Buffer.alloc(0x1f0000)]), "nbt"),
  "a long hover over many runs": () =>
    convert(`<hover:${"x".repeat(MIB)}>${"<b>a</b>b".repeat(50_000)}`, { from: "scroll", to: "html" }),
  "an insertion that a writer must repeat": () =>
    serialize(
      append(
        literal(""),
        ...Array(20_000).fill(append(literal("a", { insertion: "x".repeat(MIB) }), literal("b", { insertion: "y" }))),
      ),
      "json",
    ),
  "a circular component": () => {
    const loop = { ...literal("x"), children: [] };
    loop.children.push(loop, loop);
    return serialize(loop, "json");
  },
  "hovers nested in code": () =>
    serialize(
      repeated(100_000, literal("x"), (text) => literal("x", { hover: { action: "show_text", text } })),
      "json",
    ),
  "children nested in code": () => {
    const deep = repeated(100_000, literal("x"), (inner) => append(literal("x", { bold: true }), inner));
    for (const format of ["json", "snbt", "nbt", "minimessage", "allay", "html", "bedrock"]) serialize(deep, format);
    return [[...walk(deep)].length, equals(deep, { ...deep }), compact(deep), resolve(deep)];
  },
  "a long font over many runs": () =>
    ["json", "minimessage", "sponge", "allay", "html"].map((format) => serialize(longFont(), format).length),
  "a long link": toJson("ampersand", `https://a/?${"b&c=".repeat(MIB / 2 - 8)}`, { keepLinks: true }),
  "long text that may hold links": toJson("ampersand", "h".repeat(2 * MIB), { keepLinks: true }),
};

const worstCases = WORST_CASES.map(([from, name, make]) => [
  `${from}: ${name}`,
  () => toJson(from, make(2 * MIB - 64))(),
]);

/** The markup that makes the most nodes, diagnostics or styles for each byte. */
const DENSEST = [
  ["minimessage", "<b>x"],
  ["minimessage", "<a>"],
  ["minimessage", "</b>"],
  ["minimessage", "\\<x"],
  ["minimessage", "§c"],
  ["minimessage", "<lang:k:'<b>x'>"],
  ["minimessage", "<rainbow>xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx</rainbow>"],
  ["scroll", "<b>x"],
  ["scroll", "<font>"],
  ["quicktext", "<b>x"],
  ["quicktext", "<a>"],
  ["quicktext", "<b a b c d e f g h i j k>"],
  ["minedown", "[a](a a a a a a a a)"],
  ["minedown", "[a](translate=k with=,,,,,,,,a)"],
  ["json", "[1,1,1,1]"],
  ["ampersand", "&lx&ay"],
  ["ampersand", "&a"],
  ["ampersand", "&ax", { pluginColors: true }],
  ["ampersand", "&a<b>x", { pluginColors: true, mixed: true }],
];
/** Markup that just fits into a tree, and then text that a grammar cuts at each character. */
const LARGEST_TREES = [
  ["ampersand", "&a", 555_000, "<", { pluginColors: true }],
  ["ampersand", "&ax&ly", 165_000, "#", { pluginColors: true }],
  ["minimessage", "<b>", 415_000, "<"],
  ["quicktext", "<b>", 415_000, "<"],
  ["scroll", "<b>x", 275_000, "<"],
];
const fullOf = (unit) => unit.repeat((2 * MIB) / Buffer.byteLength(unit));
const treeInputs = [
  ...WORST_CASES.map(([from, name, make]) => [from, name, () => make(2 * MIB - 64)]),
  ...DENSEST.map(([from, unit, options]) => [from, unit, () => fullOf(unit), options]),
  ...LARGEST_TREES.map(([from, unit, count, filler, options]) => [
    from,
    `${unit} and ${filler}`,
    () => unit.repeat(count).padEnd(2 * MIB, filler),
    options,
  ]),
];
const hasOwnSyntax = ([from]) => ["allay", "json", "snbt", "bedrock"].includes(from);
const treeCases = (makeTree, inputs = treeInputs) =>
  inputs.map(([from, name, make, options]) => [`${from}: ${name}`, () => makeTree(make(), from, options)]);

const GROUPS = {
  bombs: Object.entries(BOMBS),
  worst: worstCases,
  dense: DENSE_MESSAGES.map(([name, , action]) => [name, action]),
  ordinary: ORDINARY_MESSAGES,
  analyze: treeCases(analyze),
  // It makes the tree of `parseSyntax` first. Most formats read for it as for `analyze`, so their largest trees will do.
  tokenize: treeCases(tokenize, [...treeInputs.filter(hasOwnSyntax), ...treeInputs.slice(-LARGEST_TREES.length)]),
};
const outcomes = {};
for (const [name, action] of GROUPS[process.argv[2]]) {
  try {
    action();
    outcomes[name] = "ok";
  } catch (error) {
    outcomes[name] = error.code ?? String(error);
  }
}
console.log(JSON.stringify(outcomes));
