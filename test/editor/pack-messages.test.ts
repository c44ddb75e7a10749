import { openDocument } from "inksac/editor";
import { describe, expect, it } from "vitest";
import { mcmeta } from "../files/packs/run-pack.js";
import { cut, edited, FUNCTION, NEW, OLD, openFunction, openIn, painted } from "./open-pack.js";

const RED = "#ff5555";
const GOLD = "#ffaa00";
const ADVANCEMENT = "data/a/advancement/first.json";

const textsOf = (document) => document.messages().map(({ format, text }) => `${format} ${text}`);
const answersOf = (document) => [document.messages(), document.findings(), document.styles(), document.colors()].flat();

describe("the messages of a function", () => {
  it("are its texts, with their quoting undone", () => {
    const text = [
      '# tellraw @a "no"',
      'say {"text":"no"}',
      'tellraw @a "Plain"',
      `give @s stick[custom_name='{"text":"It\\'s"}',lore=['"One"']]`,
    ].join("\n");
    const document = openFunction(text, OLD);
    expect(textsOf(document)).toEqual(['json "Plain"', `json {"text":"It's"}`, 'json "One"']);
    expect(cut(text, document.messages()[1])).toBe(`{"text":"It\\'s"}`);
    expect(document.dialect()).toBeUndefined();
    expect(document.completions(40)).toEqual([]);
  });

  it("include a plain string, with its codes", () => {
    const text = "summon pig ~ ~ ~ {CustomName:'Sir §6Pig'}";
    expect(textsOf(openFunction(text))).toEqual(["snbt 'Sir §6Pig'"]);
    expect(painted(openFunction(text), text)).toEqual([`Pig ${GOLD}`]);
  });

  it("are found in a function without a pack or a path", () => {
    const text = 'title @a title {text:"Hi",color:red}';
    expect(painted(openDocument(text, { type: "mcfunction" }), text)).toEqual([`Hi ${RED}`]);
  });

  it.each([
    ['{text:"Hi $(name)",color:"red"}', "Hi $(name)", [`Hi $(name) ${RED}`]],
    ['[{text:$(a),color:"red",bold:$(b)},$(c)]', "$(a)$(c)", [`$(a) ${RED}`, `$(c) ${RED}`]],
    ['{text:"a",color:"red",extra:$(more),$(style)}', "a$(more)", [`a ${RED}`, `$(more) ${RED}`]],
    ['{score:$(of),color:"red"}', "$(of)", [`$(of) ${RED}`]],
    ['{text:"a",color:"$(tint)"}', "a", []],
  ])("show the macros of %s as text", (component, shown, styles) => {
    const text = `$tellraw @a ${component}`;
    expect(openFunction(text).preview(15).text).toBe(shown);
    expect(painted(openFunction(text), text)).toEqual(styles);
  });

  it("paint a text inside another as a part of it", () => {
    const item = 'hover_event:{action:"show_item",id:"stick",components:{lore:[{text:"b",color:"gold"}]}}';
    const click = `click_event:{action:"run_command",command:"/tellraw @s {text:\\"c\\",color:red}"}`;
    const text = `tellraw @a {text:"a",color:"red",${item},${click}}`;
    const document = openFunction(text);
    expect(document.messages()).toHaveLength(1);
    expect(painted(document, text)).toEqual([`a ${RED}`, `b ${GOLD}`, `c ${RED}`]);
    expect(document.colorEdits(document.colors()[2], "#123456")[0].text).toBe('\\"#123456\\"');
  });

  it("include stored values that look like text or are used as text", () => {
    const text = [
      'data modify storage a:b styled set value {text:"a",color:"red"}',
      'data modify storage a:b record set value {text:"b",cost:5}',
      'data modify storage a:b unused set value {text:"c"}',
      'data modify storage a:b used set value {text:"d"}',
      'data modify storage a:b lines set value [{text:"e",color:"red"},{text:"f",bold:true}]',
      `data modify storage a:b json set value '{"text":"g","color":"red"}'`,
      "data modify entity @s CustomName set from storage a:b used",
    ].join("\n");
    const document = openFunction(text);
    expect(document.messages().map(({ component }) => component.text)).toEqual(["a", "d", "e", "f", "g"]);
    expect(painted(document, text)).toContain("f undefined");
  });

  it("include the text of an item that a macro pastes", () => {
    const text = `function a:give {item:'stick[custom_name={text:"a",color:"red"}]'}`;
    const files = { "pack.mcmeta": mcmeta(NEW), "data/a/function/give.mcfunction": "$give @s $(item)" };
    expect(painted(openIn({ ...files, [FUNCTION]: text }, FUNCTION), text)).toEqual([`a ${RED}`]);
  });

  it("are those of the release that reads them", () => {
    const text = 'tellraw @a {"text":"a","color":"red"}';
    const files = { "pack.mcmeta": mcmeta(4), "data/a/functions/f.mcfunction": text };
    const document = openIn(files, "data/a/functions/f.mcfunction");
    expect(document.colorEdits(document.colors()[0], "#FFAA01").map((edit) => edit.text)).toEqual(["gold"]);
  });

  it("are shown, but not checked, in a file that no release in force reads", () => {
    const text = 'tellraw @a {"text":"a","color":"red","clickEvent":{"action":"run_command","value":"/a"}}';
    const document = openIn(
      { "pack.mcmeta": mcmeta(NEW), "data/a/functions/f.mcfunction": text },
      "data/a/functions/f.mcfunction",
    );
    expect(painted(document, text)).toEqual([`a ${RED}`]);
    expect(document.findings()).toEqual([]);
  });

  it.each([
    'tellraw @a [{text:"a",color:"red"},{text:"b',
    'tellraw @a [{text:"a",color:"red"},{te',
    'tellraw @a [{text:"a",color:"red"}',
    'tellraw @a [{text:"a",color:"red"},',
    'tellraw @a {text:"a",bo,color:"red"}',
    'tellraw @a {text:"a",color:"red",bold:}',
    'summon pig ~ ~ ~ {Tags:["x"] y,CustomName:{text:"a",color:"red"},NoAI}',
    'give @s stick[custom_name={text:"a",color:"red"},lore=[{text:"b',
  ])("keep their colours in the half-typed %s", (command) => {
    const text = `${command}\ntellraw @a {text:"z",color:"gold"}`;
    const document = openFunction(text);
    expect(painted(document, text)).toEqual([`a ${RED}`, `z ${GOLD}`]);
    for (const message of document.messages()) expect(cut(text, message)).toBe(message.text);
  });
});

