import { describe, expect, test } from "vitest";
import { migrateFile } from "../../src/entries/files.js";
import { analyze, parse, parseSyntax } from "../../src/index.js";

const allNodes = (node) => [node, ...(node.children ?? []).flatMap(allNodes)];
const shapeOf = ({ kind, start, end, children }) => ({ kind, start, end, children: children?.map(shapeOf) });

/** `at(kind, source)` is the first node of a kind that has that source. */
function analyzed(input, format, options = {}) {
  const { tree, diagnostics, component } = analyze(input, format, options);
  const sourceOf = ({ start, end }) => input.slice(start, end);
  function at(kind, source) {
    const node = allNodes(tree).find((node) => node.kind === kind && sourceOf(node) === source);
    expect(node, `${kind} ${source}`).toBeDefined();
    return node;
  }
  const closedBy = (kind, source) => at(kind, source).closes.map(sourceOf);
  return { at, closedBy, tree, component, errors: diagnostics.filter(({ severity }) => severity === "error") };
}

const shows = (text) => ({ action: "show_text", text: expect.objectContaining({ text }) });

describe("minedown", () => {
  test("a code says what it sets, what it ends and what is in force", () => {
    const { at, closedBy } = analyzed("&r &c&lOne&gold&Two&r", "minedown");
    expect(at("tag", "&l")).toMatchObject({ name: "bold", effect: "style", sets: { bold: true }, textOffset: 1 });
    expect(at("tag", "&l").style).toEqual({ color: "red", bold: true });
    expect(at("tag", "&gold&")).toMatchObject({ name: "gold", sets: { color: "gold" }, textOffset: 4 });
    expect(closedBy("tag", "&gold&")).toEqual(["&c", "&l"]);
    expect(at("text", "Two").style).toEqual({ color: "gold" });
    expect(at("tag", "&r").effect).toBe("reset");
  });

  test("an event says all that it sets, and each setting its own part", () => {
    const { at } = analyzed("Go [**here**](gold /spawn hover=&cTip)", "minedown");
    const click = { action: "run_command", value: "/spawn" };
    expect(at("event", "[**here**](gold /spawn hover=&cTip)")).toMatchObject({
      effect: "style",
      sets: { color: "gold", click, hover: shows("Tip") },
      textOffset: 3,
    });
    expect(at("setting", "gold").sets).toEqual({ color: "gold" });
    expect(at("setting", "/spawn").sets).toEqual({ click });
    expect(at("pair", "**here**")).toMatchObject({ name: "bold", sets: { bold: true } });
    expect(at("text", "here").style).toMatchObject({ color: "gold", bold: true });
    expect(at("text", "Tip").style).toEqual({ color: "red" });
    expect(at("tag", "&c").textOffset).toBe(0);
  });

  test("a gradient paints each character", () => {
    const { at } = analyzed("[ab](#f00-#00f)", "minedown");
    expect(at("setting", "#f00-#00f")).toMatchObject({ name: "gradient", effect: "paint" });
    expect(at("text", "ab").runs.map(({ style }) => style.color)).toEqual(["#FF0000", "#0000FF"]);
  });

  test("a translation counts as one character, and its arguments are read where they stand", () => {
    const { at } = analyzed("[Hi](translate=k with=&aA,&bB)&cx", "minedown");
    expect(at("event", "[Hi](translate=k with=&aA,&bB)").inserts).toMatchObject({ key: "k", fallback: "Hi" });
    expect(at("text", "B").style).toEqual({ color: "aqua" });
    expect(at("tag", "&c").textOffset).toBe(1);
  });

  test.each([
    ["tip", true],
    ["/go", true],
    ["color=red", true],
    ["open_url=a.com", true],
    ["run_command=/go", undefined],
    ["hover=tip", undefined],
    ["insert=x", undefined],
  ])("inferred on the setting %s is %s", (setting, inferred) => {
    expect(analyzed(`[a](${setting})`, "minedown").at("setting", setting).inferred).toBe(inferred);
  });

  test("hovers nest as deep as limits.depth allows", () => {
    const input = `${"[a](hover=".repeat(511)}x${")".repeat(511)}`;
    expect(analyze(input, "minedown").diagnostics).toEqual([]);
  });

  test("a bad setting leaves the others", () => {
    const { at, errors } = analyzed("[a](color=nope bold) [b](font=A!)", "minedown");
    expect(errors.map(({ code }) => code)).toEqual(["minedown/invalid", "minedown/invalid"]);
    expect(at("setting", "color=nope").effect).toBeUndefined();
    expect(at("text", "a").style).toEqual({ bold: true });
  });
});

