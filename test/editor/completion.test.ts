import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openDocument } from "../../src/entries/editor.js";
import { format as ampersand } from "../../src/entries/ampersand.js";
import { format as minimessage } from "../../src/entries/minimessage.js";
import { literal } from "../../src/index.js";
import { complete, labels, picking } from "./completing.js";

const TAGS = { from: "minimessage" };
const yaml = (from) => ({ from, path: "messages.yml" });

describe("what is offered", () => {
  test.each([
    ["minimessage", "<gr|", ["<gray>", "<green>", "<gradient:", "<grey>"]],
    ["minimessage", "<GRA|", ["<gray>", "<gradient:"]],
    ["minimessage", "<!b|", ["<!bold>", "<!b>"]],
    ["minimessage", "<click:c|", ["copy_to_clipboard:", "change_page:", "custom:"]],
    ["minimessage", "<gradient:red:gold:g|", ["gold", "gray", "green"]],
    ["minimessage", "<key:key.j|", ["key.jump>"]],
    ["minimessage", "<pride:tr|", ["trans>"]],
    ["minimessage", "<hover:show_text:'<ye|'>", ["<yellow>"]],
    ["minimessage", "\\\\<ye|", ["<yellow>"]],
    ["quicktext", "<c ye|", ["yellow>"]],
    ["quicktext", "<hover:show_t|", ["show_text:"]],
    ["quicktext", "<hover type:show_t|", ["show_text "]],
    ["quicktext", "<rb frequency:2 s|", ["saturation:"]],
    ["quicktext", "<nbt 'a b' type:|", ["storage", "entity", "block"]],
    ["scroll", "<li|", ["<lime>"]],
    ["minedown", "&go|", ["&gold&"]],
    ["minedown", "[a](red bo|)", ["bold"]],
    ["minedown", "[a](red-ye|)", ["yellow"]],
    ["minedown", "[a](show_text=Go (now) run|)", ["run_command="]],
    ["minedown", "[a](show_text=&go|)", ["&gold&"]],
    ["allay", '[a](run="a, (b)", su|)', ["suggest="]],
    ["allay", "[a](bold=|)", ["false", "true"]],
    ["allay", "{key=j|", ["jump}"]],
    ["allay", '{translate="a", |}', ["with="]],
    ["allay", "@warning = (ye|)\n#ALLAYDEFS\nHi", ["yellow"]],
    ["sponge", "&{red, run|}", ["runCommand:"]],
    ["sponge", "&{showText:'a, b', color:ye|}", ["yellow"]],
    ["sponge", "&ye|", ["&yellow"]],
    ["discord", "<t:%time%:|", ["R>", "f>", "F>", "t>", "T>", "d>", "D>"]],
  ])("%s, at %j", (from, marked, wanted) => expect(labels(marked, { from })).toEqual(wanted));

  test.each([
    ["minimessage", "Plain red prose|"],
    ["minimessage", "a < |"],
    ["minimessage", "<red>|"],
    ["minimessage", "\\<|"],
    ["minimessage", "\\<gr|"],
    ["minimessage", "\\<click:|"],
    ["minimessage", "&|"],
    ["minimessage", "<click:run_command:'/say <|'>"],
    ["minimessage", "<color:red:|"],
    ["ampersand", "<|"],
    ["ampersand", "&c|"],
    ["ampersand", "See https://example.org/?page=1&|"],
    ["ampersand", "%player% has 100%|"],
    ["ampersand", "%player%, %player%|"],
    ["section", "&|"],
    ["minedown", "&gold&|"],
    ["minedown", "\\&|"],
    ["minedown", "Really?|"],
    ["minedown", "[a](show_text=Click to r|)"],
    ["minedown", "[a](red) re|"],
    ["minedown", `[a](${"#fff rainbow-a ".repeat(40)}Click bo|)`],
    ["allay", "An aside (re|"],
    ["allay", "[a\\](|"],
    ["allay", '[a](run="a, |")'],
    ["sponge", "&&|"],
    ["sponge", "{name} {{|"],
  ])("%s has nothing at %j", (from, marked) => expect(labels(marked, { from })).toEqual([]));

  test("a code has its colour and its meaning", () => {
    expect(complete("Hi &|", { from: "ampersand" })[1]).toMatchObject({
      label: "&c",
      kind: "code",
      detail: "red text",
      color: "red",
      edit: { start: 3, end: 4, text: "&c" },
    });
  });

  test("a code may follow a link that has no query", () =>
    expect(labels("https://example.org&|", { from: "ampersand" })).toContain("&r"));

  test("Scroll's green is the game's dark green", () =>
    expect(complete("<gree|", { from: "scroll" })[0].color).toBe("dark_green"));

  test("aliases come after every main name", () => {
    const found = labels("<|", TAGS);
    expect(found.indexOf("<head:")).toBeLessThan(Math.min(found.indexOf("<b>"), found.indexOf("<grey>")));
  });

  test("what the file uses most comes first", () =>
    expect(labels("a: <b>A<b>B\nb: <aqua>C\nc: 'D<|'", yaml("minimessage")).slice(0, 3)).toEqual([
      "<b>",
      "<aqua>",
      "<gray>",
    ]));

  test("a plugin's own tags come with their colour", () =>
    expect(complete("<|", { ...TAGS, tags: { primary: "<gold>" } })[0]).toMatchObject({
      label: "<primary>",
      kind: "tag",
      color: "gold",
    }));

  test.each([
    ["minimessage", "<#12ab34>A <#|", "<#12ab34>"],
    ["minimessage", "<#12ab34>A <gradient:red:#|", "#12ab34"],
    ["ampersand", "&#12ab34A &#|", "&#12ab34"],
    ["minedown", "[A](#12ab34) &#|", "&#12ab34&"],
  ])("%s offers the file's hex colours at %j", (from, marked, label) =>
    expect(complete(marked, { from })).toMatchObject([{ label, color: "#12AB34" }]),
  );

  test("with `mixed`, legacy text has codes, tags and closers", () => {
    const mixed = {
      ...ampersand,
      name: "mixed",
      read: (input, options, context) => ampersand.read(input, { ...options, mixed: true }, context),
      vocabulary: (options) => ampersand.vocabulary({ ...options, mixed: true }),
      catalogue: (options) => ampersand.catalogue({ ...options, mixed: true }),
    };
    const options = { formats: [mixed], from: "mixed" };
    expect(labels("<b>&|", options)).toContain("&c");
    expect(labels("&c<ye|", options)).toEqual(["<yellow>"]);
    expect(labels("<b>&cA</|", options)).toEqual(["</b>"]);
  });

  test("a format with only a vocabulary has its words offered", () => {
    const vocabulary = () => [{ name: "loud", markup: "^loud^", effect: "style" }];
    const options = { formats: [{ name: "carets", read: (text) => literal(text), vocabulary }], from: "carets" };
    expect(complete("Hi ^l|", options)).toMatchObject([{ label: "^loud^", detail: "loud", result: "Hi ^loud^" }]);
  });
});

