import { describe, expect, test } from "vitest";
import { checkAll, checkTranslation, expectOne, yamlOf } from "./helpers.js";

test.each([
  ["&7Wait %time%", "&7Warte %zeit%", 'write "%time%"', undefined],
  ["&7Open {menu}", "&7Öffne {menü}", 'write "{menu}"', "&7Öffne {menu}"],
  ["<gray>Hello <player>!", "<gray>Hallo <spieler>!", 'write "<player>"', undefined],
  ["&7Hello <player>!", "&7Hallo <spieler>!", 'write "<player>"', undefined],
  ["&7Hello %player%", "&7Hallo {player}", 'write "%player%"', undefined],
  ["&7Pay %amount%", "&7Zahle %extra% %amuont%", 'write "%amount%"', undefined],
  ["&7Join %server%", "&7Naar %servertje%", 'write "%server%"', undefined],
  ["&7Hello {0}", "&7Hallo {1}", 'write "{0}"', undefined],
  [["&7Ship", "&7Crew: {crew}"], ["&7Schiff", "&7Mannschaft"], "leaves out", undefined],
  ["&7From {a} to {b}", "&7Von {x} nach {y}", 'write "{a}", "{b}"', undefined],
  ["&7Hello {0}!", "&7Hallo {0]!", 'write "{0}"', undefined],
  ["&7Hello %name%!", "&7Hallo % name%!", 'write "%name%"', undefined],
  ["&7Sold {0} for {1}", "&7Verkauft: {0}", '"{1}" here, which this leaves out', undefined],
  ["&7Sold %s for %s", "&7%s verkauft", "leaves out", undefined],
  ["&7Sold {0}", "&7{0} für {1} verkauft", "remove it", undefined],
])("%s is not %s", (original, message, words, after) =>
  expectOne(checkTranslation([original], [message]), {
    code: "check/arguments",
    severity: "warning",
    words,
    message,
    after,
  }),
);

test.each([
  ["a blank original", "", "&7Plus {value}"],
  ["a blank translation", "&7Plus {value}", ""],
  ["a currency sign", "&7Pay ${0} now", "&7Zahle {0}$ jetzt"],
  ["another order", "&7%s met %s", "&7%2$s traf %1$s"],
  ["a unit", "&7Took &6%1ms and %sx%s", "&7Dauerte &6%1 ms und %s mal %s"],
  ["a format", "&7Pay {0,number}", "&7Zahle {0}"],
  ["a prefix", "{prefix} &7Done", "&7Fertig"],
  ["a detail in brackets", "&7Saved ({0})", "&7Gespeichert"],
  ["one of PlaceholderAPI's", "&7Hello", "&7Hallo %player_name%"],
  ["another view of one thing", "&7Hi %player_display_name%", "&7Hallo %player_name%"],
  ["an earlier number", "&7In {1}", "&7{0} in {1}"],
  ["a usage", "<gray>Use /pay <player>", "<gray>Nutze /pay <Spieler>"],
  ["a button among codes", "&2<Next> for %name%", "&2<Weiter> für %name%"],
  ["an added name", "&7Sold it", "&7Für {price} verkauft"],
  ["a name in the original's words", "&7The port is %where%", "&7Der Hafen ist %thePort%"],
  ["a longer form of a name", "&7Sold %item%", "&7%item_label% verkauft"],
  ["one name for two", "&7At {east} {north}", "&7Bei {spot}"],
  ["another form of a date", "&7It is %server_time_hh:mm%", "&7Es ist %server_time_HH:mm%"],
  ["a percent sign after an argument", "&7Done: %s%%", "&7Fertig: %1$s %%"],
  ["a name without an end sign", "&7Sold by %seller", "&7Verkauft"],
  ["a word in angle brackets beside square ones", "&7[name] and [other] need <key>", "&7[name], [other]: <Taste>"],
  ["a usage with braces", "&7Use /pay {player}", "&7Nutze /pay {Spieler}"],
  ["another of the original's words", "&7The best is %ship_last_speed%", "&7Es ist %ship_best_speed%"],
  ["other lines", ["&7Price: {0}", "&7Seller: {1}"], ["&7Verkäufer: {1}", "", "&7Preis: {0}"]],
  ["a list that was written anew", ["&7Title", "%entries%"], ["&7Titel", "", "&7%name%: %count%"]],
])("%s is no mistake", (_, original, translation) => expect(checkTranslation([original], [translation])).toEqual([]));

