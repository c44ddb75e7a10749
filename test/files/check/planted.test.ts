// Being deaf is a fault too. This plants one mistake at a time in a whole file, and lets `check` guess the dialect.
import { expect, test } from "vitest";
import { checkAll, yamlOf } from "./helpers.js";
import { IN_CODES, IN_TAGS, IN_TRANSLATIONS, seeded } from "./mistakes.js";

const TAGS = {
  prefix: "<dark_gray>[<gradient:gold:yellow>Harbour</gradient><dark_gray>]",
  welcome: "<green>Welcome back, <yellow><player></yellow>!",
  paid: "<gray>You paid <gold>{0}</gold> to <white>{1}</white>.",
  poor: "<red>You need <bold><amount></bold> more coins",
  "home-set": "<aqua>Your home <white><home></white> is set ✔",
  wait: "<yellow>Please wait <time> before you sail again.",
  rules: "<click:open_url:'https://example.org/rules'><blue><underlined>Read the rules</underlined></blue></click>",
  spawn: "<hover:show_text:'<gray>Click to travel'><click:run_command:'/spawn'><green>» Spawn</click></hover>",
  title: "<#ff8800><bold>Harbour Town</bold> <#c0ffee>since 2019",
  rank: "<color:light_purple>Captain</color> <gray>%player_name%",
  sale: "<gradient:#12ab34:#5566ff>Summer sale</gradient> <italic>this week only</italic>",
  storm: "<dark_red>⚠ A storm is coming to %world%",
  usage: "<gray>Usage: /sail <port> [speed]",
  reload: "<dark_green>The settings were reloaded",
};

const TAGS_IN_GERMAN = {
  ...TAGS,
  welcome: "<green>Schön, dass du da bist, <yellow><player></yellow>!",
  paid: "<gray>Du hast <white>{1}</white> <gold>{0}</gold> gezahlt.",
  poor: "<red>Dir fehlen <bold><amount></bold> Münzen",
  "home-set": "<aqua>Dein Zuhause <white><home></white> ist gesetzt ✔",
  wait: "<yellow>Bitte warte <time> bis zur nächsten Fahrt.",
  storm: "<dark_red>⚠ Ein Sturm zieht über %world% auf",
  usage: "<gray>Benutzung: /sail <hafen> [tempo]",
  reload: "<dark_green>Die Einstellungen wurden neu geladen",
};

const CODES = {
  prefix: "&8[&6&lHarbour&8] &r",
  welcome: "&aWelcome back, &e%player%&a!",
  paid: "&7You paid &6{0} &7to &f{1}&7.",
  poor: "&cYou need &l{amount} &cmore coins",
  "home-set": "&bYour home &f%home% &bis set ✔",
  wait: "&ePlease wait %time% before you sail again.",
  title: "&#ff8800&lHarbour Town &#c0ffeesince 2019",
  sale: "&#12AB34Summer sale &7» &fthis week only",
  help: "&7Questions & answers: &bhttps://example.org/faq?lang=en&page=2",
  usage: "&7Usage: /sail <port> [speed]",
  reload: "&2The settings were reloaded",
};

const CODES_IN_GERMAN = {
  ...CODES,
  welcome: "&aSchön, dass du da bist, &e%player%&a!",
  paid: "&7Du hast &f{1} &6{0} &7gezahlt.",
  poor: "&cDir fehlen &l{amount} &cMünzen",
  "home-set": "&bDein Zuhause &f%home% &bist gesetzt ✔",
  wait: "&eBitte warte %time% bis zur nächsten Fahrt.",
  usage: "&7Benutzung: /sail <hafen> [tempo]",
};

const SETTINGS = 'storage: {host: localhost, password: "x9&aQ<red7"}\nname-pattern: "^[a-z&]{3,16}$"\n';

const alone = (messages) => ({ "Harbour/config.yml": yamlOf(messages) + SETTINGS });
const beside = (original) => (messages) => ({
  "Harbour/lang/en.yml": yamlOf(original),
  "Harbour/lang/de.yml": yamlOf(messages),
});

const FILES = [
  { name: "tags", messages: TAGS, filesWith: alone, kinds: IN_TAGS },
  { name: "codes", messages: CODES, filesWith: alone, kinds: IN_CODES },
  { name: "translated tags", messages: TAGS_IN_GERMAN, filesWith: beside(TAGS), kinds: IN_TRANSLATIONS },
  { name: "translated codes", messages: CODES_IN_GERMAN, filesWith: beside(CODES), kinds: IN_TRANSLATIONS },
];

const PLANTINGS_OF_A_KIND = 6;

/** Each kind counts the same, however many places it has. */
function plantings({ messages, filesWith, kinds }, random) {
  return Object.entries(kinds).flatMap(([kind, plant]) => {
    const tries = Array.from({ length: 20 }, () => Object.keys(messages)).flat();
    const possible = tries.map((key) => ({ kind, key, text: plant(messages[key], random) })).filter(({ text }) => text);
    const chosen =
      possible.length === 0 ? [] : Array.from({ length: PLANTINGS_OF_A_KIND }, () => possible[random(possible.length)]);
    return chosen.map((planted) => {
      const findings = checkAll(filesWith({ ...messages, [planted.key]: planted.text }));
      return { ...planted, isFound: findings.some(({ key }) => key === planted.key) };
    });
  });
}

test.each(FILES)("the file of $name has no finding before anything is planted", ({ messages, filesWith }) =>
  expect(checkAll(filesWith(messages))).toEqual([]),
);

test("at least 90% of the planted mistakes are found", () => {
  const random = seeded(1);
  const planted = FILES.flatMap((file) => plantings(file, random));
  const kinds = Object.keys({ ...IN_TAGS, ...IN_CODES, ...IN_TRANSLATIONS });
  expect(new Set(planted.map(({ kind }) => kind))).toEqual(new Set(kinds));

  const missed = planted.filter(({ isFound }) => !isFound).map(({ kind, text }) => `${kind}: ${text}`);
  expect(
    1 - missed.length / planted.length,
    `of ${planted.length}, missed:\n${missed.join("\n")}\n`,
  ).toBeGreaterThanOrEqual(0.9);
});
