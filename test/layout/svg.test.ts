import { Resvg } from "@resvg/resvg-js";
import fc from "fast-check";
import { append, convert, literal, parse, playerHead, serialize, sprite, translatable, withStyle } from "inksac";
import { measure } from "inksac/layout";
import { serialize as serializeAlone } from "inksac/svg";
import { describe, expect, test } from "vitest";
import { glyphOf } from "../../src/layout/font/glyphs.js";
import { converted, refusal, reported } from "../helpers.js";

const FRAMES = ["chat", "server-list", "tooltip", "book", "sign", "hanging-sign"];
/** Where the text starts in a picture without a frame. */
const [LEFT, TOP] = [2, 3];

const svgOf = (markup, options) => convert(markup, { from: "minimessage", to: "svg", ...options });
const titleOf = (svg) => /<title>([^]*)<\/title>/.exec(svg)[1].replaceAll("&#10;", "\n");
const sizeOf = (svg) => /viewBox="\S+ 0 (\S+) (\S+?)"/.exec(svg).slice(1).map(Number);
const rasterise = (svg) => new Resvg(svg, { font: { loadSystemFonts: false } }).render();

/** The top left corner of each pixel that has a colour, given as `rrggbb` or `rrggbbaa`, in the game's pixels. */
function inkOf(svg, color) {
  const { pixels, width } = rasterise(svg);
  const scale = width / sizeOf(svg)[0];
  const points = [];
  for (let index = 0; index < pixels.length / 4; index++) {
    if (pixels.toString("hex", 4 * index, 4 * index + 4) === color.padEnd(8, "f"))
      points.push([(index % width) / scale, Math.floor(index / width) / scale]);
  }
  return points;
}

function boundsOf(points) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

const bounds = (markup, color, options) => boundsOf(inkOf(svgOf(markup, { scale: 1, ...options }), color));
const sorted = (points) => [...new Set(points.map(String))].toSorted();
const moved = (points, right, down) => points.map(([x, y]) => [x + right, y + down]);

function pixelsOf(character) {
  const { top, rows } = glyphOf(character.codePointAt(0));
  return rows.flatMap((row, y) => [...row].flatMap((cell, x) => (cell === "#" ? [[LEFT + x, TOP + top + y]] : [])));
}

describe("glyphs", () => {
  test.each([..."Ag@#%"])("%s has the pixels of the font", (character) => {
    const svg = serialize(literal(character), "svg", { scale: 1 });
    expect(sorted(inkOf(svg, "ffffff"))).toEqual(sorted(pixelsOf(character)));
  });

  test("bold draws a glyph again, a pixel to the right", () => {
    const wanted = [...pixelsOf("R"), ...moved(pixelsOf("R"), 1, 0)];
    expect(sorted(inkOf(svgOf("<b>R", { scale: 1 }), "ffffff"))).toEqual(sorted(wanted));
  });

  test("italics lean by a quarter", () => {
    const ink = inkOf(svgOf("<i>l", { scale: 8 }), "ffffff");
    const upright = inkOf(svgOf("l", { scale: 8 }), "ffffff");
    const leftAt = (points, row) => boundsOf(points.filter(([, y]) => y === TOP + row)).left;
    expect([0, 4].map((row) => leftAt(ink, row) - leftAt(upright, row))).toEqual([1, 0]);
  });

  test("a character that the font lacks is a text element at the game's width", () => {
    expect(svgOf("<!shadow>a漢")).toContain(`<text x="${LEFT + 6}" y="${TOP + 7}" textLength="8" `);
    expect(svgOf("<!shadow><b>漢漢")).toContain(`<text x="${LEFT + 9.5}" y="${TOP + 7}" textLength="8.5" `);
  });

  test.each(["\t", "\u200b", "\ufe0f", "\ue001"])("%j is a box, as in the game", (character) => {
    const svg = serialize(literal(character), "svg", { scale: 1 });
    const right = LEFT + measure(literal(character)) - 2;
    expect(boundsOf(inkOf(svg, "ffffff"))).toEqual({ left: LEFT, right, top: TOP, bottom: TOP + 6 });
  });

  test("obfuscated text keeps its width, and its glyphs tell nothing more", () => {
    const withoutTitle = (markup) => svgOf(markup).replace(/<title>.*<\/title>/, "");
    expect(withoutTitle("<obf>abc de")).toBe(withoutTitle("<obf>xyz 12"));
    expect(withoutTitle("<obf>abc de")).not.toBe(withoutTitle("abc de"));
    expect(bounds("<obf>ai漢 </obf><red>H", "ff5555").left).toBe(LEFT + measure(literal("ai漢 ")));
  });

  test("a pack's widths move what follows", () => {
    const widths = { "minecraft:default": { "\ue001": 20, "\ue002": -5 } };
    expect(bounds("\ue001\ue002<red>H", "ff5555", { widths }).left).toBe(LEFT + 15);
  });
});

