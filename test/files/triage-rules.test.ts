import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { tableWith } from "../../src/api/formats.js";
import { RULES } from "../../src/files/configs/classify/rule-list.js";
import { Triage } from "../../src/files/configs/classify/triage.js";
import { MessageMigrator } from "../../src/files/configs/migrate/migrate-message.js";
import { scan } from "../../src/files/syntaxes/scan.js";

const table = tableWith({});
const tags = (source) => ({ source, from: "minimessage", to: "ampersand" });
const lines = (source) => ({ source, type: "text" });
const AMONG_MESSAGES = "a: '&aSold'\nb: '&cNo'\nc: '&7Wait'\n";
const IN_TAGS = "a: <green>Sold\nb: <red>No\n";

/** The verdict on the last value of a file, which is YAML with `&` codes unless it says otherwise. */
function verdictOn(example, rules = RULES) {
  const { source = example, type = "yaml", from = "ampersand", to = "minimessage" } = example;
  const format = table.get(from, "read");
  const { reader } = new MessageMigrator(format, table.get(to, "write"), { type }, table);
  const values = scan(source, type);
  const value = values.at(-1);
  return new Triage(values, format.readsData, rules).verdictOn(value, reader.read(value.text, false).markup);
}

/** What a user notices of a verdict, apart from its wording. */
const effectOf = ({ is, code }) => ({ is, code });

