import { describe, expect, test } from "vitest";
import { flagAdviceFor } from "../../../src/apps/language-server/flag-advice.js";
import { CAPABILITIES } from "./client.js";
import { at, codesOf, CONVERT, edited, range, SET_DIALECT, spawnServer, startServer } from "./start.js";

const URI = "untitled:messages.yml";
const TEXT = `hello: "😀 <gren>Hi"
title: "<gradient:#ff0000:#0000ff>abc</gradient>"
help: "<hover:show_text:'A tip'><gold>Help"
count: 3
`;
const PICTURES = { initializationOptions: { pictures: true } };

async function opened(text = TEXT, params?) {
  const client = await startServer(params);
  client.open(URI, text);
  return client;
}

const actionsAt = (client, place, context = {}) =>
  client.ask("codeAction", URI, { range: place, context: { diagnostics: [], ...context } });

describe("diagnostics", () => {
  test("a finding has the code of check, and a range in UTF-16 units", async () => {
    const client = await opened();
    expect(await client.diagnostics(URI)).toEqual([
      {
        range: range(0, 11, 17),
        severity: 1,
        source: "inksac",
        code: "check/misspelt",
        message: 'there is no tag "gren"; did you mean "green"?',
      },
    ]);
  });

  test.each(["\n", "\r\n", "\r"])("lines may end in %j, also after an edit", async (end) => {
    const client = await opened(["a: <red>A", "b: <bold>B", "c: <gren>C", ""].join(end));
    expect((await client.diagnostics(URI))[0].range).toEqual(range(2, 3, 9));
    client.change(URI, `z: <gold>Z${end}`, range(1, 0));
    expect((await client.diagnostics(URI))[0].range).toEqual(range(3, 3, 9));
  });

  test("each place of a finding gets a squiggle", async () => {
    const client = await opened("a: <red>A <gren>x\nb: <bold>B <gren>x\n");
    expect((await client.diagnostics(URI)).map(({ range }) => range)).toEqual([range(0, 10, 16), range(1, 11, 17)]);
  });
});

describe("code actions", () => {
  test("a quick fix is a versioned edit that mends its diagnostic", async () => {
    const client = await opened();
    const diagnostics = await client.diagnostics(URI);
    const actions = await actionsAt(client, range(0, 13), { triggerKind: 2 });
    expect(actions).toMatchObject([{ title: "Change to green", kind: "quickfix", diagnostics }]);
    const [{ textDocument, edits }] = actions[0].edit.documentChanges;
    expect(textDocument).toEqual({ uri: URI, version: 1 });
    expect(edited(TEXT, edits)).toBe(TEXT.replace("gren", "green"));
    client.change(URI, edits[0].newText, edits[0].range);
    expect(await client.diagnostics(URI)).toEqual([]);
  });

  test("a client that takes no versions gets plain edits", async () => {
    const client = await opened(TEXT, { capabilities: { ...CAPABILITIES, workspace: {} } });
    const [{ edit }] = await actionsAt(client, range(0, 13), { only: ["quickfix"] });
    expect(edited(TEXT, edit.changes[URI])).toBe(TEXT.replace("gren", "green"));
  });

  test("a client without literals gets only commands", async () => {
    const client = await opened(TEXT, { capabilities: {} });
    const actions = await actionsAt(client, range(0, 13));
    expect(new Set(actions.map(({ command }) => command))).toEqual(new Set([CONVERT]));
  });

  test("an old command is upgraded", async () => {
    const client = await startServer();
    const uri = "untitled:old.mcfunction";
    const text = `tellraw @a {"text":"Hi","clickEvent":{"action":"run_command","value":"/spawn"}}\n`;
    client.open(uri, text);
    const actions = await client.ask("codeAction", uri, { range: range(0, 15), context: { diagnostics: [] } });
    expect(edited(text, actions[0].edit.documentChanges[0].edits)).toContain("click_event");
  });

  test("converting is offered for each other dialect, but only to a user who asks", async () => {
    const client = await opened();
    const others = (await client.request("inksac/dialects")).filter(({ name }) => name !== "minimessage");
    expect((await actionsAt(client, range(1, 12), { triggerKind: 1 })).map(({ title }) => title)).toEqual([
      ...others.map(({ name }) => `Convert this value to ${name}`),
      ...others.map(({ name }) => `Convert the file to ${name}`),
    ]);
    expect(await actionsAt(client, range(1, 12), { triggerKind: 2 })).toEqual([]);
  });

  test.each([
    [range(0, 13), ["quickfix"], ["quickfix"]],
    [range(0, 13), ["refactor"], ["refactor.rewrite"]],
    [range(0, 13), ["source", "quickfix"], ["quickfix", "source.convert"]],
    [range(0, 13), ["source.fixAll", "refactor.re"], []],
    [range(3, 1), undefined, ["source.convert"]],
  ])("at %j, only %j gives the kinds %j", async (place, only, kinds) => {
    const actions = await actionsAt(await opened(), place, { only });
    expect([...new Set(actions.map(({ kind }) => kind))]).toEqual(kinds);
  });
});