describe("closers", () => {
  test.each([
    ["minimessage", "<red><b><gradient:red:blue>A</|", ["</gradient>", "</b>", "</red>"]],
    ["minimessage", "<red><b>A</b><#12ab34>B</|", ["</#12ab34>", "</red>"]],
    ["minimessage", "<u><red><b>A</red>B</|", ["</u>"]],
    ["minimessage", "<red>A<reset>B</|", []],
    ["minimessage", "<red><br><key:key.jump><i/><player>\\<b></|", ["</red>"]],
    ["minimessage", "<red>A</| <b>B", ["</red>"]],
    ["minimessage", "<red><hover:show_text:'<b><i>A</|'>B", ["</i>", "</b>"]],
    ["minimessage", "<red><hover:show_text:'A</|'>B", []],
    ["minimessage", "<hover:show_text:'<b>A'>B</|", ["</hover>"]],
    ["minimessage", "<b><i>A</i></b><b></b><b></b><u><i><b></|", ["</b>", "</i>", "</u>"]],
    ["quicktext", "<b><c red>A</|>", ["</>", "</c>", "</b>"]],
    ["quicktext", "<b>A</></|", []],
    ["scroll", "<b>A<red><u>B</|", ["</u>", "</red>"]],
  ])("%s, at %j", (from, marked, wanted) => expect(labels(marked, { from })).toEqual(wanted));

  test("the order is the tags', however often the file uses each", () =>
    expect(labels("a: <b>A</b><b>B</b>\nb: '<b><i>C</|'", yaml("minimessage"))).toEqual(["</i>", "</b>"]));
});