describe("sponge", () => {
  test("directives say what they set and close", () => {
    const { at, closedBy } = analyzed("&{red, bold}a&blueb&/c&{bold/}d&{reset, gold}e&italic/", "sponge");
    expect(at("directive", "&{red, bold}").sets).toEqual({ color: "red", bold: true });
    expect(at("entry", "bold")).toMatchObject({ name: "bold", effect: "style", sets: { bold: true } });
    expect(at("tag", "&blue")).toMatchObject({ textOffset: 1, style: { color: "blue", bold: true } });
    expect(closedBy("tag", "&/")).toEqual(["&blue"]);
    expect(closedBy("entry", "bold/")).toEqual(["&{red, bold}"]);
    expect(at("directive", "&{bold/}").style).toEqual({ color: "red" });
    expect(at("directive", "&{reset, gold}")).toMatchObject({ effect: "reset", sets: { color: "gold" } });
    expect(at("tag", "&italic/")).toMatchObject({ effect: "close", closes: [] });
  });

  test("a hover is read where it stands, escapes and all", () => {
    const { at } = analyzed(String.raw`&{showText 'it\'s\n&{red}hot {who}'}x`, "sponge", {
      placeholders: { who: "A" },
    });
    expect(at("directive", "&{red}").textOffset).toBe(5);
    expect(at("text", "hot ").style).toEqual({ color: "red" });
    expect(at("variable", "{who}")).toMatchObject({ name: "who", effect: "insert", inserts: { text: "A" } });
  });

  test("variables and content move what follows them", () => {
    const { at } = analyzed("{n}&{keybind key.jump}&red!", "sponge", { placeholders: { n: 100 } });
    expect(at("directive", "&{keybind key.jump}")).toMatchObject({ effect: "insert", inserts: { key: "key.jump" } });
    expect(at("tag", "&red").textOffset).toBe(4);
  });

  test("the rest is read after a bad item, a missing value and a broken directive", () => {
    const { at, errors } = analyzed("&{nope, red}a{who}&{bold ]b&{blue}c", "sponge");
    expect(errors.map(({ code }) => code)).toEqual(["sponge/syntax", "sponge/directive", "sponge/variable"]);
    expect(at("text", "a").style).toEqual({ color: "red" });
    expect(at("text", "c").style).toEqual({ color: "blue" });
  });

  test("a missing value in a link is one error", () => {
    expect(analyzed("&{openUrl '{url}'}a", "sponge").errors.map(({ code }) => code)).toEqual(["sponge/variable"]);
  });
});

describe("allay", () => {
  test("an isolator says all that it sets, and each modifier its own part", () => {
    const { at } = analyzed("  ab[c[d](bold)](gold, hover_text=<[Tip](red)>)", "allay");
    expect(at("isolator", "[c[d](bold)](gold, hover_text=<[Tip](red)>)")).toMatchObject({
      effect: "style",
      sets: { color: "gold", hover: shows("Tip") },
      textOffset: 2,
    });
    expect(at("modifier", "gold")).toMatchObject({ name: "gold", sets: { color: "gold" }, textOffset: 2 });
    expect(at("text", "d").style).toMatchObject({ color: "gold", bold: true });
    expect(at("text", "Tip").style).toEqual({ color: "red" });
  });

  test("definitions, and the places that use them", () => {
    const input = '@w = (red)\n$t = {[Hi %0](bold)}\nPARENT = (italic)\n#ALLAYDEFS\n{$t, "Al"}{@p}[x](@w)';
    const { at } = analyzed(input, "allay");
    expect(at("definition", "@w = (red)")).toMatchObject({ name: "w", sets: { color: "red" } });
    expect(at("text", "Hi %0").style).toEqual({ bold: true });
    expect(at("call", '{$t, "Al"}')).toMatchObject({ name: "t", effect: "insert", inserts: { text: "Hi Al" } });
    expect(at("standalone", "{@p}").inserts).toMatchObject({ pattern: "@p" });
    expect(at("modifier", "@w")).toMatchObject({ sets: { color: "red" }, textOffset: 6 });
    expect(at("text", "x").style).toEqual({ color: "red", italic: true });
  });

  test.each([
    "[Hi](gold) and [bro",
    "[bro and [Hi](gold)",
    "{$nope} [Hi](gold)",
    "[Hi](gold, @nope)",
    "@a = (nope)\n@g = (gold)\n#ALLAYDEFS\n[Hi](@g)",
    "@g = (gold)\n@g = (red)\n#ALLAYDEFS\n[Hi](@g)",
  ])("Hi is still gold in %j", (input) => {
    const { at, errors } = analyzed(input, "allay");
    expect(errors).toHaveLength(1);
    expect(at("text", "Hi").style).toEqual({ color: "gold" });
  });
});