describe("a pack's widths", () => {
  const widths = { default: { "\ue002": -20, z: 1, " ": 3 } };
  const inkCount = (markup, options) => inkOf(svgOf(markup, { scale: 1, widths, ...options }), "ff5555").length;
  const messagesOf = (text, options) =>
    converted(text, "plain", "svg", { widths, ...options }).diagnostics.map(({ message }) => message);

  test.each([undefined, "tooltip"])("a negative advance cuts nothing off where the frame is %s", (frame) => {
    const whole = inkCount("<!i><red>Hello", { frame });
    expect(inkCount("<!i><red>\ue002Hello", { frame })).toBe(whole);
    expect(inkCount("<!i><red>Hello\ue002", { frame })).toBe(whole);
  });

  test("a frame of fixed width keeps it, and reports the text that is cut off", () => {
    const isCutOff = (text) => messagesOf(text, { frame: "chat" }).some((message) => message.includes("cut off"));
    expect(["\ue002Hello", "Hello\ue002", "\ue002       Hello"].map(isCutOff)).toEqual([true, false, false]);
    expect(sizeOf(svgOf("\ue002Hello", { frame: "chat", widths }))).toEqual(sizeOf(svgOf("", { frame: "chat" })));
  });

  test("an underline that runs backwards erases nothing", () =>
    expect(inkCount("<red><u>Hello<i>\ue002")).toBe(inkCount("<red><u>Hello")));

  test("a glyph that the pack replaces is reported, but not its space", () => {
    expect(converted("lazy", "plain", "svg", { widths }).codes).toEqual(["loss/font"]);
    expect(messagesOf("a b")).toEqual([]);
  });
});

describe("styles", () => {
  test("the shadow has a quarter of the colour, a pixel down and to the right", () => {
    const text = sorted(pixelsOf("H"));
    const wanted = sorted(moved(pixelsOf("H"), 1, 1)).filter((point) => !text.includes(point));
    expect(sorted(inkOf(svgOf("<red>H", { scale: 1 }), "3f1515"))).toEqual(wanted);
  });

  test("a shadow can have its own colour, or be off", () => {
    expect(svgOf("<shadow:#00ff0080>H")).toContain('<path fill="#00FF00" fill-opacity="0.502"');
    expect(svgOf("<!shadow>H").match(/<path /g)).toHaveLength(1);
    expect(bounds("<!shadow>HH<shadow:#00ff00ff>H", "00ff00").left).toBe(LEFT + 13);
  });

  test("an underline and a strikethrough cover spaces, and start a pixel early at the start of a line", () => {
    expect(bounds("<u>  ", "ffffff")).toEqual({ left: LEFT - 1, right: LEFT + 7, top: TOP + 8, bottom: TOP + 8 });
    const struck = bounds(" <st> ", "ffffff", { scale: 2 });
    expect(struck).toEqual({ left: LEFT + 4, right: LEFT + 7.5, top: TOP + 3.5, bottom: TOP + 4 });
  });

  test("§ codes and translations are applied", () => {
    const resolve = { language: new Map([["hi", "Hi §c%s§r!"]]) };
    expect(serialize(literal("§cHi §lyou"), "svg")).toBe(svgOf("<red>Hi <b>you"));
    expect(titleOf(serialize(translatable("hi", ["Ana"]), "svg", { resolve }))).toBe("Hi Ana!");
  });

  test("nothing is cut off at the edge of a picture without a frame", () => {
    const svg = svgOf("<shadow:#ffffffff><u><b><i>ÅjÅ", { scale: 4 });
    const [width, height] = sizeOf(svg);
    const roomy = svg.replace(
      /width=.*?viewBox=".*?"/,
      `width="${4 * width + 80}" height="${4 * height + 80}" viewBox="-10 -10 ${width + 20} ${height + 20}"`,
    );
    const painted = (picture) =>
      rasterise(picture).pixels.filter((value, index) => index % 4 === 3 && value > 0).length;
    expect(painted(svg)).toBe(painted(roomy));
  });
});