describe("converting", () => {
  const CODES = "a: '&cHi'\nb: '&aYo &lyou'\ncommand: 'say &cHi'\n";

  async function converted(client, text, argument) {
    await client.execute(CONVERT, { uri: URI, ...argument });
    const { edit } = await client.next("workspace/applyEdit");
    return edited(text, edit.documentChanges[0].edits);
  }
  const told = async (client) => (await client.next("window/showMessage")).message;

  test("the offer for a value converts that value alone", async () => {
    const client = await opened(CODES);
    const actions = await actionsAt(client, range(1, 6));
    const { command } = actions.find(({ title }) => title === "Convert this value to minimessage");
    expect(command.command).toBe(CONVERT);
    expect(await converted(client, CODES, command.arguments[0])).toBe(CODES.replace("&aYo &l", "<green>Yo <bold>"));
    expect(await told(client)).toBe("Converted 1 value to minimessage.");
  });

  test("the message says what was left, why and where", async () => {
    const client = await opened(CODES);
    expect(await converted(client, CODES, { to: "minimessage" })).toBe(
      "a: '<red>Hi'\nb: '<green>Yo <bold>you'\ncommand: 'say &cHi'\n",
    );
    expect(await told(client)).toContain(
      "Converted 2 values to minimessage. Values left: 1 in commands for other plugins (line 3).",
    );
  });

  test("a long list of lines is cut", async () => {
    const lines = Array.from({ length: 8 }, (_, i) => `m${i}: <red><click:run_command:/spawn>Go\n`);
    const client = await opened(lines.join(""));
    await client.execute(CONVERT, { uri: URI, to: "ampersand" });
    expect(await told(client)).toContain("8 that would lose something (lines 1, 2, 3, 4, 5 and 3 more)");
  });

  test.each([
    ["a: <red><click:run_command:/spawn>Go\n", /^Nothing was converted\..* Line 1: .*the click is dropped/],
    ["a: <red>Hi <bold>you\nb: 'open\n", /^Nothing was converted\. Line \d: /],
    ["name: build\n", /^Nothing was converted: the file has no messages in a dialect\.$/],
  ])("where nothing of %j is converted, it says why", async (text, message) => {
    const client = await opened(text);
    await client.execute(CONVERT, { uri: URI, to: "ampersand" });
    expect(await told(client)).toMatch(message);
    expect(client.all("workspace/applyEdit")).toEqual([]);
  });

  test("edits that the client refuses are not reported as made", async () => {
    const client = await opened(CODES);
    client.editResult = { applied: false };
    await client.execute(CONVERT, { uri: URI, to: "minimessage" });
    expect(await told(client)).toMatch(/^Nothing was converted: the editor did not make the edits/);
  });

  test("it says so if the old dialect is still set", async () => {
    const client = await opened(CODES);
    await client.execute(SET_DIALECT, { uri: URI, dialect: "ampersand" });
    await client.execute(CONVERT, { uri: URI, to: "minimessage" });
    expect(await told(client)).toMatch(/The file is still set to be read as ampersand\.$/);
  });
});