test("discord's spans say what they set", () => {
  const { at } = analyzed("**a ||b||** [c](https://a.com) `d` <t:0>", "discord");
  expect(at("bold", "**a ||b||**")).toMatchObject({ effect: "style", sets: { bold: true }, textOffset: 0 });
  expect(at("spoiler", "||b||")).toMatchObject({ sets: { obfuscated: true, hover: shows("b") }, textOffset: 2 });
  expect(at("text", "b").style).toMatchObject({ bold: true, obfuscated: true });
  expect(at("text", "c").style).toEqual({ click: { action: "open_url", value: "https://a.com" } });
  expect(at("text", "d").style).toEqual({});
  expect(at("tag", "<t:0>")).toMatchObject({ effect: "insert", inserts: { text: "1970-01-01 00:00 UTC" } });
});

test("ansi's sequences say what they set and end", () => {
  const { at, closedBy } = analyzed("\x1b[1ma\x1b[91mb\x1b[22mc\x1b[41m\x1b[0;4md", "ansi");
  expect(at("tag", "\x1b[91m")).toMatchObject({ name: "red", sets: { color: "red" }, textOffset: 1 });
  expect(at("text", "b").style).toEqual({ bold: true, color: "red" });
  expect(at("tag", "\x1b[22m").effect).toBe("close");
  expect(closedBy("tag", "\x1b[22m")).toEqual(["\x1b[1m"]);
  expect(at("tag", "\x1b[41m").effect).toBeUndefined();
  expect(at("tag", "\x1b[0;4m")).toMatchObject({ effect: "reset", sets: { underlined: true } });
});

test("a motd's codes are found through its escapes", () => {
  const { at, closedBy } = analyzed("pvp=true\nmotd=\\u00a7lA\\n\\\n  B§cC", "motd");
  expect(at("escape", "\\n").style).toEqual({ bold: true });
  expect(at("tag", "§c")).toMatchObject({ name: "red", textOffset: 3 });
  expect(closedBy("tag", "§c")).toEqual(["\\u00a7l"]);
  expect(at("text", "C").style).toEqual({ color: "red" });
});

test("a colour keeps the decorations on bedrock", () => {
  const { at, closedBy } = analyzed("§la§gb§rc", "bedrock");
  expect(at("tag", "§g").style).toEqual({ bold: true, color: "#DDD605" });
  expect(closedBy("tag", "§r")).toEqual(["§l", "§g"]);
  expect(at("text", "c").style).toEqual({});
});

test("plain text has the empty style", () => {
  expect(analyzed("&c<b>", "plain").at("text", "&c<b>").style).toEqual({});
});

test.each([
  // MineDown's style ends with the message, and Sponge's runs on.
  ["minedown", "&7One|&7Two", "<gray>One|<gray>Two<reset>"],
  ["sponge", "&{gray}One|&{gray}Two", "<gray>One|<gray>Two"],
])("a migration from %s keeps a repeated colour", (from, message, expected) => {
  const { output } = migrateFile(`line: '${message}'\n`, { type: "yaml", from, to: "minimessage" });
  expect(output).toBe(`line: '${expected}'\n`);
});

test.each([
  ["minedown", "&rainbow:1&a **b** [c](color=red show_item=stone*2 hover={[d](shadow=red) e})"],
  ["sponge", "&{red, showText '&{bold}a', changePage 2}b&{translate k, with ['&redc']}&/"],
  ["allay", '@a = (red)\n$t = {x}\n#ALLAYDEFS\n [b](@a, hover_text=<c>) {@p} (@z) {$t} {translate="k", with=[1]}'],
  ["discord", "**a** ||b|| [c](https://a.com) ```d```"],
  ["bedrock", '{"rawtext":[{"text":"§ca"}]}'],
  ["motd", "motd=\\u00a7ca\\n"],
])("each start of a message in %s gives what parse and parseSyntax give", (format, message) => {
  for (let length = 0; length <= message.length; length++) {
    const input = message.slice(0, length);
    const { tree, component, errors } = analyzed(input, format);
    expect(shapeOf(tree), input).toEqual(shapeOf(parseSyntax(input, format)));
    if (errors.length === 0) {
      expect(component, input).toEqual(parse(input, format));
    } else {
      const [{ code, message: reason, span }] = errors;
      expect(() => parse(input, format), input).toThrow(
        expect.objectContaining({ code, reason, ...(span && { span }) }),
      );
    }
  }
});
