import { openDocument } from "inksac/editor";
import { migrateFile } from "inksac/files";
import { expect, test } from "vitest";
import { applyEdits } from "../../src/files/edits.js";

const TEXT = `hello: '&aHello &l%player%'
bye: Bye &cnow # at quit
mysql:
  password: x9&aK2&bq
`;

function converted(text, options, to, span) {
  const conversion = openDocument(text, { path: "messages.yml", ...options }).convert(to, span);
  return { ...conversion, output: applyEdits(text, conversion.edits) };
}

test("a file is converted as migrate converts it", () => {
  const { output, changed, findings } = migrateFile(TEXT, { type: "yaml", from: "auto", to: "minimessage" });
  expect(changed).toBe(2);
  expect(converted(TEXT, {}, "minimessage")).toMatchObject({ output, changed, findings });
});

test("with a span, only the value there is converted", () => {
  const cursor = TEXT.indexOf("now");
  const { output, changed, left, findings } = converted(TEXT, {}, "minimessage", { start: cursor, end: cursor });
  expect(output).toBe(TEXT.replace("&cnow", "<red>now"));
  expect({ changed, left, findings }).toEqual({ changed: 1, left: {}, findings: [] });
});

test("a value that is in doubt is converted only if it is chosen alone", () => {
  const text = "a: '&aHello'\nb: Use R&D or Q&A\n";
  const cursor = text.indexOf("Use");
  const options = { from: "ampersand" };
  expect(converted(text, options, "minimessage").left).toEqual({ "migrate/doubt": 1 });
  expect(converted(text, options, "minimessage", { start: 0, end: text.length }).changed).toBe(1);
  expect(converted(text, options, "minimessage", { start: cursor, end: cursor })).toMatchObject({
    changed: 1,
    left: {},
  });
});

test("a file without Minecraft text has nothing to convert or to leave", () => {
  const { output, ...conversion } = converted("name: R&D build\n", { path: "docker-compose.yml" }, "minimessage");
  expect(conversion).toEqual({ edits: [], changed: 0, left: {}, findings: [] });
  expect(output).toBe("name: R&D build\n");
});

test("a password stays, even if it is selected", () => {
  const cursor = TEXT.indexOf("K2");
  const { edits, findings } = converted(TEXT, {}, "minimessage", { start: cursor, end: cursor });
  expect(edits).toEqual([]);
  expect(JSON.stringify(findings)).not.toContain("K2");
});

test("a value that would lose something is left, with the reason", () => {
  const text = "a: <click:run_command:/spawn>Go\nb: <red>Stop\n";
  const { output, left, findings } = converted(text, { from: "minimessage" }, "ampersand");
  expect(output).toBe('a: <click:run_command:/spawn>Go\nb: "&cStop"\n');
  expect(left).toEqual({ "loss/click": 1 });
  expect(findings).toMatchObject([{ line: 1, code: "loss/click" }]);
});

test("a file that is one message is converted whole", () => {
  const { output } = converted("[Hi](red)\nyou\n", { path: "motd.allay" }, "minimessage");
  expect(output).toBe("<red>Hi</red>\nyou\n");
});

test("a file that does not parse is left, and the error says where", () => {
  const { edits, findings } = converted("a: '&aHi'\nb: '&cyou\n", { from: "ampersand" }, "minimessage");
  expect(edits).toEqual([]);
  expect(findings).toMatchObject([{ code: "file/syntax", severity: "error" }]);
});

test("a plugin whose jar may not read the target is converted with a warning", () => {
  const files = [{ path: "plugins/Shop.jar", read: () => new Uint8Array(4) }];
  const { changed, findings } = converted(TEXT, { path: "plugins/Shop/messages.yml", files }, "minimessage");
  expect(changed).toBe(2);
  expect(findings.map(({ code }) => code)).toContain("plugin/cannot-read");
});

test("an unknown target is refused", () => {
  expect(() => converted(TEXT, {}, "minimesage")).toThrow(/there is no format "minimesage"/);
});