const EXAMPLES = {
  "data-format": [{ source: `a: '{"text":"Hi","color":"red"}'`, from: "json" }],
  "connection-string": ["a: 'jdbc:h2:./my data?x&cache'", "a: 'redis://cache/0?x&db'"],
  query: ["a: 'ssl=false&connectTimeout=50'", "a: '&autoReconnect=true'"],
  json: [`a: '{"name":"§aAxe"}'`, `a: '["&aOne"]'`],
  "secret-key": [
    "password: 'my &dog and pony'",
    "botToken: '&a-b_c'",
    "pass: '&aBob'",
    "mysql: {host: x, password: '&cold green tea'}",
    "mysql: {host: x, password: '&cOld green tea!'}",
    "password: '&cold green tea'",
    "password: 'Xk&d%9q%z'",
    "token: '&98765'",
    "token: '&aOpen'",
    "auth-token: '&aOpen'",
    "cache: {password: x, key: '&bOpen'}",
    "api-key: '#a1b2c3&d9x'",
    "passwords: {admin: 'Spring!&2031'}",
    ...["password_db", "sql-password-live", "passwordHash", "api-token-2nd", "passwort", "contraseña", "senha"].flatMap(
      (key) => [`${key}: 'Spring!&2031'`, `${AMONG_MESSAGES}${key}: 'Spring!&2031'`],
    ),
    `${AMONG_MESSAGES}password: '&cold green tea'`,
    `${AMONG_MESSAGES}auth-token: '&aOpen'`,
    `${AMONG_MESSAGES}token: '&98765'`,
  ],
  log: [
    lines("[09:15:00] Started\n[09:15:07] Failed\n\tat a.b.C\n\tat a.b.D §cnull"),
    lines("Sat May  4 09:15:00 UTC 2024 Started\nSat May  4 09:16:00 UTC 2024 Stopped\nSaid: &cbye"),
  ],
  "log-entry": [
    `${AMONG_MESSAGES}history: ['2024-05-04 09:15:00 &aKim bought dirt']`,
    `${AMONG_MESSAGES}last: 'May 4 2024 (09:15:00) - §aKim'`,
    "'2024-05-04 09:15:00': 'Cannot read &cthis'",
    ...[
      "§7[09:15:00] §aKim joined",
      "[09:15] Kim: &aHi",
      "[2024-05-04] Kim: &aHi",
      "[2024-05-04 09:15] <Kim> &aHi",
      "[INFO] [09:15:00] Kim: &aHi",
      "Kim [2024-05-04 09:15:00]: &aHi",
      "1714814100 Kim: &aHi",
      "May 4 2024 (9:5:0) - §aKim",
    ].map((line) => lines(`Chat\n${line}`)),
  ],
  "dated-entry": [
    lines("4.5.24 09:15 Kim said &cbye"),
    lines("09:15:00 Kim said &cbye"),
    "'2024-05-04 09:15': 'Cannot read &cthis'",
    "sales: ['2024-05-04 09:15 &aKim bought dirt']",
    "sales: ['[09:15:00] &aKim bought dirt']",
  ],
  operator: ["a: '%x%>5&&admin'", "a: 'backup.sh >out 2>&1'"],
  "html-entity": ["a: 'Salt &amp; pepper'", "a: '&copy; Kim'"],
  "network-path": [tags("a: '\\\\store\\worlds'")],
  pattern: ["a: '^ &a.*$'", "a: '(?i) &c'", "a: 'x [a-z&a]+'"],
  "pattern-key": ["chat-regex: 'bad &a.*'"],
  html: [tags("a: '<div><b>Town</b></div>'")],
  "codes-in-html": ["a: '<div> &aTown</div>'"],
  "holds-json": [`a: 'sign {"text":"&aHi"}'`, "a: 'stone{display:{Name: &aHi}}'"],
  "script-escape": ["a: 'Guard<&co> halt'", "a: '<&6>Guard'"],
  "address-with-login": ["a: 'https://kim:pw@example.org/§a'"],
  address: ["a: 'https://example.org/§a'"],
  "server-file": [
    "world-settings: {default: {verbose: no}}\nmessages: {restart: '§cBack soon'}",
    "settings: {connection-throttle: 4000, shutdown-message: '§cBack soon'}",
  ],
  "server-section": ["meta: {meta-type: UNSPECIFIC, lore: ['§7Old']}", "server-port: 1\nmotd: '§aOpen'"],
  "names-its-dialect": [
    "a: '@[legacy]&cHalt'",
    "a: 'notify @[legacy] &cHalt'",
    "a: '<legacy>&cHalt</legacy>'",
    "a: '[LEGACY]&cHalt'",
    "a: '@[minedown] &cHalt'",
  ],
  "password-in-command": [
    "on-start: ['authme register kim tiger&2lily']",
    "a: '[console] login &2lily'",
    "commands: ['vault unlock tiger&2lily']",
  ],
  "run-action": [
    "a: '[console] say &aHi'",
    "a: '[PLAYER_COMMAND] /me &awaves'",
    "a: 'console: say &aHi'",
    "a: '[console] Shout &aHi'",
    "a: '[CONSOLE] Say &aHi'",
    "actions: ['[Console] Shout &aHi']",
    "a: 'cmd:me &awaves'",
    "a: 'asConsole! say &aHi'",
    `a: 'command{cmd="say &aHi"}'`,
  ],
  "command-key": [
    "reward-commands: ['eco note &aPaid']",
    "LeaveCmds: ['/me &7left']",
    "commands: ['Broadcast &aHi']",
    "commands: ['CMI broadcast &aHi']",
    "command-list: ['alert &aHi']",
    "console-commands-on-win: ['alert &aHi']",
    "win-command: 'alert &aHi'",
    "no-permission-commands: ['alert &aHi']",
    "commands: {10: ['shout &cStop']}",
    "actions: ['[player] me &awaves']",
  ],
  "known-command": [
    "a: 'kick %player% &cSlow down'",
    "a: 'guard ban {name} &cCheats'",
    "on-kill: ['say &cDown']",
    "a: '/broadcast &6Sale'",
    "a: '/broadcast &6<player> won'",
    "a: 'nick %player% &6Kim'",
    lines("lp group gold meta setprefix 1 &6Gold"),
  ],
  "bare-hex": ["a: '#3a3a3f&lPrice:'", "a: 'name:#111111#3a3a3f&lPrice'"],
  "one-word": ["a: 'horse&battery'", "a: 'open&5esame'", "a: 'op:horse&battery'"],
  "random-word": ["a: 'k3x9-&dq7'"],
  "comparison-key": [
    "lore-contains: '&7Soulbound'",
    "itemNameEquals: '&6Relic'",
    "lore-contains-any: ['&7Soulbound']",
    "lore-includes: '&7Soulbound'",
    "name-must-contain: '&6Relic'",
    "has-lore: '&7Soulbound'",
    `${AMONG_MESSAGES}lore-contains: '&7It cannot be sold.'`,
    "required-lore: ['&7Soulbound']",
    "lore-regex: '&7Soul.*'",
    "match_title: '&8Vault'",
    "starts-with: '&c[!]'",
    "trigger-messages: ['&aGo']",
  ],
  "filter-list": [
    "blacklisted-lore: ['&7Soulbound']",
    "name_whitelist: ['&6Relic']",
    "Blacklist: ['&6Relic']",
    "disabled-lores: ['&7Soulbound']",
    "blacklisted-items: ['&6Relic']",
    "ignored-inventory-titles: ['&8Vault']",
  ],
  "filtered-item": [
    "blacklist: [{material: STICK, name: '&6Relic'}]",
    "blacklist: {lore: ['&7Soulbound']}",
    "match: {name: '&6Relic'}",
    "match: {name: '&6Relic', lore: ['&7Soulbound']}",
    "banned-items: {relic: {name: '&6Relic'}}",
    "required-item: {material: STICK, name: '&6Relic'}",
  ],
  requirement: [
    "rank: {type: string equals, input: '%rank%', output: '&6Gold'}",
    "key: {type: '!has item', material: STICK, lore: ['&7Opens it']}",
  ],
  condition: [
    "a: '&6Gold == %rank%'",
    "conditions: ['lore has &6Gold']",
    "a: '%rank% == &6Gold'",
    "a: '&e%ping% <= 150'",
    "conditions: ['%rank%=&6Gold']",
  ],
  "text-to-replace": ["rule: {replace: New, find: '&cOld text'}"],
  abbreviation: [
    `${AMONG_MESSAGES}d: 'R&D dept'`,
    `${AMONG_MESSAGES}d: 'Q&A'`,
    "a: '&7Q&A: ask &ehere'",
    "a: '&7Free M&Ms'",
    "a: '&7&LQ&A at noon'",
    "a: '&EAsk at the Q&A'",
    "a: '&7Join the q&a'",
  ],
  "joined-words": [`${AMONG_MESSAGES}d: 'Hot fish&chips'`, `${AMONG_MESSAGES}d: 'Tom&Bob'`, "a: '&7Rock&Roll night'"],
  "codes-in-words": ["a: 'Made by Smith&co.'", "a: 'a&1'"],
  "ampersand-as-text": [
    `${IN_TAGS}c: '<gray>Type &c for red'`,
    `${IN_TAGS}c: 'Rooms 1&2 are open'`,
    `${IN_TAGS}c: '<gray>Ask Tom &Bob'`,
    `${IN_TAGS}c: '<gray>fish&chips &enow'`,
    "a: '§7Type &l, then a word'",
  ],
};

