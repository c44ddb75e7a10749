import fc from "fast-check";
import { checkFiles } from "inksac/files";
import { expect, test } from "vitest";
import { inputsOf, open } from "./open-config.js";

/** Whether these are mistakes depends on the rest of the file, or on the original. */
const MESSAGES = [
  "<red>Hello</red> {player}",
  "<gold>Bye {spieler}",
  "<gren>Hi",
  "<orange>Warm</orange>",
  "<rot>Hallo</rot>",
  "<bold>Open",
  "shut</bold>",
  "&aGreen text",
  "&cRed <green>both",
  "&uOwn code",
  "§6Gold 50%",
  "x7&dQ2k9",
  "plain",
  "",
];
const KEYS = ["hello", "bye", "password", "commands", "lore", "host"];
const TYPED = ['"', "'", "\n", " ", ":", ",", "<", ">", "&", "[", "}", "=", "#", "\\", "<orange>", "&c", "😀"];

const quoted = (value) => JSON.stringify(value);
const lines = (separator) => (entries) =>
  entries.map(([key, value]) => `${key}${separator}${quoted(value)}\n`).join("");
const flatLines = (entries) => entries.map(([key, value]) => `${key}=${value}\n`).join("");
const WRITERS = {
  yml: lines(": "),
  toml: lines(" = "),
  conf: lines(" = "),
  json: (entries) => JSON.stringify(Object.fromEntries(entries), null, 2),
  properties: flatLines,
  lang: flatLines,
  txt: flatLines,
};

const message = fc.constantFrom(...MESSAGES);
const entry = fc.tuple(fc.constantFrom(...KEYS), fc.oneof(message, fc.array(message, { maxLength: 4 })));
const entries = fc.uniqueArray(entry, { selector: ([key]) => key, minLength: 2 });
const edit = fc.oneof(
  fc.record({ entries }),
  fc.record({ from: message, to: message }),
  fc.record({ at: fc.nat(), removed: fc.nat(2), typed: fc.constantFrom("", ...TYPED) }),
);

function edited(text, change, write) {
  if (change.entries) return write(change.entries);
  if (change.at === undefined) return text.replace(change.from, change.to);
  const characters = [...text];
  return characters.toSpliced(change.at % (characters.length + 1), change.removed, change.typed).join("");
}

function answersOf(document, text) {
  const cursor = text.search(/[<&]|$/) + 1;
  return [
    document.completions(cursor),
    document.dialect(),
    document.findings(),
    document.messages(),
    document.styles(),
    document.colors(),
  ];
}

test.each(Object.keys(WRITERS))(
  "after any edits, a .%s document answers as a fresh one, and finds what checkFiles does",
  (extension) => {
    const write = WRITERS[extension];
    const path = `plugins/Shop/lang/de.${extension}`;
    const setting = fc.record({
      from: fc.constantFrom(undefined, "minimessage", "ampersand"),
      original: fc.option(entries, { freq: 2 }),
      saved: entries,
    });
    let found = 0;
    const property = fc.property(
      setting,
      fc.array(edit, { minLength: 4, maxLength: 8 }),
      ({ from, original, saved }, edits) => {
        let text = write(saved);
        const files = { [path]: text, ...(original && { [path.replace("de.", "en.")]: write(original) }) };
        const options = { from, files: inputsOf(files) };
        const document = open(text, path, options);
        answersOf(document, text);
        for (const change of edits) {
          text = edited(text, change, write);
          document.update(text);
          expect(answersOf(document, text)).toEqual(answersOf(open(text, path, options), text));
          const [{ findings, error, passedOver }] = checkFiles(inputsOf({ ...files, [path]: text }), { from });
          if (error)
            expect(document.findings()).toContainEqual(expect.objectContaining({ code: error.code, span: error.span }));
          else if (!passedOver) expect(document.findings()).toEqual(findings);
          found += findings.length;
        }
      },
    );
    fc.assert(property, { seed: 22, numRuns: 25 });
    expect(found).toBeGreaterThan(20);
  },
);
