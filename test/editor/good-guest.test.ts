import { describe, expect, test } from "vitest";
import { SIGNS } from "../../src/editor/configs/is-minecraft.js";
import { openContent } from "../../src/editor/open-content.js";
import { codesOf, inputsOf, open } from "./open-config.js";

const IN_PROJECT = { project: "from: minimessage" };

/** Whether a file gets any answer at all. */
function getsAnswers(path, text, options) {
  const content = openContent(text, { path, ...options });
  const offsets = Array.from({ length: text.length + 1 }, (_, offset) => offset);
  const hasLists = [content.findings(), content.messages(), content.texts()].some((list) => list.length > 0);
  return hasLists || content.dialect() !== undefined || offsets.some((offset) => content.messageAt(offset));
}

const OTHER_FILES = {
  "docker-compose.yml": "x: &default\n  a: &base_port 80\nweb:\n  <<: *default\n  command: cd a &&bash b 2>&1\n",
  ".github/workflows/ci.yml":
    'jobs:\n  a:\n    run: make && ./run <input >&2\n    if: "a&&b"\n    body: <b>Done</b><br>\n',
  "config/locales/en.yml": 'en:\n  a: "<b>Save</b> it<br>now"\n  b: "&nbsp;<i>Next</i> &raquo;"\n  c: "&copy; R&D"\n',
  "openapi.yaml": 'info:\n  description: "**Pets** and _more_, see [docs](https://example.com/?a=1&b=2) or `<key>`"\n',
  "package.json": '{ "author": "A <a@example.com>", "scripts": { "a": "tsc &&eslint", "b": "x 2>&1" } }',
  "package-lock.json": '{ "a": { "resolved": "https://example.com/a.tgz?v=1&cAche=2", "engines": ">=4 <9" } }',
  "LICENSE.txt": "§1 Terms\n§2 Use\n§3 Limits\nSee §4(a) and §5A.\nCopyright <year> <name>\n",
  "notes.txt": "Tom&Bob ran Q&A.\nUse paint <red> <green> <blue> to mix.\nint *p = f(&aList);\n&a, &b);\nCafÃ© menu\n",
  "application.properties": "url=jdbc:mysql://h/db?a=1&autoReconnect=true\nname=${user}&co\n",
  "menu.properties": "a=&Edit\nb=&About Us\nc=&CDs\nd=Save &as\ne=Select &all\nf=Zoom &by\ng=&1 Recent\n",
  "Cargo.toml": '[package]\nauthors = ["A <a@example.com>"]\ndescription = "Turns &str into <T> for &\'a use"\n',
  "editor/language-configuration.json": '{ "brackets": [["<", ">"]] }',
  "nginx.conf": "server {\n  listen 80;\n  rewrite ^/a /b?c=1&d=2;\n}\n",
  "chart/templates/pod.yaml": "name: {{ .Name }}-a\n{{- if .A }}\nb: 'c\n",
  "plugins/poll/settings.yml": "title: <b>Vote</b> for <name>\n",
};

describe.each([
  ["alone", {}],
  ["below a project file that names a dialect", IN_PROJECT],
])("another program's file gets nothing %s", (_, options) => {
  test.each(Object.entries(OTHER_FILES))("%s", (path, text) => {
    expect(getsAnswers(path, text, options)).toBe(false);
  });
});

test.each([
  ["i18n/en.json", '{ "a": "Press <bold>Enter</bold>" }'],
  ["assets/lang/en_us.json", '{ "a": "50% off" }'],
  ["plugins/Visits/lang/en.json", '{ "a": "See <strong>all</strong> visits", "b": "Hello" }'],
  ["Resources/en.json", '{ "a": "<color=red>Game over</color>", "b": "You have <#00ff00>won</color>" }'],
  ["Resources/de.json", '{ "a": "<size=80%>Klein</size>", "b": "<#00ff00><b>Sieg</b></color>" }'],
  ["console.yaml", "a: <fg=green>Done</>\nb: <info>Wait</info> or <red>stop</red>\n"],
  ["logging.toml", 'format = "<green>{time}</green> <level>{message}</level>"'],
  ["src/messages.properties", "a=Hello"],
  ["config/server.properties", "broker.id=0"],
  ["plugins/Shop/data.yml", "name: Tom & Bob\nsize: a < b\npassword: '&aHunter'\n"],
])("%s has too little to go by", (path, text) => {
  expect(getsAnswers(path, text)).toBe(false);
});

