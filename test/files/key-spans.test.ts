import { migrateFiles } from "inksac/files";
import { expect, test } from "vitest";
import { scan } from "../../src/files/syntaxes/scan.js";

/** The source with each value's key in «». */
function withKeysMarked(source, type) {
  const spans = new Map(scan(source, type).flatMap(({ keySpan }) => (keySpan ? [[keySpan.start, keySpan.end]] : [])));
  return [...spans].reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`,
    source,
  );
}

test.each([
  ["yaml", "a:\r\n  «a»: a # a\r\n  «'b''s'» : b\r\n  «\"c\"»: |\r\n    c\r\n"],
  ["yaml", "list:\n- one\n- «k»: v\n- [two, {«in flow»: x}]\n"],
  ["yaml", "«a»: &name b\n«*name» : c\n? «long»\n: d\n? [e]\n: f\n«g»: &cHi\n&k «h»: i\n: j"],
  ["yaml", "alone"],
  ["json", '{«"a"» /* "a" */ : "a", "b": ["c", {«"\\u0064"»: "d"}]}'],
  ["toml", '«a» = "a"\n[t]\n«b . "c"» = \'d\'\nlist = ["e", { «f» = "g" }]'],
  ["hocon", 'include "x"\n«a» = a\nb { «"c:"» : "d", «e.f g»+=\n"""h""" }\nlist = [i, {«j»=k}]\n«l» = "m" ${a} n'],
  ["properties", "# a\n  «a» = a\n«b\\ c»:d\n«e\\\n  f» g\n«empty»"],
  ["lang", "# a\n«a.b»=c=d\r\nno key\n«e»="],
  ["lang", "«a»: &cHi\n  «b»: it's: so\n"],
  ["lang", "a:\n  «b»: 'c'\n"],
  ["text", "a: b\nc=d"],
])("the keys of %s are found in %j", (type, marked) => {
  expect(withKeysMarked(marked.replace(/[«»]/g, ""), type)).toBe(marked);
});

test.each([
  ["yaml", "a: [b]"],
  ["json", '{"a": ["b"]}'],
  ["toml", 'a = ["b"]'],
  ["hocon", "a = [b]"],
])("a list's item in %s does not have the span of the list's key", (type, source) => {
  expect(scan(source, type).map(({ key, keySpan }) => [key, keySpan])).toEqual([["a[0]", undefined]]);
});

function migratedInPack(path, content) {
  const files = { "pack.mcmeta": '{"pack":{"pack_format":61}}', [path]: content };
  const inputs = Object.entries(files).map(([path, text]) => ({ path, read: () => Buffer.from(text) }));
  const { output = content } = [...migrateFiles(inputs, { version: "1.21.5" })].at(-1);
  return Buffer.from(output).toString();
}

const jsonFile = (event, field) => `{"criteria": {"a": {
  "text": "clickEvent value",
  ${event}: {"action": "run_command", ${field}: "/a"}
}}}`;

test.each([
  ["an escape", '"click\\u0045vent"', '"v\\u0061lue"', '"click_event"', '"command"'],
  [
    "a comment after it",
    '"clickEvent" // clickEvent\n',
    '/* "a": */ "value" /* value */',
    '"click_event" // clickEvent\n',
    '/* "a": */ "command" /* value */',
  ],
])("in a pack, a key with %s is renamed where it stands", (_, event, field, newEvent, newField) => {
  expect(migratedInPack("data/a/advancement/b.json", jsonFile(event, field))).toBe(jsonFile(newEvent, newField));
});

test.each([
  [
    '$tellraw @a {"text":"$(a) value","clickEvent":{"action":"run_command","v\\u0061lue":"/a"}}',
    '$tellraw @a {"text":"$(a) value","click_event":{"action":"run_command","command":"/a"}}',
  ],
  [
    "$tellraw @a {text:'a'$(more), clickEvent : { 'value' :'/a',action:'run_command'}}",
    "$tellraw @a {text:'a'$(more), click_event : { 'command' :'/a',action:'run_command'}}",
  ],
])("the keys in %s are renamed where they stand", (before, after) => {
  expect(migratedInPack("data/a/function/b.mcfunction", before)).toBe(after);
});
