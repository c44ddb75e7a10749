import { analyze, compile, literal, markup, parse, strip } from "inksac";
import { describe, expect, test } from "vitest";
import { converted, refusal, reported } from "../helpers.js";
import { filled, shown } from "./shown.js";

describe("a boolean", () => {
  test.each([
    ["<v:'<green>on':'<red>off'>!", true, "⟦green: on!⟧"],
    ["<v:'<green>on':'<red>off'>!", false, "⟦red: off!⟧"],
    ["<v:on>", true, "<v:on>"],
    ["a<v:'':s>", true, "a"],
    ["<v:'<red>on':off>a</v>b", true, "⟦red: ona⟧b"],
    ["<v:'<red>on':off/>a", true, "⟦red: on⟧a"],
    ["<gold><v:'<b>on</b>':off> x", true, "⟦gold+bold: on x⟧"],
    ["<v:'<red>on</red>':off> x", true, "⟦red: on x⟧"],
    ["<v:'a<red>on':off> x", true, "a⟦red: on⟧ x"],
    ["<v:'<green>':'<red>'>state", false, "⟦red: state⟧"],
    ["<gold><v:'<b>a<reset>b':x>c", true, "⟦gold+bold: a⟧⟦gold: bc⟧"],
    ["<V:yes:no:spare>", true, "yes"],
    ["<v>", false, "false"],
  ])("%s with %s is %s", (message, v, result) => expect(filled(message, { v })).toBe(result));
});

describe("a list", () => {
  test.each([
    ["<l:', '>", ["a", "b", "c"], "a, b, c"],
    ["<l:', ':' and '>", ["a", "b", "c"], "a, b and c"],
    ["<l:', ':' and ':', and '>", [], ""],
    ["<l:', ':' and ':', and '>", ["a"], "a"],
    ["<l:', ':' and ':', and '>", ["a", "b"], "a and b"],
    ["<l:', ':' and ':', and '>", ["a", "b", "c"], "a, b, and c"],
    ["<l:'<gray>, '>!", ["a", "b", "c"], "a⟦gray: , ⟧b⟦gray: , ⟧c!"],
    ["<l>", ["a", 1, true], "a1true"],
    ["<l:', '>x</l>", ["<red>", "<l>", "{l}"], "<red>, <l>, {l}x"],
    ["<l:', '>!", [literal("a", { bold: true })], "⟦bold: a⟧!"],
    ["<l:'<gradient:red:blue>--'>", [1, 2, 3], "1⟦red: -⟧⟦blue: -⟧2⟦red: -⟧⟦blue: -⟧3"],
  ])("%s with %j is %s", (message, l, result) => expect(filled(message, { l })).toBe(result));

  test("has items that are not taken for a template's placeholders", () => {
    const l = ["\ue000\ue000\ue000", literal("\ue001\ue001\ue001")];
    expect(filled("<a><l:'<b2>'>", { a: "A", b2: "B", l })).toBe("A\ue000\ue000\ue000B\ue001\ue001\ue001");
  });

  test.each([[markup("<red>")], [["nested"]], [null]])("refuses the item %j", (item) =>
    expect(refusal(() => strip("<l:', '>", "minimessage", { placeholders: { l: ["a", item] } }))).toMatchObject({
      code: "option/invalid",
      message: expect.stringContaining("l[1]"),
    }),
  );

  test("is still no value in another format", () =>
    expect(refusal(() => strip("%l%", "ampersand", { placeholders: { l: [] } })).code).toBe("option/invalid"));
});