describe("advice to pass a flag", () => {
  test.each([
    ["it may be a word; --include takes it for one", " (here, convert that value alone)"],
    ["as in --tag 'main=<gold>'", ' (in inksac.yml, --tag is the key "tags")'],
    ["name the encoding (--encoding)", ' (in inksac.yml, --encoding is the key "encoding")'],
    ['there is no tag "--constructor" or "a--from"', ""],
  ])("%j gets %j", (message, advice) => {
    expect(flagAdviceFor(message)).toBe(advice);
  });

  test("the reason for leaving a value names the key", async () => {
    const client = await opened("a: '&cHi'\ncommand: 'say &cHi'\n");
    await client.execute(CONVERT, { uri: URI, to: "minimessage" });
    const { message } = await client.next("window/showMessage");
    expect(message).toContain("--include converts it (here, convert that value alone).");
  });
});

describe("the dialect", () => {
  test("it is told when it is first known and when it changes", async () => {
    const client = await opened();
    await client.diagnostics(URI);
    client.change(URI, "!", range(0, 19));
    await client.diagnostics(URI);
    await client.execute(SET_DIALECT, { uri: URI, dialect: "ampersand" });
    expect(codesOf(await client.diagnostics(URI))).not.toContain("check/misspelt");
    await client.execute(SET_DIALECT, { uri: URI, dialect: null });
    await client.diagnostics(URI);
    expect(client.all("inksac/dialect").map(({ dialect }) => dialect)).toEqual([
      { name: "minimessage", isGuessed: true },
      { name: "ampersand", isGuessed: false },
      { name: "minimessage", isGuessed: true },
    ]);
  });

  test("the choices have descriptions, and leave out the game's formats", async () => {
    const choices = await (await startServer()).request("inksac/dialects");
    expect(choices).toContainEqual({ name: "minimessage", description: "Adventure's tags: <red>Hi <bold>you" });
    expect(choices.map(({ name }) => name)).not.toContain("json");
  });
});

describe("colours", () => {
  test("a gradient is sent in its exact colours", async () => {
    const { version, styles } = await (await opened()).next("inksac/styles", URI);
    expect(version).toBe(1);
    expect(styles.filter(({ range }) => range.start.line === 1)).toMatchObject([
      { range: range(1, 34, 35), color: "#ff0000" },
      { range: range(1, 35, 36), color: "#800080" },
      { range: range(1, 36, 37), color: "#0000ff" },
    ]);
  });

  test("a colour has a swatch, and the picker writes a new one without its alpha", async () => {
    const client = await opened();
    const [swatch] = await client.ask("documentColor", URI);
    expect(swatch).toEqual({ range: range(1, 18, 25), color: { red: 1, green: 0, blue: 0, alpha: 1 } });
    const color = { red: 0.2, green: 0.4, blue: 0.6, alpha: 0.5 };
    const [{ textEdit }] = await client.ask("colorPresentation", URI, { range: swatch.range, color });
    expect(edited(TEXT, [textEdit])).toBe(TEXT.replace("#ff0000", "#336699"));
  });

  test("the picker also changes a closing tag that names the colour", async () => {
    const text = 'a: "<red>😀 Hi</red> you"\n';
    const client = await opened(text);
    const [swatch] = await client.ask("documentColor", URI);
    const color = { red: 0.2, green: 0.4, blue: 0.6, alpha: 1 };
    const [{ textEdit, additionalTextEdits }] = await client.ask("colorPresentation", URI, { ...swatch, color });
    expect(edited(text, [textEdit, ...additionalTextEdits])).toBe('a: "<#336699>😀 Hi</#336699> you"\n');
  });
});

