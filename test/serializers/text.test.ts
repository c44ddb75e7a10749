import { keybind, literal, serialize, translatable } from "inksac";
import { describe, expect, test } from "vitest";
import { converted } from "../helpers.js";

const from = (input, to, options) => converted(input, "minimessage", to, options);

describe("legacy", () => {
  test.each([
    ["ampersand", undefined, "&#fe5656a", []],
    ["ampersand", "x", "&x&f&e&5&6&5&6a", []],
    ["section", undefined, "§ca", ["loss/color"]],
    ["section", "hash", "§#fe5656a", []],
  ])("hex in %s as %s", (to, hex, result, losses) =>
    expect(from("<#FE5656>a", to, { hex })).toMatchObject({ result, losses }),
  );

  test("writes only the codes that change something, formats in order", () => {
    expect(from("<#ff5555>a<i><obf>b</obf>c</i><red>d<reset>e", "ampersand").result).toBe("&ca&k&ob&c&oc&cd&re");
  });

  test("reports text that reads back as a code", () => {
    expect(from("R&D", "ampersand").losses).toEqual(["loss/text"]);
    expect(from("a & <red>b", "ampersand").losses).toEqual([]);
  });

  test("stands text in for other content", () => {
    expect(from("<lang_or:k:F:x> <key:k> <sel:@p><score:a:b>", "ampersand").result).toBe("F k @p");
  });
});

describe("html", () => {
  test("has inline styles or classes, and line breaks", () => {
    const input = "<dark_red><b><u>a\n</dark_red><#12ab34>b";
    expect(from(input, "html").result).toBe(
      '<span style="color:#aa0000;font-weight:bold;text-decoration:underline">a<br></span><span style="color:#12ab34">b</span>',
    );
    expect(from(input, "html", { styling: "classes" }).result).toBe(
      '<span class="mc-dark-red mc-bold mc-underlined">a<br></span><span style="color:#12ab34">b</span>',
    );
  });

  test("escapes text, tooltips and links", () => {
    const style = {
      click: { action: "open_url", value: 'https://a/"onclick="x' },
      hover: { action: "show_text", text: literal('"><img>\n&') },
    };
    expect(serialize(literal("<script>'", style), "html")).toBe(
      '<a href="https://a/&quot;onclick=&quot;x" rel="nofollow noopener noreferrer" title="&quot;&gt;&lt;img&gt;&#10;&amp;">&lt;script&gt;&#39;</a>',
    );
  });

  test.each(["javascript:alert(1)", " javascript:x//https://a", "data:text/html,x"])(
    "makes no link of %s, even without validation",
    (url) => {
      expect(from(`<click:open_url:'${url}'>a`, "html", { validate: false })).toMatchObject({
        result: "a",
        losses: ["loss/click"],
      });
    },
  );

  test("applies § codes and keeps runs of spaces", () => {
    expect(serialize(literal("§oa  b"), "html")).toBe(
      '<span style="white-space:pre-wrap"><span style="font-style:italic">a  b</span></span>',
    );
  });
});

describe("ansi", () => {
  test.each([
    ["truecolor", "\x1b[1;38;2;255;85;85ma\x1b[0mb"],
    ["256", "\x1b[1;38;5;203ma\x1b[0mb"],
    ["16", "\x1b[1;91ma\x1b[0mb"],
    ["none", "ab"],
  ])("with %s colours", (colors, result) => expect(from("<red><b>a<reset>b", "ansi", { colors }).result).toBe(result));

  test("lets no control character through, whatever content it is in", () => {
    expect(serialize(literal("\x1b[2J\x9b\r\x07\n§lx"), "ansi")).toBe("�[2J���\n\x1b[1mx\x1b[0m");
    expect(serialize(translatable("\x1b%s", [keybind("\x1b")]), "ansi")).toBe("��");
  });
});

describe("bedrock", () => {
  const rawtext = (input) => JSON.parse(from(input, "bedrock").result).rawtext;

  test("clears formats with §r, since a colour does not", () => {
    expect(rawtext("<b><red>a<blue>b</b><green>c")).toEqual([{ text: "§c§la§9b§r§ac" }]);
  });

  test("never writes §m or §n, which are colours there", () => {
    expect(from("<u><st>a", "bedrock")).toMatchObject({
      result: '{"rawtext":[{"text":"a"}]}',
      losses: ["loss/decoration"],
    });
    expect(serialize(literal("§na"), "bedrock")).toBe('{"rawtext":[{"text":"a"}]}');
  });

  test("reports the value that a score carried", () => {
    expect(converted({ score: { name: "a", objective: "b", value: "1" } }, "json", "bedrock").losses).toEqual([
      "loss/content",
    ]);
  });

  test("has nodes for translations, selectors and scores", () => {
    expect(rawtext("<gray><lang:k:'<red>a':'<sel:@p>'><score:*:kills><lang:'%2$s %s':a:b>")).toEqual([
      { text: "§7" },
      { translate: "k", with: { rawtext: [{ text: "§ca§7" }, { selector: "@p" }] } },
      { score: { name: "*", objective: "kills" } },
      { translate: "%%2 %%1", with: { rawtext: [{ text: "a" }, { text: "b" }] } },
    ]);
  });
});

test("bedrock warns of a selector option that only Java has", () => {
  expect(["@a[nbt={}]", "@a[tag=a]"].map((selector) => converted({ selector }, "json", "bedrock").codes)).toEqual([
    ["bedrock/java-selector"],
    [],
  ]);
});
