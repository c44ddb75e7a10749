// A line is typed one character at a time, and what is shown of the other lines must not change.
import { describe, expect, it } from "vitest";
import { mcmeta } from "../files/packs/run-pack.js";
import { cut, FUNCTION, NEW, openIn } from "./open-pack.js";

const LOOT_TABLE = "data/a/loot_table/chest.json";
const CLOSERS = { "{": "}", "[": "]", '"': '"' };

const prefixesOf = (line) => Array.from(line, (_, index) => line.slice(0, index + 1));

/** As in an editor that adds the closing bracket or quote at once. */
function withClosers(prefix) {
  const closers = [];
  for (const character of prefix) {
    if (character === closers.at(-1)) closers.pop();
    else if (closers.at(-1) !== '"' && character in CLOSERS) closers.push(CLOSERS[character]);
  }
  return prefix + closers.reverse().join("");
}

const stepsOf = (line) => [...prefixesOf(line), ...prefixesOf(line).map(withClosers)];

/** `file` has a `|` where the line is typed. The function that this makes types it, and gives what is shown elsewhere. */
function typingIn(path, file) {
  const start = file.indexOf("|");
  const document = openIn({ "pack.mcmeta": mcmeta(NEW), [path]: file.replace("|", "") }, path);
  return (line) => {
    const text = file.replace("|", () => line);
    document.update(text);
    const isElsewhere = (span) => span.end <= start || span.start > start + line.length;
    const findings = document.findings().filter(({ span }) => isElsewhere(span));
    const styles = document.styles().filter(isElsewhere);
    const colors = document.colors().filter(isElsewhere);
    return {
      findings: findings.map(({ code, span }) => `${code} ${cut(text, span)}`),
      styles: styles.map((style) => `${cut(text, style)} ${style.color}`),
      colors: colors.map((color) => cut(text, color)),
    };
  };
}

describe("typing in a JSON file", () => {
  const lootTable = (key, lore) => `{
  "functions": [
    {
      "function": "set_lore",
      ${key}
      "lore": [
        {"text": "one", "color": "red"}, // don't {
        ${lore}
        {
          "text": "two",
          "color": "gold",
          "clickEvent": {"action": "run_command", "value": "/a"}
        }
      ]
    },
    {"function": "set_name", "name": {"text": "three", "color": "aqua"}}
  ]
}`;
  const shown = {
    findings: ["check/outdated clickEvent"],
    styles: ["one #ff5555", "two #ffaa00", "three #55ffff"],
    colors: ["red", "gold", "aqua"],
  };
  const LORE = '[{"text": "a: b, {c", "color": "blue"}, {"text": "d", "extra": ["e"], "italic": false}],';

  it.each([
    ["a line of lore", lootTable("", "|"), LORE],
    ["a key before the lore", lootTable("|", ""), '"conditions": [{"condition": "random_chance", "chance": 0.5}],'],
    ["lore among tabs and CRLF", lootTable("", "|").replaceAll("  ", "\t").replaceAll("\n", "\r\n"), LORE],
  ])("leaves the other lines alone for %s", (_, file, line) => {
    const type = typingIn(LOOT_TABLE, file);
    for (const step of stepsOf(line)) expect(type(step), step).toEqual(shown);
  });

  it.each(['"text": "a"},', '"a"],', "}", "]", "}}],"])("leaves them alone for the spare bracket of %s", (line) => {
    expect(typingIn(LOOT_TABLE, lootTable("", "|"))(line)).toEqual(shown);
  });

  it("keeps the earlier lines of a file without indentation", () => {
    const type = typingIn(LOOT_TABLE, lootTable("", "|").replace(/^ +/gm, ""));
    expect(type('{"text": ').styles[0]).toBe("one #ff5555");
  });
});

describe("typing in a function", () => {
  it("leaves the other lines alone", () => {
    const before = 'tellraw @a {"text":"a","color":"red","clickEvent":{"action":"run_command","value":"/a"}}';
    const type = typingIn(FUNCTION, `${before}\n|\ntitle @a title {text:"z",color:"gold"}`);
    for (const step of stepsOf('tellraw @a[tag=x] [{text:"Hi",color:"blue"},{score:{name:"@s",objective:"k"}}]')) {
      expect(type(step), step).toEqual({
        findings: ["check/outdated clickEvent"],
        styles: ["a #ff5555", "z #ffaa00"],
        colors: ["red", "gold"],
      });
    }
  });

  it("keeps what a half-typed command shows of a storage", () => {
    const type = typingIn(FUNCTION, `data modify storage a:b name set value '{"text":"Bob"}'\n|`);
    const use = 'tellraw @a [{nbt:"name",storage:"a:b",interpret:true}';
    const steps = stepsOf(`${use},{text:"!",color:"red"}]`).filter((step) => step.startsWith(use));
    for (const step of steps) expect(type(step).findings, step).toEqual([`check/outdated '{"text":"Bob"}'`]);
  });
});

it.each([
  [FUNCTION, 'execute as @e[type=pig] at @s run summon cow ~ ~ ~ {NoAI:1b,Tags:["x"]}'],
  [LOOT_TABLE, '{"pools":[{"rolls":1,"entries":[{"type":"minecraft:item","name":"minecraft:stick"}]}]}'],
])("typing no text into %s shows nothing", (path, line) => {
  const document = openIn({ "pack.mcmeta": mcmeta(NEW), [path]: "" }, path);
  for (const step of stepsOf(line)) {
    document.update(step);
    expect([document.findings(), document.messages()], step).toEqual([[], []]);
  }
});