describe("lines and frames", () => {
  test("a picture without a frame grows with its text, and wraps only at a width", () => {
    expect(sizeOf(svgOf("Hi you\n\nHi"))).toEqual([measure(literal("Hi you")) + 4, 3 * 9 + 4]);
    expect(sizeOf(svgOf("Hi you", { width: 20 }))).toEqual([18 + 4, 2 * 9 + 4]);
    expect(sizeOf(svgOf(""))).toEqual([4, 9 + 4]);
    expect(svgOf("Hi", { scale: 3 })).toContain('width="36" height="39" viewBox="0 0 12 13"');
  });

  test("chat indents a line after an overflow, but not after a line break", () => {
    const markup = `${"word ".repeat(11)}<red>Hello</red>\n<blue>Hello`;
    expect(bounds(markup, "ff5555", { frame: "chat" })).toMatchObject({ left: 4 + 4, top: 3 + 9 });
    expect(bounds(markup, "5555ff", { frame: "chat" })).toMatchObject({ left: 4, top: 3 + 18 });
    expect(sizeOf(svgOf("Hi", { frame: "chat", width: 100 }))[0]).toBe(112);
  });

  test("a sign centres each line, in black and without a shadow", () => {
    const { left, top } = bounds("\nHHH", "000000", { frame: "sign" });
    expect([left, top]).toEqual([3 + 45 - 9, 5 + 10]);
    expect(svgOf("<red>H", { frame: "sign" })).not.toContain("#3F1515");
  });

  test("a tooltip gives an item's name and lore the game's styles", () => {
    const tooltip = (markup, options) => svgOf(markup, { frame: "tooltip", ...options });
    expect(tooltip("Bow\nOld")).toBe(tooltip("<i><white>Bow\n<dark_purple>Old"));
    expect(tooltip("Bow\nOld", { item: true })).toBe(tooltip("<!i>Bow\nOld"));
    expect(tooltip("Bow\nOld", { item: true })).not.toBe(tooltip("Bow\nOld"));
    expect(serialize(literal("§cBow"), "svg", { frame: "tooltip" })).toBe(tooltip("<!i><red>Bow"));
    expect(bounds("<!i>H\nH", "aa00aa", { frame: "tooltip" }).top).toBe(4 + 12);
  });

  test("the server list shows a head as its text", () => {
    const head = playerHead({ name: "Ana" });
    expect(titleOf(serialize(head, "svg", { frame: "server-list" }))).toBe("[Ana head]");
    expect(serialize(head, "svg", { frame: "server-list" })).toBe(svgOf("[Ana head]", { frame: "server-list" }));
  });

  test("the server list resolves a head's fallback", () => {
    const head = { ...playerHead({ name: "Ana" }), fallback: translatable("face") };
    const resolve = { language: new Map([["face", "A face"]]) };
    expect(titleOf(serialize(head, "svg", { frame: "server-list", resolve }))).toBe("A face");
  });

  test.each([
    ["server-list", "a\nb\n\nc", "a\nb", "c"],
    ["sign", "one two three four five\nb", "one two three\nb", "four five"],
    ["hanging-sign", "a\nb\nc\nd\ne", "a\nb\nc\nd", "e"],
    ["book", "a\fb", "a", "b"],
    ["book", `${"a\n".repeat(14)}b`, "a\n".repeat(14).trim(), "b"],
  ])("%s leaves out what the game hides, and says so", (frame, text, shown, hidden) => {
    const { result, diagnostics } = converted(text, "plain", "svg", { frame });
    expect(titleOf(result)).toBe(shown);
    expect(diagnostics).toMatchObject([{ code: "loss/text", value: hidden }]);
    expect(sizeOf(result)).toEqual(sizeOf(svgOf("", { frame })));
  });

  test("blank lines that do not fit are no loss", () =>
    expect(converted("a\nb\n \n", "plain", "svg", { frame: "server-list" }).codes).toEqual([]));
});

