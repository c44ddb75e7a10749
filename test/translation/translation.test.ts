import { layerLanguages, literal, loadLanguage, parse, resolve, serialize, translatable } from "inksac";
import { expect, test } from "vitest";
import { converted, refusal } from "../helpers.js";

const shown = (component, options) => serialize(resolve(component, options), "plain");

test.each([
  ["%2$s %s %s", "B A B"],
  ["100%% %s", "100% A"],
  ["%d %s", "%d %s"],
  ["%s %% 5%", "%s %% 5%"],
  ["%0$s", "%0$s"],
  ["%1$%", "%1$%"],
  ["%3$s %s", "%3$s %s"],
])("the template %s shows %s", (template, text) => expect(shown(translatable(template, ["A", "B"]))).toBe(text));

test("a missing argument is nothing before 1.19.4", () =>
  expect(shown(translatable("a%sb"), { version: "1.19.3" })).toBe("ab"));

test("numbers print as Java prints them", () => {
  expect(shown(parse('{translate:"%s %s %s %s %s",with:[1d,1e7,0.1f,5L,true]}', "snbt"))).toBe("1.0 1.0E7 0.1 5 1");
});

test("the language comes before the fallback, and even an empty fallback before the key", () => {
  const language = layerLanguages(loadLanguage('{"a": "de"}'), loadLanguage('{"a": "en", "b": "en"}'));
  expect(["a", "b", "c"].map((key) => shown(translatable(key, [], ""), { language }))).toEqual(["de", "en", ""]);
});

test("the loader rewrites number formats, blind to %%", () => {
  const language = loadLanguage('\ufeff{"a": "%.2f %1$d %%d", "n": 1.50, "__proto__": "p"}');
  expect([...language]).toEqual([
    ["a", "%s %1$s %%s"],
    ["n", "1.50"],
    ["__proto__", "p"],
  ]);
  expect([...loadLanguage("#a=b\r\nno pair\r\nk = x=y\\n\r\nd=1\nd=2", "lang")]).toEqual([
    ["k ", " x=y\\n"],
    ["d", "2"],
  ]);
  expect(refusal(() => loadLanguage('{\n"a": []}'))).toMatchObject({ code: "language/invalid", line: 2 });
});

test("arguments keep their style and inherit the rest, and hover text is resolved too", () => {
  const language = loadLanguage('{"k": "<%s>"}');
  const component = parse("<hover:show_text:'<lang:k:t>'><b><lang:k:'<red>a'>", "minimessage");
  expect(serialize(resolve(component, { language }), "minimessage")).toBe(
    "<hover:show_text:'\\<t>'><bold>\\<<red>a</red>>",
  );
});

test("callbacks answer for keybinds, scores, selectors and NBT", () => {
  const resolvers = {
    keybind: () => literal("Space", { bold: true }),
    score: () => 7,
    selector: () => ["Ana", "Bo"],
    nbt: () => undefined,
  };
  const input = "<key:k/> <score:a:b/> <sel:@a/> <sel:@a:+/><nbt:entity:@s:x/>";
  expect(converted(input, "minimessage", "ampersand", { resolve: resolvers })).toMatchObject({
    result: "&lSpace&r 7 Ana&7, &rBo Ana+Bo",
    losses: ["loss/content"],
  });
});

test.each(["plain", "ampersand", "section", "html", "ansi"])("%s takes a language", (to) => {
  const options = { resolve: { language: loadLanguage("k=Hi %s", "lang") } };
  expect(converted("<lang:k:Bo>", "minimessage", to, options)).toMatchObject({ result: "Hi Bo", losses: [] });
  expect(converted("<lang:other:Bo>", "minimessage", to, options)).toMatchObject({
    result: "other",
    losses: ["loss/translation"],
  });
});

test("a § code does not reach across an argument", () => {
  expect(serialize(translatable("§la%sb", ["x"]), "html")).toBe('<span style="font-weight:bold">a</span>xb');
});
