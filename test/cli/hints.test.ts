import { expect, test } from "vitest";
import { Converter } from "../../src/apps/cli/converter.js";
import { folderWith, inksac } from "./run.js";

function hintsFor(text, flags, file) {
  const { reports } = new Converter({ to: "json", ...flags }, file).convert(text);
  return reports.filter(({ code }) => code.startsWith("hint/")).map(({ code, message }) => `${code}: ${message}`);
}

test.each([
  ["minimessage", "&6Good day", "--from ampersand, with --mixed"],
  ["minimessage", "<b>Good &cDay", "--from ampersand"],
  ["minimessage", "&cerror", "--from ampersand"],
  ["minimessage", "Good &aday", "--from ampersand"],
  ["minimessage", "Q&A at &cnoon", "--from ampersand"],
  ["ampersand", "<click:run_command:/home>Go</click>", "--from minimessage"],
  ["ampersand", "<click:suggest_command:'/msg <player> '>Go</click>", "--from minimessage"],
  ["ampersand", "<color:red>Go</color>", "--from minimessage"],
  ["ampersand", "<player> is <i>away", "--from minimessage"],
  ["ampersand", "<c red>Go</>", "--from quicktext"],
  ["section", "§6Good &#12ab34day", "--both-markers"],
  ["ampersand", "&6Good <red>day", "--from minimessage, or add --mixed"],
  ["ampersand", "<gradient:red:blue>Good day", "--from minimessage"],
  ["ampersand", "<#12ab34>Good day", "--from minimessage"],
  ["minimessage", "[Good day](gold bold)", "--from minedown"],
  ["minimessage", "[Good day](gold, bold)", "--from allay"],
  ["ampersand", "&{red}Good day", "--from sponge"],
  ["ampersand", "\x1b[31mGood day", "--from ansi"],
  ["minimessage", '{"text":"<red>Good day"}', "--from json"],
])("--from %s says what to do about %j", (from, text, advice) => {
  expect(hintsFor(text, { from })).toEqual([expect.stringMatching(`^hint/other-dialect: .*${advice}`)]);
});

test("a § code is mentioned only where it does not work", () => {
  const hintsTo = (to, flags) => hintsFor('"§6Good day"', { from: "json", to, ...flags });
  expect(hintsTo("quicktext")).toEqual([expect.stringContaining("--section-codes")]);
  expect(hintsTo("quicktext", { sectionCodes: true })).toEqual([]);
  for (const to of ["snbt", "section", "html", "discord"]) expect(hintsTo(to)).toEqual([]);
});

test.each([
  [{ from: "ampersand" }, "&6One\\n&7Two", "a real one"],
  [{ from: "ampersand" }, "one\\ntwo", "a real one"],
  [{ from: "ampersand", lines: true }, "One.\\nTwo", "without --lines"],
  [{ from: "minimessage" }, "Rules:\\nnone", "<newline>"],
  [{ from: "auto" }, "<red>One\\nTwo", "<newline>"],
])("%j says what to do about %s", (flags, text, advice) => {
  expect(hintsFor(text, flags)).toEqual([expect.stringMatching(`^hint/line-break: .*${advice}`)]);
});

test.each([
  [{ from: "minimessage" }, "Q&A, R&D, cats & dogs, &lt; and https://example.org/?a=1&b=2&c"],
  [{ from: "ampersand" }, "&7Use /dye <player> <red> <green> or /tint [<blue>]"],
  [{ from: "ampersand" }, "&7Use /tint <r><g><b> or /dye <red><green><blue>"],
  [{ from: "ampersand" }, "<player> has the <color>key <orange>now"],
  [{ from: "ampersand" }, "{prefix:short} Good day"],
  [{ from: "minimessage" }, "<orange>Good <lime>day &you"],
  [{ from: "ampersand" }, "[Shop](closed) and [rules](https://example.org)"],
  [{ from: "ampersand" }, "C:\\new"],
  [{ from: "ampersand" }, "See plugins\\Shop\\names"],
  [{ from: "ampersand" }, "See .\\notes or logs\\new.txt"],
  [{ from: "ampersand", mixed: true }, "&6Good <red>day"],
  [{ from: "ampersand", pluginHex: true }, "<#12ab34>Good day"],
  [{ from: "section", bothMarkers: true }, "&6Good day"],
  [{ from: "minimessage" }, "\\<red>Good day\\\\n"],
  [{ from: "sponge" }, "&6Good day"],
  [{ from: "minedown" }, "[Good day](gold)"],
  [{ from: "minedown" }, "&#12ab34&Good day"],
  [{ from: "plain" }, "&6Good <red>day"],
  [{ from: "allay" }, "One\\nTwo"],
  [{ from: "json" }, '"&6One\\nTwo"'],
])("%j has no hint for %s", (flags, text) => expect(hintsFor(text, flags)).toEqual([]));