describe("a choice", () => {
  test.each([
    ["<n:'0#none|1#one|1<many'>", -1, "none"],
    ["<n:'0#none|1#one|1<many'>", 0, "none"],
    ["<n:'0#none|1#one|1<many'>", 0.5, "none"],
    ["<n:'0#none|1#one|1<many'>", 1, "one"],
    ["<n:'0#none|1#one|1<many'>", 1.01, "many"],
    ["<n:'0#none|1#one|1<many'>", 5, "many"],
    ["<n:'0#none|1#one|1<many'>", NaN, "none"],
    ["<n:'1#item|2#items'>", 0, "item"],
    ["<n:'1#item|2#items'>", 2, "items"],
    ["<n:'-∞#debt|0≤fine'>", -4, "debt"],
    ["<n:'-∞#debt|0≤fine'>", 0, "fine"],
    ["<n:'0#<red>off|1#<green>on'>", 1, "<n:'0#<red>off|1#<green>on'>"],
    ["<n:\"0#'<red>'off|1#'<green>'on\">!", 1, "⟦green: on!⟧"],
    ["<n:\"0#it''s|1#'a|b'\">", 0, "it's"],
    ["<n:\"0#it''s|1#'a|b'\">", 1, "a|b"],
    ["<n:'0# a | 1# b '>", 1, " b "],
    ["<n:'2#b|1#a'>", 1, "<n:'2#b|1#a'>"],
    ["<n:'many'>", 1, "<n:'many'>"],
    ["<n:'0.0#none|1.0#one'>", 1, "one"],
    ["<n:'0#none|1<many>'>", 2n, "many>"],
    ["<n:'1<a|1#b'>", 1, "<n:'1<a|1#b'>"],
  ])("%s with %s is %s", (message, n, result) => expect(filled(message, { n })).toBe(result));

  test("has the same values in its branches", () => {
    expect(filled(`<n:"1#one|1<'<k>' items">`, { n: 3, k: "3" })).toBe("3 items");
    expect(filled(`<n:"1#one|1<'<n:0.0>' items">`, { n: 3 })).toBe("3.0 items");
  });
});

