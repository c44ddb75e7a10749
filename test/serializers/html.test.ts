import { readFileSync } from "node:fs";
import fc from "fast-check";
import { toHtml } from "hast-util-to-html";
import { COLORS, join, keybind, literal, loadLanguage, parse, serialize, toHast, toRuns, translatable } from "inksac";
import * as entry from "inksac/html";
import { describe, expect, test } from "vitest";
import { converted, refusal, reported } from "../helpers.js";
import { component, SEED } from "../properties/arbitraries.js";

const STYLED = { styling: "classes", tooltips: "styled" };
const tags = (input) => parse(input, "minimessage");
const elementsOf = (node) =>
  (node.children ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));

const components = component.map((json) => parse([json], "json"));
const optionSets = fc.record({
  styling: fc.constantFrom("inline", "classes"),
  tooltips: fc.constantFrom("title", "styled"),
});
const check = (predicate) => fc.assert(fc.property(components, optionSets, predicate), { seed: SEED, numRuns: 1000 });

test("inksac/html has toRuns and toHast", () => expect([entry.toRuns, entry.toHast]).toEqual([toRuns, toHast]));

describe("toRuns", () => {
  test("formats translations, applies codes and joins equal neighbours", () => {
    const language = loadLanguage('{ "won": "%s won §6gold" }');
    const message = join([translatable("won", [literal("Bo", { bold: true })]), literal("!", { color: "gold" })]);
    expect(toRuns(message, { resolve: { language } })).toStrictEqual([
      { text: "Bo", style: { bold: true } },
      { text: " won ", style: {} },
      { text: "gold!", style: { color: "gold" } },
    ]);
  });

  test("reports only the content that text stands in for", () => {
    const style = { font: "alt", insertion: "a", click: { action: "run_command", value: "/a" } };
    expect(
      reported((onDiagnostic) => toRuns(join([literal("a", style), keybind("key.jump")]), { onDiagnostic })),
    ).toMatchObject({
      result: [{ text: "a", style }, { text: "key.jump" }],
      codes: ["loss/content"],
    });
  });

  test("refuses what is no component, and a result past the limit", () => {
    expect(refusal(() => toRuns("a")).code).toBe("component/invalid");
    expect(refusal(() => toRuns(literal("a".repeat(101)), { limits: { output: 100 } })).code).toBe("limit/output");
  });
});

