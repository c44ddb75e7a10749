import fc from "fast-check";
import { convert, parse } from "inksac";
import { migrateFile } from "inksac/files";
import { expect, test } from "vitest";
import { settings } from "../fuzz/inputs.js";
import { lookOf } from "../helpers.js";

/** The message after a migration, and the codes of the findings. */
function migrated(text, from = "ampersand", to = "minimessage") {
  const { output, findings } = migrateFile(JSON.stringify([text]), { type: "json", from, to });
  return [JSON.parse(output)[0], ...findings.map(({ code }) => code)];
}

test.each([
  ["&7One|&7Two", "ampersand", "minimessage", "<gray>One|<gray>Two"],
  ["&7One|&7Two", "ampersand", "scroll", "<gray>One|<gray>Two"],
  ["&7One|&7Two", "ampersand", "quicktext", "<gray>One|<gray>Two"],
  ["&7One|&7Two", "ampersand", "sponge", "&{gray}One|&{gray}Two"],
  ["&7One|&7Two&r&7!", "ampersand", "section", "§7One|§7Two§r§7!"],
  ["<gray>One|<gray>Two", "minimessage", "ampersand", "&7One|&7Two"],
  ["&6&lOne|&e&lTwo&7.", "ampersand", "minimessage", "<gold><bold>One|<yellow><bold>Two<reset><gray>."],
  ["&7a&lb&lc", "ampersand", "minimessage", "<gray>a<bold>b<bold>c"],
  ["a &rb", "ampersand", "minimessage", "a <reset>b"],
  ["&la\n&7b", "ampersand", "minimessage", "<bold>a\n<reset><gray>b"],
  ["&la\\n &7b", "ampersand", "minimessage", "<bold>a\\n <reset><gray>b"],
  ["<gray>a<gray>%p%</gray>b", "minimessage", "ampersand", "&7a&7%p%&7b"],
  ["<hover:show_text:'&7%p% &7b'>&cx", "ampersand", "minimessage", "<hover:show_text:'<gray>%p% <gray>b'><red>x"],
  ["[x](show_text=&8a|&8b)", "minedown", "minimessage", "<hover:show_text:'<dark_gray>a|<dark_gray>b'>x</hover>"],
  ["<lime><font:alt>a", "scroll", "minimessage", "<#55ff55><font:alt>a"],
  // No text can come between two codes, so the first changes nothing.
  ["&c&7a", "ampersand", "minimessage", "<gray>a"],
])("%j from %s to %s is %j", (before, from, to, after) => expect(migrated(before, from, to)).toEqual([after]));

test.each(["minimessage", "quicktext", "scroll", "sponge", "section"])(
  "in %s each part that starts with a colour still shows the same alone",
  (to) => {
    const text = fc.constantFrom("a", "bc ", "%name%");
    const part = fc
      .tuple(fc.constantFrom("&7", "&c"), fc.constantFrom("", "&l", "&o&l"), text, fc.constantFrom("", "&nx", "&r&6y"))
      .map((pieces) => pieces.join(""));
    const withoutClosers = (markup) => markup.replace(/^(?:<\/\w*>)+/, "");
    fc.assert(
      fc.property(fc.array(part, { minLength: 2, maxLength: 5 }), (parts) => {
        const [output, ...codes] = migrated(parts.join("|"), "ampersand", to);
        expect(codes).toEqual([]);
        const looks = output.split("|").map((markup) => lookOf(parse(withoutClosers(markup), to)));
        expect(looks).toEqual(parts.map((source) => lookOf(parse(source, "ampersand"))));
      }),
      settings(0.3),
    );
  },
);

test("a gradient that convert gets right migrates, however it is written", () => {
  const color = fc.integer({ min: 0, max: 0xffffff }).map((rgb) => `#${rgb.toString(16).padStart(6, "0")}`);
  const gradient = fc.record({
    stops: fc.array(color, { minLength: 2, maxLength: 3 }),
    text: fc.stringMatching(/^[a-z]{3,12}( [a-z]{1,6})?$/),
    bold: fc.constantFrom("", "<b>"),
    end: fc.constantFrom("", "&r", "&7 tail", "&#123456"),
  });
  fc.assert(
    fc.property(gradient, ({ stops, text, bold, end }) => {
      const quicktext = `${bold}<gr ${stops.join(" ")}>${text}</gr>`;
      const letters = convert(`${bold}<gradient:${stops.join(":")}>${text}`, { from: "minimessage", to: "ampersand" });
      for (const [source, from] of [
        [quicktext, "quicktext"],
        [letters + end, "ampersand"],
      ]) {
        const [output, ...codes] = migrated(source, from);
        const inHex = (markup, format) => convert(markup, { from: format, to: "ampersand" });
        expect([inHex(output, "minimessage"), codes]).toEqual([inHex(source, from), []]);
      }
    }),
    settings(0.5),
  );
});

test("a gradient that is left open for appended text is left", () => {
  const prefix = "<b>Shop</b> <gradient:red:blue>";
  expect(migrated(prefix, "minimessage", "ampersand")).toEqual([prefix, "loss/run-time"]);
});

test.each([
  ["&a%checkitem_lorecontains:&6Lottery ticket%", "migrate/placeholder-codes"],
  ["&a{checkitem_lorecontains:&6Ticket}", "migrate/placeholder-codes"],
  ["&a{0,choice,0#&cno keys|1<{0} keys}", "migrate/placeholder-codes"],
  ["&a{0,choice,0#no keys|1#one key|1<{0,number,integer} keys}"],
  ["&a{n, plural, one {<# key} other {# keys}}"],
  ["&a%server_time_<dd/MM HH:mm%"],
])("the placeholder in %s stays whole", (before, ...codes) =>
  expect(migrated(before)).toEqual([before.replace("&a", "<green>"), ...codes]),
);

test.each([
  ["&a50% off &c20% more", "<green>50% off <red>20% more"],
  ["&a%s_&c%s", "<green>%s_<red>%s"],
  ["&a%a_b% &c%c_d%", "<green>%a_b% <red>%c_d%"],
  ["<color:%team%>a &cb", "<color:%team%>a <red>b"],
])("percent signs in %s hide no code", (before, after) => expect(migrated(before)).toEqual([after]));

test("a link that the target's tags would hide from a second run is left", () => {
  const text = "(see https://example.org/faq).";
  expect(migrated(text, "discord")).toEqual([text, "migrate/unsafe"]);
});

test("a named colour is not taken into the gradient after it", () =>
  expect(migrated("&7[<GRADIENT:F2A541>Night Market</GRADIENT:1b4079>]")[0]).toMatch(/^<gray>\[</));

test("an ampersand inside a word of a message with tags does not become a code", () =>
  expect(migrated("<red>fish&chips", "minimessage", "ampersand")).toEqual(["<red>fish&chips", "loss/text"]));

test("a plugin's own tag is escaped for HTML", () =>
  expect(migrated("<b>See <img>", "minimessage", "html")[0]).toContain("&lt;img&gt;"));

test("a plugin's own style tag is replaced among codes too", () => {
  const options = { type: "text", from: "ampersand", to: "minimessage", tags: { primary: "<gold>" } };
  expect(migrateFile("&cHi <primary>x", options).output).toBe("<red>Hi <gold>x");
});