const EXAMPLES = [
  ["pack-language", "assets/shop/lang/en_us.json", '{ "a": "50% off" }'],
  ["server-properties", "server.properties", "motd=Welcome"],
  ["named-for-messages", "messages.yml", "hello: ", IN_PROJECT],
  ["named-for-messages", "plugins/Shop/lang/en.yml", "hello: Hi"],
  ["marker-in-plugin", "plugins/Shop/config.yml", "title: '&'"],
  ["marker-in-plugin", "plugins/zShop/config.yml", "title: <b>Shop"],
  ["marker-in-plugin", "plugins/Shop/config.yml", "title: '#12ab34&lShop'"],
  ["marker-in-plugin", "plugins/Shop/config.yml", "title: &"],
  ["markup-on-server", "shop.yml", "title: <gren>Shop", IN_PROJECT],
  ["markup-on-server", "shop.yml", "title: <color:yelow>Shop", IN_PROJECT],
  ["markup-on-server", "shop.yml", "title: <green Shop", IN_PROJECT],
  ["markup-on-server", "shop.yml", "title: <bold>Shop", IN_PROJECT],
  ["game-tags", "shop.yml", "title: <gold>Shop"],
  ["game-tags", "shop.yml", "title: <click:run_command:/shop>Shop"],
  ["color-code", "shop.yml", "title: '&6Shop'"],
  ["color-code", "shop.json", '{ "title": "Our \\u00a76商店" }'],
  ["color-code", "shop.yml", "item: STONE;1;§aStone"],
  ["color-code", "kits.yml", "item: pickaxe 1 name:&4Drill"],
  ["game-tags", "shop.yml", "a: <gold>Shop\nb: <color=red>Shut\nc: <green>Open"],
  ["markup-on-server", "plugins/Shop/lang/en.json", '{ "title": "<bold>Shop" }'],
  ["codes-in-one-message", "shop.yml", "prefix: '&8[&3Shop&8] '"],
  ["codes-in-many-messages", "shop.yml", "a: '&7- one'\nb: '&cno way'\nc: '&a+ 5'"],
  ["code-as-anchor", "shop.yml", "title: &6Our shop"],
  ["translation", "lang/de.yml", "title: <rot>Laden", { files: inputsOf({ "lang/en.yml": "title: <red>Shop" }) }],
];

describe("each sign of Minecraft", () => {
  test.each(EXAMPLES)("%s alone takes in %s with %j", (name, path, text, options) => {
    expect(getsAnswers(path, text, options)).toBe(true);
    const index = SIGNS.findIndex((sign) => sign.name === name);
    const [sign] = SIGNS.splice(index, 1);
    const without = getsAnswers(path, text, options);
    SIGNS.splice(index, 0, sign);
    expect(without).toBe(false);
  });

  test("has an example", () => {
    expect(new Set(EXAMPLES.map(([name]) => name))).toEqual(new Set(SIGNS.map(({ name }) => name)));
  });
});

test("a dialect in the document's own options makes even an empty file Minecraft's", () => {
  expect(open("", "ci.yml", { from: "minimessage" }).dialect()).toEqual({ name: "minimessage", isGuessed: false });
  expect(open("", "ci.yml", { from: "auto" }).dialect()).toBeUndefined();
  expect(open("", "hello.allay", { from: "auto" }).dialect()).toEqual({ name: "allay", isGuessed: false });
});

test("a config whose only markup is a misspelt tag gets its finding in a project", () => {
  expect(codesOf(open("title: <gren>Shop\n", "plugins/Shop/config.yml", IN_PROJECT))).toEqual(["check/misspelt"]);
});

test.each([
  ["ampersand", "a: '&aHello there'\n", 'b: "&6Hi <player> [x](y)"'],
  ["minimessage", "a: <green>Hello there\n", "b: '<gold>Hi & <b>you</b>'"],
])("the guess stays %s at each keystroke of a new line", (name, known, line) => {
  const document = open("");
  for (let length = 0; length <= line.length; length++) {
    for (const text of [known + line.slice(0, length), `${line.slice(0, length)}\n${known}`]) {
      document.update(text);
      expect(document.dialect(), text).toEqual({ name, isGuessed: true });
    }
  }
});