describe("toHast", () => {
  test("has hast's names for properties, and text that is not escaped", () => {
    const span = {
      tagName: "span",
      properties: { className: ["mc-red"] },
      children: [{ value: "a&" }, { tagName: "br" }],
    };
    expect(toHast(tags("<click:open_url:'https://a.org'><red>a&<br>"), STYLED).children).toMatchObject([
      {
        tagName: "a",
        properties: { href: "https://a.org", rel: ["nofollow", "noopener", "noreferrer"] },
        children: [span],
      },
    ]);
  });

  /** The tags and the text of some HTML, whichever characters it escapes. */
  function tokensOf(html) {
    const NAMED = { amp: "&", lt: "<", gt: ">", quot: '"' };
    const decoded = (text) =>
      text.replace(
        /&(?:#(\w+)|(\w+));/g,
        (_, number, name) => NAMED[name] ?? String.fromCodePoint(Number(`0${number}`)),
      );
    return html
      .match(/<(?:[^">]|"[^"]*")*>|[^<]+/g)
      ?.map((token) => (token[0] === "<" ? token.split('"').map(decoded) : decoded(token)));
  }

  test("is the document that the writer writes, with the same losses", () =>
    check((message, options) => {
      const tree = reported((onDiagnostic) => toHast(message, { ...options, onDiagnostic }));
      const html = reported((onDiagnostic) => serialize(message, "html", { ...options, onDiagnostic }));
      expect(tokensOf(toHtml(tree.result))).toEqual(tokensOf(html.result));
      expect(tree.diagnostics).toEqual(html.diagnostics);
    }));

  test("nothing that takes the focus holds another such element", () =>
    check((message, options) => {
      const takesFocus = ({ properties }) => "href" in properties || "tabIndex" in properties;
      const outer = elementsOf(toHast(message, options)).filter(takesFocus);
      expect(outer.flatMap(elementsOf).filter(takesFocus)).toEqual([]);
    }));

  test("refuses a tree that would fill the memory", () => {
    expect(refusal(() => toHast(literal("\n".repeat(2 ** 21)))).code).toBe("limit/output");
  });
});

describe("tooltips", () => {
  const written = (input, options) => converted(input, "minimessage", "html", options);

  test("a styled one keeps its styles, and can take the focus", () => {
    expect(written("<hover:show_text:'<red>a<br><u>b'>c", STYLED)).toMatchObject({
      result:
        '<span tabindex="0" class="mc-hover">c<span class="mc-tooltip" role="tooltip"><span class="mc-red">a<br></span><span class="mc-red mc-underlined">b</span></span></span>',
      losses: [],
    });
  });

  test("a hover's own events are left out, which loses nothing", () => {
    const input = `<click:open_url:'https://a.org'><hover:show_text:"<click:open_url:'https://b.org'><hover:show_text:x><insert:y><!i>a">b`;
    const link = '<a href="https://a.org" rel="nofollow noopener noreferrer"';
    expect(written(input, STYLED)).toMatchObject({
      result: `${link} class="mc-hover">b<span class="mc-tooltip" role="tooltip">a</span></a>`,
      losses: [],
    });
    expect(written(input)).toMatchObject({ result: `${link} title="a">b</a>`, losses: [] });
  });

  test("a title loses styles, and a styled tooltip only its font", () => {
    expect(written("<hover:show_text:'<b>a'>b").losses).toEqual(["loss/hover"]);
    expect(written("<hover:show_text:'<font:alt>a'>b", STYLED).losses).toEqual(["loss/font"]);
  });

  test("an empty hover is no styled tooltip", () => expect(written("<hover:show_text:''>a", STYLED).result).toBe("a"));

  test("an entity has its name, its type and its UUID", () => {
    const uuid = "00000000-0000-0000-0000-000000000001";
    expect(written(`<hover:show_entity:pig:${uuid}:Babe>a`)).toMatchObject({
      result: `<span title="Babe&#10;minecraft:pig&#10;${uuid}">a</span>`,
      losses: [],
    });
    expect(written(`<hover:show_entity:pig:${uuid}:''>a`).result).toContain('"minecraft:pig');
  });

  test("an unknown kind is refused", () => {
    expect(refusal(() => serialize(literal("a"), "html", { tooltips: true })).code).toBe("option/invalid");
  });
});

describe("an item's tooltip", () => {
  const modern = (fields) => parse({ text: "a", hover_event: { action: "show_item", id: "bow", ...fields } }, "json");
  const older = (fields) =>
    parse({ text: "a", hoverEvent: { action: "show_item", contents: { id: "bow", ...fields } } }, "json");
  const titleOf = (message, options) => toHast(message, options).children[0].properties.title;
  const tooltipOf = (message) => toHtml(toHast(message, STYLED).children[0].children[1].children);
  const lossesOf = (message) => reported((onDiagnostic) => toHast(message, { ...STYLED, onDiagnostic })).codes;

  const [name, line] = [
    { text: "Yew", color: "gold" },
    { text: "Old", italic: false },
  ];
  const [nameJson, lineJson] = [JSON.stringify(name), JSON.stringify(line)];

  test.each([
    ["components", modern({ components: { custom_name: name, lore: [line, "Worn"] } })],
    [
      "components with a namespace",
      modern({ components: { "minecraft:custom_name": name, "minecraft:lore": [line, "Worn"] } }),
    ],
    ["JSON strings", older({ components: { custom_name: nameJson, lore: [lineJson, '"Worn"'] } })],
    ["a tag", older({ tag: `{display:{Name:'${nameJson}',Lore:['${lineJson}','"Worn"']}}` })],
    [
      "SNBT in MiniMessage",
      tags(`<hover:show_item:bow:1:custom_name:'${nameJson}':lore:'[{text:Old,italic:0b},Worn]'>a`),
    ],
    [
      "JSON strings in MiniMessage",
      tags(`<hover:show_item:bow:1:custom_name:'\\'${nameJson}\\'':lore:'[\\'${lineJson}\\',Worn]'>a`),
    ],
  ])("has the name and the lore in %s", (_, message) => {
    expect(titleOf(message)).toBe("Yew\nOld\nWorn");
    expect(tooltipOf(message)).toBe(
      '<span class="mc-gold mc-italic">Yew</span><span class="mc-dark-purple mc-italic"><br></span><span class="mc-dark-purple">Old</span><span class="mc-dark-purple mc-italic"><br>Worn</span>',
    );
    expect(lossesOf(message)).toEqual([]);
  });

  test("reads the legacy text of 1.8", () => {
    const value = '{id:"minecraft:bow",Count:1b,tag:{display:{Name:"§6[Yew]",Lore:[0:"§7Old"]}}}';
    const message = parse({ text: "a", hoverEvent: { action: "show_item", value } }, "json");
    expect(titleOf(message)).toBe("[Yew]\nOld");
    expect(tooltipOf(message)).toContain('<span class="mc-gold">[Yew]</span>');
  });

  test("a name that only looks like JSON stays text", () => {
    expect(titleOf(modern({ components: { custom_name: '"Yew"', lore: ['{"a', "[1]"] } }))).toBe('"Yew"\n{"a\n[1]');
    expect(titleOf(modern({ components: { custom_name: nameJson } }), { version: "1.21.5" })).toBe(nameJson);
  });

  test("custom_name wins over item_name, which is upright, and both take the rarity's colour", () => {
    const components = { item_name: "Longbow", rarity: "epic" };
    expect(tooltipOf(modern({ components, count: 2 }))).toBe('<span class="mc-light-purple">Longbow</span> ×2');
    expect(tooltipOf(modern({ components: { custom_name: "Yew", ...components } }))).toBe(
      '<span class="mc-light-purple mc-italic">Yew</span>',
    );
  });

  test.each([
    ["bow", "Bogen"],
    ["minecraft:stone", "Stein"],
    ["mill:gear/small", "Rädchen"],
    ["totem_of_undying", "Totem of Undying"],
    ["mill:oak_wheel", "Oak Wheel"],
  ])("without a name, %s is called %s", (id, wanted) => {
    const language = loadLanguage(
      "item.minecraft.bow=Bogen\nblock.minecraft.stone=Stein\nitem.mill.gear.small=Rädchen",
      "lang",
    );
    const { result, codes } = reported((onDiagnostic) =>
      titleOf(modern({ id }), { resolve: { language }, onDiagnostic }),
    );
    expect([result, codes]).toEqual([wanted, []]);
  });

  describe("past a limit", () => {
    const nested = (depth) => `${"[".repeat(depth)}"a"${"]".repeat(depth)}`;
    const doubled = (times, text) => (times ? { translate: "%1$s%1$s", with: [doubled(times - 1, text)] } : text);
    const named = (name) => modern({ components: { item_name: name } });
    const titlesOf = (html) => Array.from(html.matchAll(/title="([^"]*)"/g), ([, title]) => title);

    test.each([
      ["a deep tag", older({ tag: `{a:${nested(600)}}` }), {}, "depth"],
      ["a tag past a lowered limit", older({ tag: `{a:${nested(9)}}` }), { depth: 5 }, "depth"],
      ["a name too deep for the stack", named(nested(100_000)), { depth: Infinity }, "depth"],
      ["endless lore", modern({ components: { lore: Array(300_000).fill("") } }), {}, "expansion"],
      ["a name that multiplies", named(doubled(20, "a".repeat(1000))), {}, "expansion"],
      ["a long name", named("a".repeat(2000)), { output: 1000 }, "output"],
    ])("%s leaves the id, and the loss names the limit", (_, message, limits, limit) => {
      const { result, diagnostics } = reported((onDiagnostic) => serialize(message, "html", { limits, onDiagnostic }));
      expect(result).toBe('<span title="minecraft:bow">a</span>');
      expect(diagnostics.at(-1)).toMatchObject({
        code: "loss/item-data",
        message: expect.stringContaining(`limits.${limit}`),
      });
      expect(toHast(message, { ...STYLED, limits }).children[0].children[1].children).toEqual([
        { type: "text", value: "minecraft:bow" },
      ]);
    });

    test("a deep item leaves the others their names", () => {
      const message = join([older({ tag: nested(600), count: 2 }), named("Yew")]);
      expect(titlesOf(serialize(message, "html"))).toEqual(["minecraft:bow ×2", "Yew"]);
    });

    test("an item uses none of the expansion that other hovers need, even if the message is written twice", () => {
      const hint = literal("b", { hover: { action: "show_text", text: translatable("%s", ["c".repeat(600)]) } });
      const message = join([hint, named(doubled(1, "d".repeat(300)))]);
      const written = (output) => titlesOf(serialize(message, "html", { limits: { expansion: 1000, output } }));
      expect(written(2000)).toEqual(["c".repeat(600), "d".repeat(600)]);
      expect(written(1000)).toEqual(["c".repeat(600), "minecraft:bow"]);
    });

    test("a message that is too large without its items is refused", () => {
      const message = join([named("Yew"), "a".repeat(1000)]);
      expect(refusal(() => serialize(message, "html", { limits: { output: 1000 } })).code).toBe("limit/output");
    });

    test("a caller's own mistake is still refused", () => {
      const resolve = { keybind: "Space" };
      expect(refusal(() => serialize(named({ keybind: "a" }), "html", { resolve })).code).toBe("option/invalid");
    });
  });

  test("its name is translated", () => {
    const message = modern({ components: { item_name: { translate: "wand", with: [3] } } });
    expect(titleOf(message, { resolve: { language: loadLanguage("wand=Wand %s", "lang") } })).toBe("Wand 3");
  });

  test.each([
    ["other components", modern({ components: { enchantments: { power: 1 } } })],
    ["other keys in its tag", older({ tag: "{Damage:1}" })],
    ["other keys in display", older({ tag: "{display:{color:1}}" })],
    ["a tag that is no SNBT", older({ tag: "{" })],
    ["a name that is no text", modern({ components: { custom_name: { text: [] } } })],
    ["a name with an invalid colour", modern({ components: { item_name: { text: "Bow", color: "mauve" } } })],
    ["lore that is no list", modern({ components: { lore: 1 } })],
  ])("reports %s, and shows the rest", (_, message) => {
    expect([titleOf(message), lossesOf(message)]).toEqual(["Bow", ["loss/item-data"]]);
  });
});

describe("the stylesheet", () => {
  const css = readFileSync("src/serializers/html/style.css", "utf8");

  test("has a rule for each class that the writer has, and for no other", () => {
    const message = join([
      tags("<hover:show_text:a><b><i><u><st><obf>  b"),
      ...COLORS.map(({ name }) => literal("c", { color: name })),
    ]);
    const classesOf = (tree) => elementsOf(tree).flatMap(({ properties }) => properties.className ?? []);
    const ruled = css.match(/(?<=^\.)[\w-]+(?= \{$)/gm);
    expect(new Set(classesOf(toHast(message, STYLED)))).toEqual(new Set(ruled));
    check((other, options) => void expect(ruled).toEqual(expect.arrayContaining(classesOf(toHast(other, options)))));
  });

  test.each(COLORS)("has the game's $name", ({ name, rgb }) => {
    const [className] = toHast(literal("a", { color: name }), STYLED).children[0].properties.className;
    expect(css).toContain(`.${className} {\n  color: #${rgb.toString(16).padStart(6, "0")};\n}`);
  });
});