describe("a number", () => {
  test.each([
    ["<n:'#.00'>", 250.25, "250.25"],
    ["<n:'#.00'>", 0.5, ".50"],
    ["<n:'#.00'>", 0, ".00"],
    ["<n:'#.00'>", 0.125, ".12"],
    ["<n:'#.00'>", 0.375, ".38"],
    ["<n:'#.00'>", 1.005, "1.00"],
    ["<n:'#.00'>", 2.675, "2.67"],
    ["<n:'#.##'>", 0, "0"],
    ["<n:'#.##'>", 0.5, "0.5"],
    ["<n:'#,##0.00'>", 1234567.891, "1,234,567.89"],
    ["<n:'#,##0.00'>", -5, "-5.00"],
    ["<n:'#,###'>", 1234.5, "1,234.5"],
    ["<n:'0'>", 1234.5, "1,234.5"],
    ["<n:en:'0'>", 0.5, "0"],
    ["<n:en:'0'>", 1.5, "2"],
    ["<n:en:'0'>", 2.5, "2"],
    ["<n:en:'000'>", 7, "007"],
    ["<n:en:'#,##,###'>", 12345678, "12,345,678"],
    ["<n:en:'#,####'>", 12345678, "1234,5678"],
    ["<n:de-DE>", 1234.5, "1.234,5"],
    ["<n:de_DE>", 1234.5, "1,234.5"],
    ["<n:de-DE:'#,##0.00'>", 1234.5, "1.234,50"],
    ["<n:fr-FR>", 1234.5, "1\u202f234,5"],
    ["<n:ru>", 1234.5, "1\u00a0234,5"],
    ["<n:'0.0%'>", 0.256, "25.6%"],
    ["<n:'0.0‰'>", 0.0256, "25.6‰"],
    ["<n:'$0.00'>", -3, "-$3.00"],
    ["<n:'0.00;(0)'>", -3, "(3.00)"],
    ["<n:\"'#'0.0 o''clock\">", 3, "#3.0 o'clock"],
    ["<n:'<green>0.00;<red>-0.00'>!", 3, "⟦green: 3.00!⟧"],
    ["<n:'<green>0.00;<red>-0.00'>!", -3, "⟦red: -3.00!⟧"],
    ["<n:\"'<#ff0000>'0.00\">", 3, "⟦#ff0000: 3.00⟧"],
    ["<n:'0.0.0'>", 3, "<n:'0.0.0'>"],
    ["<n:en:'0.0':spare>", 3, "3.0"],
  ])("%s with %s is %s", (message, n, result) => expect(filled(message, { n })).toBe(result));

  // The results are those of Java 17.
  test.each([
    ["<n:'0.0#'>", 1.5, "1.5"],
    ["<n:'0.00<gray> coins'>", 2, "2.00⟦gray:  coins⟧"],
    ["<n:'0.0'>", -0, "-0.0"],
    ["<n:'0.0'>", -0.01, "-0.0"],
    ["<n:'$0.0'>", NaN, "NaN"],
    ["<n:'$0.0%'>", -Infinity, "-$∞%"],
    ["<n:'0.0'>", 1e22, "10000000000000000000000.0"],
    ["<n:'0.00000000000000000000'>", 0.1, "0.10000000000000000000"],
    ["<n:'0.00'>", Number.MIN_VALUE, "0.00"],
    ["<n:'0.00'>", 9.995, "9.99"],
    ["<n:'#,##0.0'>", 999.95, "1,000.0"],
    ["<n:'#,##0.#%'>", -12345678901234567890n, "-1,234,567,890,123,456,789,000%"],
    ["<n:'.##'>", 0, ".0"],
    ["<n:'0.'>", 3, "3."],
    ["<n:en:''>", 0.12345, ".12345"],
    ["<n:'0.0;'>", -1, "-1.0"],
    ["<n:es>", 1234, "1.234"],
    ["<n:xx>", 1234, "1,234"],
  ])("%s with %s is %s", (message, n, result) => expect(filled(message, { n })).toBe(result));

  test.each([
    ["0.0E0", "exponents"],
    ["¤0.00", "currency"],
    ["0.0%%", "more than one"],
    ["0.0 o'clock", "never closed"],
    ["0.#0", "not of the form"],
    ["#,.0", "not of the form"],
    ["0.0;0;0", "out of place"],
  ])("the pattern %s is invalid, and says why", (pattern, reason) => {
    const message = `<n:"${pattern}">`;
    const { result, diagnostics } = converted(message, "minimessage", "plain", { placeholders: { n: 1 } });
    expect(result).toBe(message);
    expect(diagnostics).toMatchObject([{ code: "minimessage/invalid-tag", message: expect.stringContaining(reason) }]);
  });

  test("a date's tag is invalid", () => {
    const { diagnostics } = converted("<d:yyyy>", "minimessage", "plain", { placeholders: { d: new Date(0) } });
    expect(diagnostics).toMatchObject([{ code: "minimessage/invalid-tag", message: expect.stringMatching(/string/) }]);
  });
});

