import fc from "fast-check";
import { analyze, compile, convert, keybind, literal, markup, parse, serialize, strip, tokenize } from "inksac";
import * as entry from "inksac/discord";
import { describe, expect, test } from "vitest";
import { converted, lookOf, refusal, reported, WRITABLE } from "../helpers.js";
import { SEED } from "../properties/arbitraries.js";

const ID = "123456789012345678";
const tags = (input, options) => convert(input, { from: "discord", to: "minimessage", ...options });
const written = (text, style) =>
  reported((onDiagnostic) => serialize(literal(text, style), "discord", { onDiagnostic }));
const linkTo = (value) => ({ click: { action: "open_url", value } });

describe("mentions", () => {
  const ALL = `<@${ID}> <@!${ID}> <@&${ID}> <#${ID}> <:wave:${ID}> <a:spin:${ID}>`;

  function asked(read) {
    const questions = [];
    read((mention) => void questions.push(mention));
    return questions;
  }

  test("each kind is asked for", () =>
    expect(asked((mentions) => parse(ALL, "discord", { mentions }))).toEqual([
      { type: "user", id: ID },
      { type: "user", id: ID },
      { type: "role", id: ID },
      { type: "channel", id: ID },
      { type: "emoji", id: ID, name: "wave" },
      { type: "emoji", id: ID, name: "spin" },
    ]));

  test.each([undefined, null])("the answer %s changes nothing", (answer) => {
    const mentions = () => answer;
    expect(strip(ALL, "discord", { mentions })).toBe(`<@${ID}> <@!${ID}> <@&${ID}> <#${ID}> :wave: :spin:`);
    expect(analyze(ALL, "discord", { mentions })).toEqual(analyze(ALL, "discord"));
  });

  test("code and an escaped bracket have none", () => {
    const input = `\`<@${ID}>\` \`\`\`\n<:wave:${ID}>\`\`\` \\<#${ID}>`;
    expect(asked((mentions) => parse(input, "discord", { mentions }))).toEqual([]);
  });

  test("a name is text in the style around it, and has no placeholders", () =>
    expect(tags(`**<@${ID}>** {x}`, { mentions: () => "@_{x}_", placeholders: { x: "1" } })).toBe(
      "<bold>@_{x}_</bold> 1",
    ));

  test.each([
    ["text", (glyphs) => glyphs],
    ["a component", (glyphs) => literal(glyphs, { color: "white" })],
  ])("a resource pack's glyphs in %s are not taken for placeholders", (_, nameWith) => {
    const glyphs = "\ue000\ue001";
    const options = { mentions: () => nameWith(glyphs), placeholders: { a: "1", b: markup("*{c}*") } };
    const source = `{a}{b} ||<:wave:${ID}>||`;
    expect(strip(source, "discord", options)).toBe(`1{c} ${glyphs}`);
    expect(serialize(compile(source, "discord", options).fill({ c: "2" }), "plain")).toBe(`12 ${glyphs}`);
  });

  test("a template asks once for each mention outside code, however often it is filled", () => {
    const questions = asked((mentions) => {
      const template = compile("<@1> `<@2>` {a} [<#3>](https://a.org)", "discord", { mentions });
      for (const a of ["x", "<@4>"]) template.fill({ a });
    });
    expect(questions.map(({ id }) => id)).toEqual(["1", "3"]);
  });

  test("a component keeps its own style, which ends with it", () =>
    expect(lookOf(entry.parse(`*<@&${ID}>!*`, { mentions: () => literal("@Mods", { color: "red" }) }))).toBe(
      lookOf(parse("<i><red>@Mods</red>!", "minimessage")),
    ));

  test("an empty name removes an emoji", () =>
    expect(strip(`a<:wave:${ID}>b`, "discord", { mentions: () => "" })).toBe("ab"));

  test("a spoiler's hover has the name, which is asked for once", () => {
    const input = `||hi <@${ID}>||`;
    expect(parse(input, "discord", { mentions: () => "Ana" })).toEqual(parse("||hi Ana||", "discord"));
    expect(asked((mentions) => analyze(input, "discord", { mentions }))).toHaveLength(1);
  });

  test("the tree says what a mention inserts, and the text after it has its own style", () => {
    const [mention, bold] = analyze(`<@${ID}>**b**`, "discord", { mentions: () => keybind("key.jump") }).tree.children;
    expect(mention).toMatchObject({ kind: "tag", name: "mention", effect: "insert", inserts: { type: "keybind" } });
    expect(bold.children[1].style).toEqual({ bold: true });
  });

  test.each([
    ["is no function", "Ana", "option/invalid"],
    ["gives a promise", async () => "Ana", "option/invalid"],
    ["gives too much text", () => "a".repeat(2 ** 22 + 1), "limit/expansion"],
  ])("an option that %s is refused", (_, mentions, code) =>
    expect(refusal(() => parse(`<@${ID}>`, "discord", { mentions })).code).toBe(code),
  );
});

