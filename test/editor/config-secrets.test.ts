import { expect, test } from "vitest";
import { open } from "./open-config.js";

const SECRET = "&cXyzzy%Xyzzy%";
const FIRST_LINES = {
  yml: "hi: '&aHello % there'",
  toml: 'hi = "&aHello % there"',
  conf: 'hi = "&aHello % there"',
  properties: "hi=&aHello % there",
  txt: "&aHello % there",
};

/** The file's messages, the words of its findings, and the placeholders that its first line is offered. */
function shownOf(extension, rest) {
  const text = `${FIRST_LINES[extension]}\n${rest}\n`;
  const document = open(text, `plugins/Shop/config.${extension}`);
  const findings = document.findings().map(({ message }) => message);
  return JSON.stringify([document.messages(), findings, document.completions(text.indexOf("%") + 1)]);
}

test.each([
  ["a line of a text file", "txt", `password: &cXyzzy`],
  ["a config inside a block", "yml", "file: |\n  name: '&aShop'\n  password: '&cXyzzy'"],
  ["a property that a backslash joins to the last", "properties", "note=&aHi there\\\ndb.password=&cXyzzy"],
  ["a connection string with spaces", "yml", "link: '&aTry host=db password=Xyzzy'"],
  ["an address among words", "yml", "link: '&aOpen mysql://root:Xyzzy@db/shop now'"],
  ["an item that an open quote takes in", "yml", `api-keys:\nnew: "\n  - '${SECRET}'`],
  ["an account that an open quote takes in", "yml", `passwords:\nnew: "\n  bob: '${SECRET}'`],
  ["an account below an open list", "yml", `passwords:\nnew: [\n  bob: '${SECRET}'`],
  ["an account without its colon", "yml", `bye: '&cBye now'\npasswords:\n  bob '${SECRET}'`],
  ["an account in a table without its bracket", "toml", `passwords]\nbob = "${SECRET}"`],
  ["an account below a stray character", "conf", `passwords {\\\n  bob = "${SECRET}"\n}`],
])("a secret is not shown in %s", (_, extension, rest) => {
  const shown = shownOf(extension, rest);
  expect(shown).toContain("Hello");
  expect(shown).not.toContain("Xyzzy");
});

test.each([
  ["txt", "Tokens: &aYou have %Plugh%"],
  ["yml", "page: |\n  &6Your purse\n  Tokens: &aYou have %Plugh%"],
  ["yml", "usage: '&cType password=%Plugh% to log in'"],
  ["yml", "passwords:\n  bob: x\nbye: '&cBye %Plugh%"],
  ["toml", '[passwords]\nbob = "x"\n[chat]\nbye = "&cBye %Plugh%'],
])("a message beside such words is still shown in %s: %j", (extension, rest) => {
  expect(shownOf(extension, rest)).toContain("Plugh");
});