test("a name that several sentences do without is an ornament", () => {
  const original = ["%icon% &7One", "%icon% &7Two", "%icon% &7Three"];
  expect(checkTranslation(original, ["&7Eins", "&7Zwei", "&7Drei"])).toEqual([]);
});

test("an argument may move to the next numbered key", () =>
  expect(
    checkTranslation({ line1: "&7Gives {0}", line2: "&7hearts" }, { line1: "&7Gibt", line2: "&7{0} Herzen" }),
  ).toEqual([]));

test("what two translations do without was added later, unless it leaves a gap", () => {
  const original = yamlOf(["&7You lack the right {0} here", "&7Page: {0}"]);
  const translation = yamlOf(["&7Das darfst du nicht", "&7Seite:"]);
  const keysIn = (files) => checkAll({ "en.yml": original, ...files }).map(({ key }) => key);
  expect(keysIn({ "de.yml": translation })).toEqual(["message-a", "message-b"]);
  expect(keysIn({ "de.yml": translation, "at.yml": translation })).toEqual(["message-b", "message-b"]);
});

test("a name that another translation has too is the plugin's", () => {
  const files = {
    "en.yml": yamlOf(["&7Wait %time%", "&7Sold {0}"]),
    "de.yml": yamlOf(["&7Warte %delay%", "&7{0} {1}"]),
  };
  expect(checkAll(files)).toHaveLength(2);
  expect(checkAll({ ...files, "fr.yml": yamlOf(["&7Attends %delay%", "&7{1} {0}"]) })).toEqual([]);
});

test("a misspelt name has a fix if the original has the right one twice", () => {
  const message = "&7Zahle %amuont%";
  const expected = { code: "check/arguments", severity: "warning", words: 'write "%amount%"', message };
  expectOne(checkTranslation(["&7Pay %amount%"], [message]), expected);
  expectOne(checkTranslation(["&7Pay %amount%", "&7Got %amount%"], [message]), {
    ...expected,
    after: "&7Zahle %amount%",
  });
});

test("a name that the original has elsewhere is no misspelling", () =>
  expect(checkTranslation(["&7Of %pages%", "&7On %page%"], ["&7Von %page%"])).toEqual([]));

describe("in a long file", () => {
  const messages = (text) => Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`key-${at}`, text]));
  const original = { ...messages("&7It was set to {0} now"), end: "&7It failed. {0}", lore: ["&7Ship", "&7Crew: {0}"] };
  const keysFound = (changes) => checkTranslation(original, { ...original, ...changes }).map(({ key }) => key);

  test("a few shorter sentences are the translator's way of writing", () => {
    const two = { "key-1": "&7Gesetzt", "key-2": "&7Gesetzt" };
    expect(keysFound(two)).toEqual([]);
    expect(keysFound({ ...two, "key-3": "&7Gesetzt" })).toEqual(["key-1", "key-2", "key-3"]);
  });

  test("a gap is a mistake", () => expect(keysFound({ "key-1": "&7Es ist jetzt ." })).toEqual(["key-1"]));

  test("a space after a full stop, or a heading in a list, is no gap", () =>
    expect(keysFound({ end: "&7Es ging nicht. ", lore: ["&7Schiff:", "&7Mit Mannschaft"] })).toEqual([]));
});

test.each([
  ["messages.yml", "messages_de.yml", 1],
  ["en/menu.yml", "de/menu.yml", 1],
  ["English.yml", "German.yml", 1],
  ["shop.yml", "shop_xp.yml", 0],
])("%s and %s give %i findings", (base, other, count) =>
  expect(checkAll({ [base]: yamlOf(["&7Wait %time%"]), [other]: yamlOf(["&7Warte %zeit%"]) })).toHaveLength(count),
);

test("in the game's files, too many arguments are an error", () =>
  expect(checkAll({ "lang/en_us.json": '{"a":"%s left"}', "lang/de_de.json": '{"a":"%s verließ %s"}' })).toMatchObject([
    { code: "check/arguments", severity: "error" },
  ]));

test("a colour that is written as a placeholder may be left out", () => {
  const original = ["&7Quest %quest% is %red%over"];
  expect(checkTranslation(original, ["&7Aufgabe %quest% ist vorbei"])).toEqual([]);
  expect(checkTranslation(original, ["&7Aufgabe ist vorbei"])).toMatchObject([{ value: "%quest%" }]);
});