describe("a message of Discord's own length", () => {
  const LONGEST = 4096;

  test.each([
    ["*", 4096, "<italic>**"],
    ["*", 4095, "<bold>***"],
    ["*", 4094, "<italic>**"],
    ["*", 4093, "<bold>*"],
    ["_", 4096, "<italic>__"],
    ["_", 4093, "<underlined>_"],
  ])("%s %i times shows what a short row shows", (mark, count, shown) => {
    expect(tags(mark.repeat(count))).toBe(shown);
    expect(tags(mark.repeat(4 + (count % 4)))).toBe(shown);
  });

  test("is read and written in every format, whatever marks it has", () => {
    const MARKS = ["*", "_", "~", "~~_", "|", "`", "[", "](https://a.org)", "<t:0>", "\\", " ", "a", "\n", "§"];
    const count = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 1500 }));
    const row = fc.tuple(fc.constantFrom(...MARKS), count).map(([mark, times]) => mark.repeat(times));
    const rows = fc.array(row, { minLength: 1, maxLength: 8 });
    const mirrored = rows.map((parts) => [...parts, ...parts.toReversed()].join("").slice(0, LONGEST));
    const repeated = rows.map((parts) => "".padEnd(LONGEST, parts.join("")));
    fc.assert(
      fc.property(fc.oneof(mirrored, repeated), (input) => {
        // Far below the default, to show that no message comes near it.
        expect(analyze(input, "discord", { limits: { depth: 16 } }).diagnostics).toEqual([]);
        expect(tokenize(input, "discord").at(-1).end).toBe(input.length);
        for (const to of WRITABLE) converted(input, "discord", to);
      }),
      { seed: SEED, numRuns: 40 },
    );
  });

  test("is still held to a depth that the caller sets", () =>
    expect(refusal(() => parse("~~__**a**__~~", "discord", { limits: { depth: 2 } })).code).toBe("limit/depth"));

  test("is still filled by analyze where it passes that depth", () => {
    const options = { limits: { depth: 2 }, placeholders: { v: "x" }, mentions: () => "Ana" };
    const { component, diagnostics } = analyze("~~__**a**__~~ {v}", "discord", options);
    expect(diagnostics).toMatchObject([{ code: "limit/depth" }]);
    expect(serialize(component, "plain")).toBe("~~__**a**__~~ x");
  });
});