describe("hover", () => {
  test("it has the picture, the hover texts and the width", async () => {
    const { contents, range: place } = await (await opened(TEXT, PICTURES)).ask("hover", URI, at(2, 40));
    expect(place).toEqual(range(2, 7, 42));
    const [, picture, rest] = /^!\[Preview\]\(data:image\/svg\+xml;base64,([\w+/=]+)\)\n\n(.*)$/s.exec(contents.value)!;
    expect(Buffer.from(picture, "base64").toString()).toMatch(/^<svg .*#FFAA00/is);
    expect(rest).toBe("On hover:\n```text\nA tip\n```\n\n21 pixels wide");
  });

  test("a client that does not ask for pictures gets the text", async () => {
    expect((await (await opened()).ask("hover", URI, at(2, 40))).contents).toEqual({
      kind: "markdown",
      value: "```text\nHelp\n```\n\nOn hover:\n```text\nA tip\n```\n\n21 pixels wide",
    });
  });

  test("a client without Markdown gets plain text", async () => {
    const client = await opened(TEXT, { ...PICTURES, capabilities: {} });
    expect((await client.ask("hover", URI, at(2, 40))).contents).toEqual({
      kind: "plaintext",
      value: "Help\n\nOn hover:\nA tip\n\n21 pixels wide",
    });
  });

  test("a user's text cannot leave its code block", async () => {
    const client = await opened('a: "<red>One<newline>```<newline>[two](https://example.com)"\n');
    const { contents } = await client.ask("hover", URI, at(0, 6));
    expect(contents.value).toContain("````text\nOne\n```\n[two](https://example.com)\n````\n");
  });

  test("a picture that the client would cut gives way to the start of the text", async () => {
    const client = await opened(`a: "<rainbow>${"Long words ".repeat(300)}"\n`, PICTURES);
    const { value } = (await client.ask("hover", URI, at(0, 20))).contents;
    expect(value).toMatch(/^```text\nLong words .*…\n```\n\n\d+ pixels wide$/);
  });

  test("there is none outside a message, or for a password", async () => {
    const client = await opened("a: '&cHi &lyou'\nb: '&aYo'\npassword: '&cx7Kq&a9'\n");
    expect(await client.ask("hover", URI, at(0, 0))).toBeNull();
    expect(await client.ask("hover", URI, at(2, 14))).toBeNull();
  });
});

describe("completion", () => {
  test("a tag is completed, and a colour is a colour item", async () => {
    const text = `${TEXT}bye: "<gol"\n`;
    const { items } = await (await opened(text)).ask("completion", URI, at(4, 10));
    const gold = items.find(({ label }) => label.includes("gold"));
    expect(gold).toMatchObject({ kind: 16, documentation: "#FFAA00" });
    expect(edited(text, [gold.textEdit])).toBe(`${TEXT}bye: "<gold>"\n`);
  });

  test("a client that sorts the items keeps their order", async () => {
    const { items } = await (await opened(`${TEXT}bye: "<"\n`)).ask("completion", URI, at(4, 7));
    expect(items.length).toBeGreaterThan(10);
    const keys = items.map(({ sortText }) => sortText);
    expect([...new Set(keys)].sort()).toEqual(keys);
  });

  test("a space asks for a tag's arguments, and in prose gets no list", async () => {
    const client = spawnServer();
    const { capabilities } = await client.initialize();
    expect(capabilities.completionProvider.triggerCharacters).toContain(" ");
    client.open(URI, 'a: "<red>Hi <click "\n');
    await client.execute(SET_DIALECT, { uri: URI, dialect: "quicktext" });
    const { isIncomplete, items } = await client.ask("completion", URI, at(0, 19));
    expect(isIncomplete).toBe(true);
    expect(items.map(({ label }) => label)).toContain("run_command ");
    expect(await client.ask("completion", URI, at(0, 12))).toBeNull();
  });

  test.each([
    ["minimessage", "<", "<click:", "<gold>"],
    ["quicktext", "<", "<click ", "<gold>"],
    ["sponge", "&", "&{", "&c"],
    ["minedown", "[a](", "color=", "gold"],
  ])("in %s after %s, the menu reopens for %j and not for %j", async (dialect, typed, opener, whole) => {
    async function commandsWith(initializationOptions) {
      const client = await opened(`a: "${typed}"\n`, { initializationOptions });
      await client.execute(SET_DIALECT, { uri: URI, dialect });
      const { items } = await client.ask("completion", URI, at(0, 4 + typed.length));
      return [opener, whole].map((label) => items.find((item) => item.label === label).command?.command);
    }
    expect(await commandsWith({ completionCommand: "menu.open" })).toEqual(["menu.open", undefined]);
    expect(await commandsWith({})).toEqual([undefined, undefined]);
  });
});
