import { expect, test } from "vitest";
import { BUILT_IN } from "../../src/api/formats.js";
import { likelyDialects } from "../../src/files/configs/classify/guess-dialect.js";
import { Triage } from "../../src/files/configs/classify/triage.js";
import { scan } from "../../src/files/syntaxes/scan.js";

function guess(messages) {
  const values = scan(JSON.stringify({ messages }), "json");
  return likelyDialects(values, new Triage(values), BUILT_IN, { type: "json" })[0]?.format.name;
}

const times = (count, message) => Array(count).fill(message);

test.each([
  ["ampersand", "&aSaved it"],
  ["ampersand", "&rSaved it"],
  ["section", "§aSaved it"],
  ["minimessage", "<green>Saved it"],
  ["scroll", "<lime>Saved<r> it"],
  ["quicktext", "<green>Saved</> it"],
  ["minedown", "[Saved](green bold) it"],
  ["allay", "[Saved](green, bold) it"],
  ["sponge", "&{green}Saved it"],
])("a file of one message is in %s: %s", (dialect, message) => expect(guess([message])).toBe(dialect));

test("a dialect that refuses more values than it reads is not meant", () => {
  expect(guess(["{@p} digs a hole", "<depth> [width]", "[width]"])).toBeUndefined();
  expect(guess(["[Dig](red, bold) here", "[Dig](rde) there"])).toBe("allay");
});

test("a Markdown link is no evidence", () => {
  expect(guess(["See the [rules](https://example.org/rules)"])).toBeUndefined();
  expect(guess(["[&aThe rules](https://example.org/rules)"])).toBe("ampersand");
});

test("a closing tag that closes nothing is no evidence", () => {
  expect(guess(["<? tip ?>Buy now</>"])).toBeUndefined();
});

test("a tag that stands as a word is no evidence", () => {
  expect(guess(["Type /tint <red> <green> now"])).toBeUndefined();
});

test("a stray section sign says nothing against a dialect with tags", () => {
  expect(guess(["<red>No §lway", "<red>Not §lhere", "<red>Never"])).toBe("minimessage");
});

test("markup that is meant for Discord is no evidence", () => {
  expect(guess(["It was ||the butler||"])).toBeUndefined();
});

test("a rare dialect without distinct markup needs twice as many messages", () => {
  expect(guess([...times(3, "<red>No way"), ...times(3, "<lime>Go<r> on")])).toBe("minimessage");
  expect(guess([...times(3, "<red>No way"), ...times(4, "<lime>Go<r> on")])).toBe("scroll");
});

test("one odd message does not decide a file that has others", () => {
  expect(guess(["<red>No way", "<red>No</> way"])).toBe("minimessage");
  expect(guess([...times(4, "<red>No way"), "<red>No</> way"])).toBe("minimessage");
  expect(guess([...times(4, "<red>No way"), "<red>No</> way", "<red><font:'uniform'>Wait"])).toBe("minimessage");
  expect(guess(["<red>No way", "<red>No<r> way", ...times(5, "<lime>Go on")])).toBe("minimessage");
  expect(guess([...times(4, "<red>No way"), ...times(2, "<red>No</> way")])).toBe("quicktext");
});

test("tags that a plugin may have defined are no evidence", () => {
  expect(guess([...times(4, "<orange>Wait"), "<pink>Go on", "<gold>Done"])).toBe("minimessage");
  expect(guess(["<lime>Go on", "<s>Wait", "<underline>Stop"])).toBeUndefined();
});

test("distinct markup must be in more than one message in twenty", () => {
  expect(guess([...times(30, "<red>No way"), ...times(2, "<red>No</> way")])).toBe("quicktext");
  expect(guess([...times(50, "<red>No way"), ...times(2, "<red>No</> way")])).toBe("minimessage");
});

test("distinct markup counts only if its dialect reads most of the messages", () => {
  expect(guess([...times(10, "&cNo way"), ...times(2, "<red>No</> way")])).toBe("ampersand");
  expect(guess([...times(10, "&cNo way"), ...times(2, "[Go](red /home)")])).toBe("minedown");
});

test("a rare dialect is credited with the messages that it shares with a common one", () => {
  expect(guess([...times(5, "[Name:](green) here"), "&7Made by me"])).toBe("minedown");
  expect(guess([...times(5, "[Name:](green) here"), "[Hi](red, bold)"])).toBe("allay");
});

test("of two dialects that read as many messages, the one that refuses fewer values wins", () => {
  expect(guess([...times(2, "[Name:](green) here"), "[Admin] here"])).toBe("minedown");
});