describe("a value in code", () => {
  const value = "a_b_ *c* `d` \\ @e \u200b\n";

  test.each([
    ["`{v}`", value],
    ["`` %v% ``", ` ${value} `],
    ["```yaml\n<v>\n```", value],
    ["`C:\\{v}`", `C:\\${value}`],
    ["**[```\\%v%```](https://a.org)** \\{v}", `\\${value} {v}`],
  ])("stays as it is in %j", (source, shown) => {
    expect(serialize(compile(source, "discord").fill({ v: value }), "plain")).toBe(shown);
    expect(strip(source, "discord", { placeholders: { v: value } })).toBe(shown);
    expect(strip(convert(source, { from: "discord", to: "discord", placeholders: { v: value } }), "discord")).toBe(
      shown.replace("\u200b", ""),
    );
  });

  test.each([
    ["{p} `\\{v}` \\{v}", "", " \\x {v}"],
    ["{p} `\\{v}` \\{v}", "**a long prefix**", "a long prefix \\x {v}"],
    ["{p} \\{v}", "`\\{v}`", "\\x {v}"],
    ["{p}\\{v}{p}", "`", "\\x"],
  ])("is found in %j once the markup %j is in it", (source, prefix, shown) => {
    const placeholders = { p: markup(prefix), v: "x" };
    expect(strip(source, "discord", { placeholders })).toBe(shown);
    expect(serialize(compile(source, "discord").fill(placeholders), "plain")).toBe(shown);
  });

  test("is found between names that have underscores", () =>
    expect(strip("{_a} `{b_} \\{v}`", "discord", { placeholders: { _a: 1, b_: 2, v: "x" } })).toBe("1 2 \\x"));

  test("has no marks and no mentions, even if it is markup", () => {
    const options = { placeholders: { v: markup("**a** \\_ <@1>") }, mentions: () => "Ana" };
    expect(parse("`{v}`", "discord", options)).toEqual(literal("**a** \\_ <@1>"));
  });

  test("keeps its text where autolink makes it a link", () => {
    const url = "https://a.org/_b_";
    expect(parse("`{v}`", "discord", { placeholders: { v: url }, autolink: true })).toEqual(literal(url, linkTo(url)));
  });
});

describe("writing", () => {
  test("§ codes become marks", () => expect(written("§lHi§r §6§nyou").result).toBe("**Hi** __you__"));

  test.each(["\n", "\r", "\r\n", "\u2028", "\u2029"])("no block starts after %j", (separator) => {
    const parts = ["a", { text: `${separator}# b${separator} `, bold: true }, "> c"];
    expect(convert(parts, { from: "json", to: "discord" })).toBe(`a**${separator}\\# b${separator} **\\> c`);
  });

  test("a form feed, which the parser removes, joins nothing", () => {
    expect(written("ht\ftp://a.org").result.replace("\f", "")).not.toContain("http");
    expect(written("https://a.org/\f*b*").result).toMatch(/^<https:\/\/a\.org\/>/);
  });

  test.each([
    ["https://a.org/x)**b**", "https://a.org/x%29**b**"],
    ["https://a.org/(x", "https://a.org/%28x"],
    ["https://a.org/((x))", "https://a.org/%28(x)%29"],
    ["https://a.org/?x](y)", "https://a.org/?x%5D(y)"],
    ["https://a.org/@everyone", "https://a.org/%40everyone"],
  ])("the link %s is percent-encoded, and that is reported", (url, target) =>
    expect(written("a", linkTo(url))).toMatchObject({ result: `[a](<${target}>)`, codes: ["loss/click"] }),
  );

  test("a pair of parentheses stays in a link", () => {
    const url = "https://a.org/Pig_(mob)";
    expect(written("a", linkTo(url))).toMatchObject({ result: `[a](<${url}>)`, codes: [] });
    expect(written(url, linkTo(url))).toMatchObject({ result: `<${url}>`, codes: [] });
  });

  test("later text cannot give a label another address", () =>
    expect(written("](https://b.org)").result).toBe("\\]\\(<https://b.org>)"));

  test("a label that loses its link is joined to the text before it", () => {
    const parts = ["http", { text: "://a.org/_b_ [c]", click_event: { action: "open_url", url: "https://c.org" } }];
    expect(converted(parts, "json", "discord")).toMatchObject({
      result: "http://a.org/_b_ \\[c\\]",
      codes: ["loss/click"],
    });
  });

  test.each(["https://a.org", "See https://a.org/b?c=d, or http://e.org.", '"https://a.org"'])(
    "the bare address in %j is no loss",
    (text) => {
      expect(written(text).codes).toEqual([]);
      expect(written(text, { bold: true }).codes).toEqual([]);
    },
  );

  test("an address of which only a part becomes a link is reported", () =>
    expect(written("https://a.org/{id}").codes).toEqual(["loss/click"]));

  test("a spoiler's own hover is no loss, and any other is", () => {
    expect(converted("a ||b **c**|| ||d||", "discord", "discord").codes).toEqual([]);
    expect(converted("<obf><hover:show_text:b>a", "minimessage", "discord").codes).toEqual(["loss/hover"]);
    expect(converted("<hover:show_text:a>a", "minimessage", "discord").codes).toEqual(["loss/hover"]);
  });
});