test("each rule has a name of its own and examples", () =>
  expect(RULES.map(({ name }) => name)).toEqual(Object.keys(EXAMPLES)));

test("the manual lists the rules in their order", () => {
  const manual = readFileSync(new URL("../../docs/migrating.md", import.meta.url), "utf8");
  const table = /^\| Rules [^]*?\n\n/m.exec(manual)[0];
  const listed = table.match(/^\|[^|]*/gm).flatMap((cell) => cell.match(/(?<=`)[a-z-]+(?=`)/g) ?? []);
  expect(listed).toEqual(RULES.map(({ name }) => name));
});

describe.each(RULES)("the rule $name", (rule) => {
  const others = RULES.filter((other) => other !== rule);

  test("decides its examples, and each fares differently without it", () => {
    expect(EXAMPLES[rule.name]?.length).toBeGreaterThan(0);
    for (const example of EXAMPLES[rule.name]) {
      const label = example.source ?? example;
      expect(verdictOn(example).name, label).toBe(rule.name);
      expect(effectOf(verdictOn(example, others)), label).not.toEqual(effectOf(rule));
    }
  });
});

test.each([
  // Near a log
  lines("18:00 &aFishing contest\n20:00 &aBoat race"),
  "a: 'Restart at 04:00:00, &cbe ready'",
  "times: ['04:00:00', '10:00:00', '16:00:00']\nwarning: '&cRestart soon'",
  "'08:00:00': '&aMorning'\n'20:00:00': '&9Evening'",
  "events: ['2025-01-01 18:00 &aFireworks', '2025-01-02 18:00 &aBoat race']",
  lines("&71.2.2025 18:00 &fNew kits\n&72.2.2025 18:00 &fNew shop"),
  lines("2025-02-01 18:00:00 New kits\n2025-02-02 18:00:00 New shop\n&6Older changes"),
  lines("[18:00] &aFishing contest"),
  "clock: '&700:00:00'",
  `${AMONG_MESSAGES}d: '2025-01-01 18:00 &aFireworks'`,
  // Near a password
  "wrong-password: '&cThat is wrong'",
  tags("wrong-password: 'No, <red>that is wrong'"),
  "no-token: '%prefix% &cNone left'",
  "key: '&6Gold'",
  "vote-key: '&6Vote Key'",
  "password: '&4[x] &cthat is wrong'",
  "tokens: '&e100'",
  "battle-pass: '&6Battle Pass'",
  "wrong-password: '&cthat is wrong'",
  "password-too-short: 'It is &ctoo short'",
  "password-updated: '&aIt has been updated.'",
  "secret-found: '&aa hidden room'",
  "no-key: '#33aaff&lOops!'",
  `${AMONG_MESSAGES}password: '&cWrong!'`,
  `${AMONG_MESSAGES}d: 'Hello&cWorld'`,
  "a: '%a%&7b'",
  // Near a command
  "commands: ['[message] &aDone']",
  "commands: ['[broadcast] &aDone']",
  "commands: ['tell: &aDone']",
  "commands: ['message &aDone']",
  "commands: ['SENDMESSAGE &aDone']",
  "commands: ['/kit list &7- Shows the kits']",
  "unknown-command: 'No such command, &ctry again'",
  "unknown-command: 'no such command &etry again'",
  "blocked-command: 'comando &cbloqueado'",
  "no-command: 'kein &cBefehl'",
  "timeout-command: 'you must &cwait'",
  "usage-cmd: '/pay &e<player> <amount>'",
  "help-command: '/kit help &7Shows this'",
  "reload-command: '/kit reload &8| &7Reloads'",
  "a: '/broadcast &e<message>'",
  "commands: ['Type &e/help']",
  "a: '/login &e<password>'",
  "a: '&7Hi @[target]'",
  "a: '/kick <player> &7Removes a player'",
  "a: '[player] has &aarrived'",
  "a: 'Command: /help &7for more'",
  "a: '[Console] Hello &aall'",
  "a: '[command] &7- [description]'",
  "a: 'sent by %player% &7today'",
  "a: '@[player] &7was mentioned'",
  // Near a comparison
  "no-matches: '&cNothing found'",
  "has-lore: '&cIt already has lore.'",
  `${AMONG_MESSAGES}has-title: '&cYou own that title.'`,
  "whitelist: ['&e/whitelist add <player>', '&7Adds a player']",
  "disabled-lore: ['&7Click to switch on']",
  "match: {title: '&6Round one'}",
  "blacklisted-name: '&cChoose another name'",
  "blacklist: {slot: 4, lore: ['&7Click to edit']}",
  "rank: {type: string equals, deny_commands: ['[message] &cNo']}",
  "console: {output: '&7Done'}",
  "condition: '&7Needs level %level%'",
  // Near a word
  "a: '&CGrade &LA'",
  "a: '&7You found a&e sword'",
  "a: '&6GOLD&C+'",
  "a: 'One\\n&atwo'",
  `${AMONG_MESSAGES}d: '%prefix&cfailed again'`,
  `${AMONG_MESSAGES}d: 'Type &c for red'`,
  `${IN_TAGS}c: '&7Plainly left over &c'`,
  `${IN_TAGS}c: '<green>Paid &e5'`,
  `${IN_TAGS}c: '<green>Wait <gray>5</gray> seconds&a.'`,
])("is a message: %j", (example) => expect(verdictOn(example).is).toBe("message"));

test("a verdict does not change which values are hidden", () => {
  const values = scan(
    "wrong-password: '&cThat is wrong'\npassword: '&cold tea'\na: 'horse&battery'\nb: '&aHi'",
    "yaml",
  );
  const triage = new Triage(values);
  expect(triage.secrets()).toEqual([values[1], values[2]]);
  for (const value of values) triage.verdictOn(value, [{ start: 0, end: 2 }]);
  expect(triage.secrets()).toEqual([values[1], values[2]]);
});