describe("placeholders", () => {
  const file = (typed) =>
    ["a: '<red>%world% {0} <reason> <gren>'", "b: '<red>%player% or %player% {0} {1} ${sum}'", `c: '${typed}'`].join(
      "\n",
    );
  const own = (typed) =>
    complete(file(typed), yaml("minimessage"))
      .filter(({ kind }) => kind === "placeholder")
      .map(({ label }) => label);

  test("the most used come first", () => expect(own("Hi %|")).toEqual(["%player%", "%world%"]));
  test("in braces", () => expect(own("Hi {|}")).toEqual(["{0}", "{1}"]));
  test("after a dollar", () => expect(own("Hi ${|")).toContain("${sum}"));
  test("in angle brackets, without tags and misspelt tags", () => expect(own("Hi <|")).toEqual(["<reason>"]));
  test("in a command", () => expect(own("<click:run_command:/tp %p|>")).toEqual(["%player%"]));
  test("the word at the cursor is none", () => expect(own("Hi <rea|so>")).toEqual(["<reason>"]));

  test.each([
    ["%|", ["%player%"]],
    ["{|", []],
    ["<k|", ["<key:"]],
    ["<#|", []],
  ])("none is taken from a secret, at %j", (typed, wanted) => {
    const secrets = [
      "password: 'a%Xy7%b{Q9}<kz>#12ab34'",
      "passphrase: 'horse %battery% {staple}'",
      "url: 'jdbc:mysql://admin:%hunter%@db.example.org/game'",
    ];
    const marked = [...secrets, "a: '<red>Hi %player%'", `b: '<red>Bye ${typed}'`].join("\n");
    expect(labels(marked, yaml("minimessage"))).toEqual(wanted);
  });

  test.each(["minimessage", "quicktext", "scroll"])("in %s, only a plugin's own closing tag is one", (from) =>
    expect(labels("a: <center><red><hover:show_text:A>B</hover></red></center>\nb: C</|", yaml(from))).toEqual([
      "</center>",
    ]),
  );

  test("a link's encoded bytes are none", () =>
    expect(labels("a: '&chttps://example.org/caf%C3%A9'\nb: '&c%|'", yaml("ampersand"))).toEqual([]));
});

