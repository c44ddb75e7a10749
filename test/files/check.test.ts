import { checkFile } from "inksac/files";
import { expect, test } from "vitest";

const check = (message, from, version) => checkFile(`a: ${JSON.stringify(message)}`, { type: "yaml", from, version });

test.each([
  ["minimessage", "a <gren>b", "check/misspelt", "<gren>", '"green"'],
  ["minimessage", "<underline>b", "check/misspelt", "<underline>", '"underlined"'],
  ["minimessage", "<gradiant:red:blue>b", "check/misspelt", "<gradiant:red:blue>", '"gradient"'],
  ["minimessage", "<color:yelow>b", "minimessage/invalid-tag", "<color:yelow>", '"yellow"'],
  [
    "minimessage",
    "<click:run_comand:/x %p%>b",
    "minimessage/invalid-tag",
    "<click:run_comand:/x %p%>",
    '"run_command"',
  ],
  ["minimessage", "<#12345g>b", "minimessage/invalid-tag", "<#12345g>", "not a colour"],
  ["minimessage", '"<b>a</bold>', "minimessage/unmatched-close", "</bold>", "no such tag is open"],
  ["minimessage", "a §cb", "check/stray-section", "§c", "legacy code"],
  ["minimessage", "<click:open_url:example.org>b", "check/rejected", "example.org", "http"],
  ["minimessage", "<click:open_url:'https://a/{id} x'>b", "check/rejected", "https://a/{id} x", '" "'],
  ["section", "5§ off", "check/stray-section", "§", "no code"],
  ["section", "Â§cb", "check/garbled", "Â§", "Latin-1"],
  ["ampersand", "&#12ab3 b", "check/misspelt", "&#12ab3", "six digits"],
  ["allay", "[a](rde)", "allay/syntax", "rde", "a modifier"],
])("%s: %s", (from, message, code, place, words) => {
  const [{ span, ...finding }, ...others] = check(message, from);
  expect([finding.code, finding.severity, `a: ${JSON.stringify(message)}`.slice(span.start, span.end), others]).toEqual(
    [code, "error", place, []],
  );
  expect(finding.message).toContain(words);
});

test.each([
  ["minimessage", "<orange>b", '"gold"'],
  ["scroll", "<dark_green>b", '"green"'],
])("a name that a plugin may define is only a warning in %s: %s", (from, message, words) =>
  expect(check(message, from)).toMatchObject([
    { code: "check/misspelt", severity: "warning", message: expect.stringContaining(words) },
  ]),
);

test("features that are too new for the release", () => {
  expect(check("<#12ab34><shadow:red>a", "minimessage", "1.15").map(({ code }) => code)).toEqual([
    "check/too-new",
    "check/too-new",
  ]);
  expect(check("<#12ab34><shadow:red>a", "minimessage", "1.21.4")).toEqual([]);
});

test.each([
  "<player> <reason> <block> <price> <key> <color> <old> <prefix><red>x</red>",
  "<papi:player_name> <date:short> <my_tag>a</my_tag>",
  "<color:#{hex}>a</color> <click:open_url:'{url}'>b <click:open_url:'https://a/%id%'>c",
])("plugins' placeholders are no findings: %s", (message) => expect(check(message, "minimessage")).toEqual([]));

test("a tag may be closed by a later line of the same list", () => {
  const findings = checkFile("a: ['<b>', '</b>']\nb: ['</b>']", { type: "yaml", from: "minimessage" });
  expect(findings).toMatchObject([{ key: "b[0]", line: 2, column: 6 }]);
});

test("a function's text is checked against the release", () => {
  const codes = (version) =>
    checkFile('tellraw @a {"keybind":"k","clickEvent":{"action":"run_command","value":"/x"}}', {
      type: "mcfunction",
      version,
    }).map(({ code }) => code);
  expect(["1.8", "1.20", "1.21.5"].map(codes)).toEqual([["check/too-new"], [], ["check/outdated"]]);
});

test.each([
  ['tellraw @a {text:"a",click_event:{action:"open_url",url:"it needs 1.16 or later"}}', "26.3", "check/rejected"],
  ['tellraw @a {text:"a",hover_event:{action:"show_entity",id:"pig"}}', "26.3", "check/rejected"],
  ['tellraw @a {"keybind":"key.jump"}', "1.11", "check/too-new"],
  ['tellraw @a {"text":"a","color":"#123456"}', "1.15", "check/too-new"],
])("only what a later release has is too new: %s", (command, version, code) => {
  expect(checkFile(command, { type: "mcfunction", version }).map((finding) => finding.code)).toEqual([code]);
});

test.each([
  ["<gren>b", "26.3", { tag: "gren" }],
  ["<b>a</bold>", "26.3", { tag: "bold" }],
  ["<click:open_url:'{id}.org'><click:open_url:a.org>b", "26.3", { value: "a.org" }],
  ["<shadow:red>a", "1.20", { since: "1.21.4" }],
])("a finding keeps its data: %s", (message, version, data) =>
  expect(check(message, "minimessage", version)).toMatchObject([data]),
);

test.each([
  ["See a.org: <click:open_url:'a.org'>go", "26.3", "a.org'>go"],
  ["a <hover:show_text:'b <shadow:red>c'>d", "1.20", "<shadow:red>c'>d"],
  ["a <key:key.jump> b", "1.11", "<key:key.jump> b"],
  ["#12ab34 is <#12ab34>this", "1.15", "<#12ab34>this"],
])("a finding stands at its cause, and not at the same text elsewhere: %s", (message, version, rest) => {
  const [{ span }] = check(message, "minimessage", version);
  expect(`a: ${JSON.stringify(message)}`.slice(span.start, -1)).toBe(rest);
});

/** The file with the first fix of each finding made. */
function fixed(yaml, from) {
  const edits = checkFile(yaml, { type: "yaml", from }).flatMap(({ fixes }) => fixes?.[0].edits ?? []);
  return edits.reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), yaml);
}

test.each([
  ["minimessage", 'a: "\\u00e9\\" <gren>Hi</gren>"', 'a: "\\u00e9\\" <green>Hi</green>"'],
  ["minimessage", "a: <gren>a <Gren>b</gren>", "a: <green>a <green>b</green>"],
  ["ampersand", "a: '&сStop now'", "a: '&cStop now'"],
])("a certain mistake in %s has a fix, placed in the file", (from, before, after) =>
  expect(fixed(before, from)).toBe(after),
);

test.each([
  ["minimessage", "a: <orange>Hi"],
  ["minimessage", "a: <gren>Hi <gren>you <gren>there"],
  // Without quotes, YAML would take the code for an anchor.
  ["ampersand", "a: ＆c Stop now"],
])("there is no fix that is not certain: %s %s", (from, yaml) => {
  const findings = checkFile(yaml, { type: "yaml", from });
  expect(findings).not.toEqual([]);
  expect(findings.filter(({ fixes }) => fixes)).toEqual([]);
});

test("a placeholder in QuickText is no misspelt tag", () => expect(check("<c red>a <world>", "quicktext")).toEqual([]));