describe("the messages of a JSON file", () => {
  const inPack = (text) => openIn({ "pack.mcmeta": mcmeta(NEW), [ADVANCEMENT]: text }, ADVANCEMENT);

  it("are read past comments", () => {
    const text = '{"display":{"title":{"text":"a", // why\n"color":"red",},"description":"b"}}';
    const document = inPack(text);
    expect(document.messages().map((message) => cut(text, message))).toEqual([
      '{"text":"a", // why\n"color":"red",}',
      '"b"',
    ]);
    expect(edited(text, [document.colorEdits(document.colors()[0], "gold")[0]])).toBe(text.replace("red", "gold"));
  });

  it("include the description of pack.mcmeta", () => {
    const text = '{"pack":{"pack_format":71,"description":"§6Gold"}}';
    expect(painted(openDocument(text, { path: "pack.mcmeta" }), text)).toEqual([`Gold ${GOLD}`]);
  });

  const title = '"title": {"text": "a", "color": "red", "clickEvent": {"action": "run_command", "value": "/a"}}';
  const description = '"description": {"text": "z", "color": "gold"}';

  it.each([
    ["a missing comma", `{"display": {\n${title}\n${description}\n}}`],
    ["an open string", `{"display": {\n${title},\n"fra\n${description}\n}}`.replace('"fra\n', '"frame": "ta\n')],
    ["a key alone", `{"display": {\n${title},\n"frame",\n${description}\n}}`],
    ["a missing value", `{"display": {\n${title},\n"frame": ,\n${description}\n}}`],
    ["a bare word", `{"display": {\n${title},\n"hidden": tr,\n${description}\n}}`],
    ["a missing end", `{"display": {\n${title},\n${description},\n"icon": {"id`],
    ["a broken text", `{"display": {\n${title},\n${description.replace("}", ', "bold"}')}\n}}`],
  ])("keep their colours and findings beside %s", (_, text) => {
    const document = inPack(text);
    expect(painted(document, text)).toEqual([`a ${RED}`, `z ${GOLD}`]);
    expect(document.findings().map(({ span, line }) => [cut(text, span), line])).toEqual([["clickEvent", 2]]);
    expect(document.actions({ start: 0, end: text.length })).toEqual([]);
  });

  it("have no finding that only a mending causes", () => {
    expect(inPack('{"display": {"title": {"text": , "color": "red"}}}').findings()).toEqual([]);
  });
});

describe("a file that is not ours", () => {
  it.each([
    ["site/data/shop/recipes/soup.json", '{"custom_name":"Soup","error_message":{"code":1},"color":"red"}'],
    ["game/data/npc/dialog/hello.json", '{"title":"Hello","label":{"text":"Go"},"tooltip":[]}'],
    [FUNCTION, "scoreboard players add @a x 1\nsummon pig ~ ~ ~ {NoAI:}\nnonsense ["],
    [FUNCTION, '\0\x01tellraw @a {text:"a",color:"red"}'],
    ["data/a/structure/hut.nbt", 'tellraw @a {text:"a",color:"red"}'],
    [ADVANCEMENT, "[".repeat(200_000)],
    [ADVANCEMENT, ""],
  ])("gets nothing as %s", (path, text) => {
    expect(answersOf(openDocument(text, { path }))).toEqual([]);
  });

  it("is told from a pack's file that comes without its pack.mcmeta", () => {
    const withId = '{"display":{"title":"a"},"parent":"minecraft:story/root"}';
    const withStyle = '{"display":{"title":{"text":"a","bold":true}}}';
    for (const text of [withId, withStyle])
      expect(openDocument(text, { path: ADVANCEMENT }).messages()).toHaveLength(1);
  });
});

describe("a huge file", () => {
  it("keeps its findings past the last message that is kept", () => {
    const document = openFunction(`${'tellraw @a "a"\n'.repeat(10_001)}tellraw @a {`);
    expect(document.messages()).toHaveLength(10_000);
    expect(document.findings().map(({ line }) => line)).toEqual([10_002]);
  });

  it("is not mended", () => {
    const broken = '{"parent":"minecraft:story/root","display":{"title":"a",';
    const outdated = '"description":{"text":"b","clickEvent":{"action":"run_command","value":"/b"}},';
    const findingsWith = (spaces) => openDocument(broken + outdated + spaces, { path: ADVANCEMENT }).findings();
    expect(findingsWith("")).toHaveLength(1);
    expect(findingsWith(" ".repeat(2 ** 21))).toEqual([]);
  });

  it("gets no throw for being past a limit", () => {
    const deep = openFunction(`tellraw @a ${"[".repeat(50_000)}`);
    expect(deep.findings().map(({ code }) => code)).toEqual(["limit/depth"]);
    expect(deep.styles()).toEqual([]);
    expect(answersOf(openDocument(`tellraw @a "a"${" ".repeat(2 ** 25)}`, { path: FUNCTION }))).toEqual([]);
  });
});