describe("users' text", () => {
  test("it is escaped in the title and in text elements", () => {
    const svg = serialize(literal('</title><script>&"]]>', { font: "uniform" }), "svg");
    expect(titleOf(svg)).toBe('&lt;/title&gt;&lt;script&gt;&amp;"]]&gt;');
    expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(new Set(["svg", "title", "text"]));
  });

  test.each(["a Wollongong road", "漢字漢字漢字", "a  b\nc"])("wrapping leaves the title of %j as it is", (text) =>
    expect(titleOf(serialize(literal(text), "svg", { width: 20 }))).toBe(text),
  );

  test("line breaks are escaped, so that a picture is one line", () =>
    expect(serialize(literal("a\r\nb"), "svg")).toContain("<title>a&#13;&#10;b</title>"));

  test("any text gives a document that an XML parser takes", () => {
    const odd = fc.constantFrom(..."<>&\"'§\0\x01\x0b\f\r\n\ufffe\uffff漢😀", "\ud800", "\udc00", "]]>");
    const text = fc.string({ unit: fc.oneof(odd, fc.string({ unit: "binary", maxLength: 1 })) });
    const style = fc.record({ bold: fc.boolean(), italic: fc.boolean(), obfuscated: fc.boolean() });
    fc.assert(
      fc.property(text, style, fc.constantFrom(undefined, ...FRAMES), (content, styled, frame) => {
        const svg = serialize(literal(content, styled), "svg", { frame, scale: 1 });
        expect(svg.isWellFormed()).toBe(true);
        expect(svg).not.toMatch(/NaN|undefined/);
        expect(rasterise(svg).width).toBe(sizeOf(svg)[0]);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

test.each([
  [parse("<click:run_command:/a><hover:show_text:b>c", "minimessage"), ["loss/click", "loss/hover"]],
  [literal("a", { font: "alt" }), ["loss/font"]],
  [literal("a", { font: "minecraft:default" }), []],
  [literal("\ue001"), ["loss/font"]],
  [literal("שלום"), ["loss/text"]],
  [append(sprite("item/apple"), withStyle(sprite("item/bow"), { bold: true })), ["loss/content"]],
  [parse("<key:key.jump>", "minimessage"), ["loss/content"]],
  [translatable("no.such.key"), ["loss/translation"]],
])("what a picture cannot hold is reported: %#", (component, codes) =>
  expect(reported((onDiagnostic) => serialize(component, "svg", { onDiagnostic })).codes).toEqual(codes),
);

test.each([
  [{ frame: "lore" }, "frame must be one of chat, server-list"],
  [{ scale: 0 }, "scale must be a number above 0"],
  [{ scale: '2" onload="x' }, "scale must be a number above 0"],
  [{ width: Infinity }, "width must be a number above 0"],
])("%j is refused", (options, words) => {
  const error = refusal(() => svgOf("a", options));
  expect([error.code, error.message]).toEqual(["option/invalid", expect.stringContaining(words)]);
});

test("the entry of its own writes the same", () => expect(serializeAlone(literal("Hi"))).toBe(svgOf("Hi")));