describe("edits", () => {
  test.each([
    ["minimessage", "<gr|", "<green>", "<green>"],
    ["minimessage", "<gr|>Hi", "<green>", "<green>Hi"],
    ["minimessage", "<gr|ay>Hi", "<green>", "<green>Hi"],
    ["minimessage", "<gr|Hello", "<green>", "<green>Hello"],
    ["minimessage", "<|-> Next", "<green>", "<green>-> Next"],
    ["minimessage", "<gr|>", "<gradient:", "<gradient:>"],
    ["minimessage", "<gr|Usage: x", "<gradient:", "<gradient:Usage: x"],
    ["minimessage", "<cli|ck:", "<click:", "<click:"],
    ["minimessage", "<click:|open_url:a>", "run_command:", "<click:run_command:a>"],
    ["minimessage", "<gradient:|#ff0000:blue>Hi", "gold", "<gradient:gold:blue>Hi"],
    ["minimessage", "<gradient:|Hello, you", "gold", "<gradient:goldHello, you"],
    ["minimessage", "<key:key.|jump>", "key.use>", "<key:key.use>"],
    ["minimessage", "<b><i>A</|b>", "</i>", "<b><i>A</i>"],
    ["minimessage", "{name} {|}", "{name}", "{name} {name}"],
    ["minimessage", "%name% %na|pe%", "%name%", "%name% %name%"],
    ["minimessage", "%name% %|%world%", "%name%", "%name% %name%%world%"],
    ["quicktext", "<ho|ver 'a'>", "<hover ", "<hover 'a'>"],
    ["quicktext", "<ho|Hello you", "<hover ", "<hover Hello you"],
    ["ampersand", "&|a cat", "&c", "&ca cat"],
    ["minedown", "&go|&lHi", "&gold&", "&gold&&lHi"],
    ["minedown", "[a](hover=&go|Hello)", "&gold&", "[a](hover=&gold&Hello)"],
    ["allay", "[a](g|ray, bold)", "gold", "[a](gold, bold)"],
    ["allay", "{|}", "{@p}", "{@p}"],
    ["sponge", "&bo|ld", "&bold", "&bold"],
  ])("%s: %j with %j", (from, marked, label, wanted) => expect(picking(label, marked, { from })).toBe(wanted));

  test("markup is written in the file's quoting", () => {
    const marked = 'a: "[\\"Hi\\"](font=\\"a|)"';
    expect(picking('\\"alt"', marked, yaml("allay"))).toBe('a: "[\\"Hi\\"](font=\\"alt\\")"');
  });

  test("nothing is offered that would end a YAML value without quotes", () => {
    const file = (value) => `a: <#12ab34>Hi\nb: ${value}`;
    expect(labels(file("<gr red |>"), yaml("quicktext"))).not.toContain("#12ab34");
    expect(labels(file("'<gr red |>'"), yaml("quicktext"))).toContain("#12ab34");
    expect(labels(file("<gr:red:|>"), yaml("quicktext"))).toContain("#12ab34");
    expect(labels(file("Hi <cli|"), yaml("minimessage"))).toEqual(["<click:"]);
  });

  test("a label starts as the file's escape does", () => {
    const options = { from: "section", path: "messages.properties" };
    expect(picking("\\u00A7c", "a=\\u00A7lHi \\u00A7|", options)).toBe("a=\\u00A7lHi \\u00A7c");
    expect(labels("a=\\u00A7lHi \\u00A7\\u00|41", options)).toEqual([]);
  });

  test("past emoji, doubled quotes, folded lines and CRLF", () => {
    const marked = "a: '<red>😀 it''s\r\n  <ye|\r\n  more'\r\n";
    expect(picking("<yellow>", marked, yaml("minimessage"))).toBe(marked.replace("<ye|", "<yellow>"));
  });

  test("every edit lies on one line, holds the cursor and starts as its label does", () => {
    const pieces = "<|</|>|<red>|<gr|<click:|<c |dark |&|§|&{|%|%a%|{|}|{b}|[a](|)|, |'|\"|\\|\n|😀|#12ab34|re".split(
      "|",
    );
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(""));
    const quotings = [
      (text) => `a: ${JSON.stringify(text).replaceAll("§", "\\u00a7").replaceAll(" ", "\r\n  ")}`,
      (text) => `a: '${text.replaceAll("'", "''").replaceAll("\n", "\n\n  ")}'`,
      (text) => `a: |\n  ${text.replaceAll("\n", "\n  ")}\n`,
    ];
    const dialects = fc.constantFrom(...openDocument("").dialects());
    let count = 0;
    fc.assert(
      fc.property(texts, fc.constantFrom(...quotings), dialects, (text, quoted, from) => {
        const source = quoted(text);
        const document = openDocument(source, yaml(from));
        for (let offset = 0; offset <= source.length; offset++) {
          const found = document.completions(offset);
          count += found.length;
          const wrong = found.filter(({ label, edit: { start, end } }) => {
            const startsAlike = label.toLowerCase().startsWith(source.slice(start, offset).toLowerCase());
            return start > offset || end < offset || /[\r\n]/.test(source.slice(start, end)) || !startsAlike;
          });
          expect(wrong).toEqual([]);
        }
      }),
      { seed: 1, numRuns: 200 },
    );
    expect(count).toBeGreaterThan(1000);
  });
});

test("only the message at the cursor is read", () => {
  const read = [];
  const spy = {
    ...minimessage,
    name: "spy",
    read(input, options, context) {
      read.push(input);
      return minimessage.read(input, options, context);
    },
  };
  const marked = "a: <red>One <player>\nb: <gold>Two\nc: '<b>Three <|'";
  expect(labels(marked, { formats: [spy], ...yaml("spy") })).toContain("<player>");
  expect(new Set(read)).toEqual(new Set(["<b>Three <"]));
});