test.each([
  [true, "a.yml", "ampersand", "# note\nshop:\n  sold: '&aSold'"],
  [true, "a.properties", "auto", "sold=&aSold"],
  [true, "a.toml", "minimessage", 'sold = "<red>Sold"'],
  [true, "a.json", "ampersand", '{"sold": "&aSold"}'],
  [true, "a.json", "json", '{"sold": "&aSold"}'],
  [true, "a.yml", "ampersand", "已售: '&aSold'"],
  [true, "a.yml", "ampersand", "Sold Out: '&aSold'"],
  [true, "a.yml", "ampersand", "'Sold?': '&aSold'"],
  [true, "a.conf", "ampersand", "shop {\n}"],
  [true, undefined, "ampersand", "已售: '&aSold'\n离开: '&cLeft'"],
  [true, "a.json", "ampersand", '{"sold": {"text": "&aSold"}}'],
  [true, "a.json", "ampersand", '{"player": "&aAna", "left": "&cLeft"}'],
  [false, "a.json", "json", '{"text": "Sold", "hoverEvent": {"action": "show_text", "contents": "a\\": {"}}'],
  [false, "a.json", "json", '[{"text": "Sold"}, {"text": "!"}]'],
  [false, "a.json", "bedrock", '{"rawtext": [{"text": "Sold"}]}'],
  [false, "a.yml", "ampersand", "Sold to {player}"],
  [true, "a.mcfunction", "json", 'tellraw @a "Hi"'],
  [true, undefined, "ampersand", "sold: '&aSold'\nleft: '&cLeft'"],
  [false, undefined, "ampersand", "Ana: &aHi\nBo: &cBye"],
  [false, undefined, "snbt", '{\n  text: "Sold",\n  color: "red"\n}'],
  [false, "a.yml", "ampersand", "&aSold"],
  [false, "a.txt", "ampersand", "sold: '&aSold'\nleft: '&cLeft'"],
  [false, "a.json", "json", '{"color": "red", "text": "Sold"}'],
  [false, "a.json", "json", '{"color": 5, "text": "Sold"'],
  [false, "server.properties", "motd", "pvp=true\nmotd=Hi"],
])("it is %s that %s, from %s, is taken for a config: %j", (isConfig, file, from, text) => {
  const hints = hintsFor(text, { from }, file).filter((hint) => /^hint\/config: .*migrate/.test(hint));
  expect(hints).toHaveLength(Number(isConfig));
});

test("a hint is said once, and changes neither the output nor the status", () => {
  const lines = "a: <red>One\nb: &6Two\\n\nc: &7Three\\n\n";
  const cwd = folderWith({ "a.yml": lines });
  const { status, out, err } = inksac("convert --from minimessage --to plain --lines a.yml", { cwd });
  expect([status, out]).toEqual([0, lines.replace("<red>", "")]);
  expect(Array.from(err.matchAll(/^a\.yml:([\d:]+): warning: .*\[(hint.*)\]$/gm), (found) => found.slice(1))).toEqual([
    ["1", "hint/config"],
    ["2:4", "hint/other-dialect"],
    ["2:9", "hint/line-break"],
  ]);
});

test.each(["tellraw", "Title", "motd"])("--to %s mentions --as", (to) => {
  const err = expect.stringContaining(`--as ${to.toLowerCase()}`);
  expect(inksac(`convert --from plain --to ${to} --text Hi`)).toMatchObject({ status: 2, out: "", err });
});

test("Discord gets what a client shows of § codes", () => {
  const input = '"§6[VIP] §lAna§r: hi"';
  expect(inksac("convert --from json --to discord", { input }).out).toBe("\\[VIP\\] **Ana**: hi\n");
});