describe("every formatter", () => {
  test("leaves text, a component and a built-in tag that works as they were", () => {
    expect(filled("<a:'0.0'><c:x:y>", { a: "1", c: literal("c") })).toBe("<a:'0.0'><c:x:y>");
    expect(filled("<color:red><score:'0.0'>", { color: 1, score: 2 })).toBe("⟦red: 2.0⟧");
  });

  test("is read with the same options", () => {
    const options = { allowedTags: ["color"], customTags: { hot: () => ({ color: "red" }) } };
    expect(filled("<v:'<hot><b>a':x>", { v: true }, "minimessage", options)).toBe("⟦red: <b>a⟧");
    expect(filled("<v:'<b>a':x/><v:a:b/>", { v: true }, "minimessage", { strict: true })).toBe("<v:'<b>a':x/>a");
  });

  test("a gradient keeps an unfilled argument in one piece", () => {
    const { children } = compile("<gradient:red:blue>a<arg:0>b", "minimessage").fill({});
    expect(children.map(({ text }) => text)).toEqual(["a", "<arg:0>", "b"]);
  });

  test("works in a hover and in a gradient", () => {
    expect(filled(`<hover:show_text:"<n:'0.0'>">a`, { n: 1 })).toBe("⟦hover 1.0: a⟧");
    expect(filled("<gradient:red:blue><n:en:00>", { n: 1 })).toBe("⟦red: 0⟧⟦blue: 1⟧");
    expect(filled("<v:'<gradient:red:blue><who>':x>!", { v: true, who: "Bo" })).toBe("⟦red: B⟧⟦blue: o⟧!");
  });

  test("works between legacy codes", () =>
    expect(filled("&c<n:'0.0'> <v:'&l%who%':x/>!", { n: 1, v: true, who: "&k" }, "ampersand", { mixed: true })).toBe(
      "⟦red: 1.0 ⟧⟦red+bold: &k⟧⟦red: !⟧",
    ));

  test("hands on no style of a value", () => {
    const who = literal("Bo", { bold: true });
    expect(filled("<v:'<red><who>':x>!", { v: true, who })).toBe("⟦red+bold: Bo⟧⟦red: !⟧");
    expect(filled("<v:'<red>a</red><who>':x>!", { v: true, who: "" })).toBe("⟦red: a⟧!");
  });

  test("cannot go on for ever", () => {
    const placeholders = { v: true, p: markup("<v:'<p>':x>") };
    expect(refusal(() => parse("<p>", "minimessage", { placeholders })).code).toMatch(/^limit\//);
    const long = { placeholders: { l: Array(1000).fill("") }, limits: { expansion: 50_000 } };
    expect(refusal(() => parse(`<l:${"-".repeat(100)}>`, "minimessage", long)).code).toBe("limit/expansion");
  });

  test("is one node, and what is wrong in its result is reported there", () => {
    const { tree, diagnostics } = analyze("a<v:'<red><x:y>':b>c", "minimessage", { placeholders: { v: true } });
    expect(tree.children).toMatchObject([
      { kind: "text", style: {} },
      { kind: "open", name: "v", effect: "insert", start: 1, end: 19 },
      { kind: "text", style: { color: "red" } },
    ]);
    expect(diagnostics).toMatchObject([{ code: "minimessage/unknown-tag", span: { start: 1, end: 19 } }]);
  });
});

describe("a template", () => {
  test("lists the names of formatters and arguments in order", () => {
    const message = `{a} <n:'0.0'> <hover:show_text:"<l:', '>"><arg:1> <b2> <score:'#.0'> \\<no:x> <https://a.b>`;
    expect(compile(message, "minimessage").names).toEqual(["a", "n", "l", "1", "b2", "score"]);
  });

  test("fills a formatter's result like the rest", () => {
    const template = compile(`<v:"<click:run_command:'/tp {who}'>go":x/> <n:'{unit}0.0'>`, "minimessage");
    expect(shown(template.fill({ v: true, who: "Bo", n: 1, unit: "#" }))).toBe("⟦click /tp Bo: go⟧ #1.0");
  });

  test("reports a tag only at a fill that has no value for it, and repeats no other warning", () => {
    const codesOf = (values) =>
      reported((onDiagnostic) => compile("<n:'0.0'></b>", "minimessage", { onDiagnostic }).fill(values)).codes;
    expect(codesOf({ n: 1 })).toEqual(["minimessage/unmatched-close"]);
    expect(codesOf({})).toEqual(["minimessage/unmatched-close", "minimessage/unknown-tag"]);
  });

  /** A template's names, and the codes that `compile` and then a fill report. */
  function stages(message, values, options) {
    const codes = [];
    const template = compile(message, "minimessage", { ...options, onDiagnostic: ({ code }) => codes.push(code) });
    const atCompile = codes.splice(0);
    template.fill(values);
    return { names: template.names, atCompile, atFill: codes };
  }

  test.each([
    ["<hovr:show_text:x>", "unknown-tag"],
    ["<hovr:'show_text':'x'>", "unknown-tag"],
    ["<clik:run_command:'/spawn'>", "unknown-tag"],
    ["<gradiant:#000000:blue>", "unknown-tag"],
    ["<stat:hp>", "unknown-tag"],
    ["<12:30>", "unknown-tag"],
    ["<arg:x>", "unknown-tag"],
    ["<rainbow:0.0>", "invalid-tag"],
  ])("reports %s once, when it is compiled, and takes it for no name", (message, code) =>
    expect(stages(message, {})).toEqual({ names: [], atCompile: [`minimessage/${code}`], atFill: [] }),
  );

  test("takes no valid tag for a name", () =>
    expect(stages("<gradient:0.0><insert:'0.0'>a", {}, { placeholders: { insert: 1 } }).names).toEqual([]));

  test.each(["<n:0.00>", "<n:0#a|1#b>", "<n:de-DE>", "<n:en:'0'>", "<n:'0.0'>a</n>"])(
    "takes %s for a formatter",
    (message) => expect(stages(message, { n: 1 })).toEqual({ names: ["n"], atCompile: [], atFill: [] }),
  );

  test("takes any unknown tag for a formatter if it has the value already", () => {
    const options = { placeholders: { v: true } };
    expect(stages("<v:{a}:{b}>", {}, options)).toEqual({ names: ["v", "a", "b"], atCompile: [], atFill: [] });
    expect(stages("<v:a:b>", { v: "text" }, options).atFill).toEqual(["minimessage/unknown-tag"]);
    expect(stages("<p>", { p: markup("<v:a:b>"), v: true }).atFill).toEqual([]);
  });

  test.each([
    ["<größe:'0.0'>", "2.0"],
    [`<größe:"0#'<arg:''0''>'">`, "<b>"],
  ])("fills %s as the option does", (message, result) => expect(filled(message, { größe: 2, 0: "<b>" })).toBe(result));

  test("a formatter among mixed codes is analysed once", () => {
    const { tree, diagnostics } = analyze("&c<n:'0.0'>", "ampersand", { mixed: true, placeholders: { n: 1 } });
    expect(diagnostics).toEqual([]);
    expect(tree.children.map(({ effect }) => effect)).toEqual(["style", "insert"]);
  });
});

describe("<arg:N>", () => {
  test.each([
    ["<arg:1> <argument:0>", "<red> ⟦bold: a⟧"],
    ["<ARG:'1'/><arg:01>", "<red><red>"],
    ["<arg:0>x</arg>", "⟦bold: a⟧x</arg>"],
    ["<arg:2><arg:x><arg:-1><arg>", "<arg:2><arg:x><arg:-1><arg>"],
  ])("%s is %s", (message, result) => expect(filled(message, [literal("a", { bold: true }), "<red>"])).toBe(result));

  test("is invalid where there are arguments, and unknown where there are none", () => {
    const codesOf = (placeholders) => converted("<arg:1>", "minimessage", "plain", { placeholders }).codes;
    expect([codesOf({ 0: "a" }), codesOf({})]).toEqual([["minimessage/invalid-tag"], ["minimessage/unknown-tag"]]);
  });

  test("is filled in a click by a template, and reported otherwise", () => {
    const message = "<click:run_command:'/tp <arg:0>'>go";
    expect(shown(compile(message, "minimessage").fill(["Bo"]))).toBe("⟦click /tp Bo: go⟧");
    expect(converted(message, "minimessage", "json", { placeholders: ["Bo"] }).codes).toEqual(["template/unfilled"]);
  });
});

test("the intersex inclusive flag has its fourteen colours", () => {
  const { children } = parse("<pride:'intersex inclusive'>abcdefghijklmn", "minimessage");
  expect(children.map(({ style }) => style.color.slice(1).toLowerCase()).join(" ")).toBe(
    "ffd800 7902aa ffd800 ffffff ffafc7 73d7ee 613915 000000 e50000 ff8d00 ffee00 028121 004cff 770088",
  );
});
