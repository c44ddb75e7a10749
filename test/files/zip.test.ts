import { constants, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { checkFiles, migrateFiles } from "inksac/files";
import { describe, expect, test } from "vitest";
import { mcmeta } from "./packs/run-pack.js";
import { entryOf, zipOf } from "./zip-builder.js";

const OLD = 'tellraw @a {"text":"Home","clickEvent":{"action":"run_command","value":"/home"}}\n';
const NEW = 'tellraw @a {text:"Home",click_event:{action:"run_command",command:"/home"}}\n';
const BODY = Array.from({ length: 200 }, (_, index) => `say number ${index}\n`).join("");

const META = { name: "pack.mcmeta", text: mcmeta(61) };
const MIGRATED = { name: "data/a/function/home.mcfunction", text: OLD };
const OTHER = { name: "data/a/function/other.mcfunction", text: BODY };
const GARBLED = { name: "messages.yml", text: 'hi: "Â§aHello there"' };

const named = (bytes) => [{ path: "p.zip", role: "named", read: () => bytes }];
const migrate = (bytes) => [...migrateFiles(named(bytes), { version: "1.21.5" })];
const check = (bytes, options) => [...checkFiles(named(bytes), options)];

/** The output must be, byte for byte, the zip file that has the new text in the old one's place. */
function expectOnlyTextToChange({ migrated, other, archive, text = NEW }) {
  const zipWith = (entry) => zipOf([META, { ...MIGRATED, ...migrated, ...entry }, { ...OTHER, ...other }], archive);
  const input = zipWith({});
  const output = Buffer.from(migrate(input).at(-1).output);
  const written = entryOf(output, migrated?.name ?? MIGRATED.name);
  expect(written.text).toBe(text);
  expect(output).toEqual(zipWith({ ...written, size: undefined, descriptor: false }));
  expect(input).toEqual(zipWith({}));
  expect(migrate(output).at(-1)).toEqual({ path: "p.zip", kind: "zip", findings: [], changed: 0 });
}

const EXTRA = Buffer.from("5554050001a0b1c265", "hex");
const DETAILS = { time: 0x4a3b7c21, mode: 0o100755, extra: EXTRA, comment: "by hand" };

describe("a migration changes nothing but the text", () => {
  test.each([
    ["declares too small a size", { size: 100 }],
    ["declares size 0", { size: 0 }],
    ["declares too large a size", { size: 100_000 }],
    ["has a UTF-8 name without the flag", { name: "Прочитай é.txt" }],
    ["has a UTF-8 name with the flag", { name: "説明.txt", flags: 0x800 }],
    ["has a name that is not UTF-8", { name: Buffer.from("caf\x82.txt", "latin1") }],
    ["is named __proto__", { name: "__proto__" }],
    ["has a date, a mode, an extra field and a comment", DETAILS],
    ["is stored", { method: 0 }],
    ["is a folder", { name: "data/", text: "", method: 0, mode: 0o40755 }],
    ["has a data descriptor", { descriptor: true }],
    ["has zip64 sizes", { zip64: true }],
  ])("if another entry %s", (_, other) => expectOnlyTextToChange({ other }));

  test.each([
    ["has a date, a mode, an extra field and a comment", DETAILS],
    ["has a UTF-8 name without the flag", { name: "data/a/function/дом.mcfunction" }],
    ["is stored", { method: 0 }],
    ["has a data descriptor", { descriptor: true }],
    ["has zip64 sizes", { zip64: true, extra: EXTRA }],
    ["has zip64 sizes in a data descriptor", { zip64: true, descriptor: true }],
  ])("if the migrated entry %s", (_, migrated) => expectOnlyTextToChange({ migrated }));

  test.each([0, 100])("if the migrated entry declares the size %i, and its text comes later", (size) => {
    expectOnlyTextToChange({ migrated: { text: BODY + OLD, size }, text: BODY + NEW });
  });

  test.each([
    ["counts too few entries", { count: 1 }],
    ["counts too many entries", { count: 9 }],
    ["has a comment", { comment: "Made for the lobby" }],
    ["has the signature of its end in its comment", { comment: `PK\x05\x06${"x".repeat(30)}` }],
    ["has bytes before its first entry", { prefix: "#!/bin/sh\nexit\n" }],
    ["has bytes after its end", { suffix: "\0\0\0" }],
    ["has zip64 records", { zip64: true }],
    ["lists its entries in another order than they have", { reversed: true }],
  ])("if the zip file %s", (_, archive) => expectOnlyTextToChange({ archive }));

  test("in several entries that grow and shrink", () => {
    const entries = ["a", "b", "c"].map((name, index) => ({
      name: `data/a/function/${name}.mcfunction`,
      text: [OLD.repeat(9), BODY, `give @s bow[custom_name='"A"']\n${OLD}`][index],
      method: index === 0 ? 0 : 8,
    }));
    const output = Buffer.from(migrate(zipOf([...entries, META])).at(-1).output);
    const written = entries.map((entry) => ({ ...entry, ...entryOf(output, entry.name) }));
    expect(written.map(({ text }) => text)).toEqual([NEW.repeat(9), BODY, `give @s bow[custom_name="A"]\n${NEW}`]);
    expect(output).toEqual(zipOf([...written, META]));
  });
});

test("names are read as UTF-8, with the flag or without, and others are kept apart", () => {
  const others = [
    { name: "é.txt" },
    { name: "ü.txt", flags: 0x800 },
    ...[0xe0, 0xe1].map((byte) => ({ name: [byte] })),
  ];
  expect(check(zipOf([META, ...others])).map(({ path }) => path.slice("p.zip/".length))).toEqual([
    ...["pack.mcmeta", "é.txt", "ü.txt", "à", "á"],
    "",
  ]);
});

describe("a zip file is refused, by check too,", () => {
  const deflated = deflateRawSync(BODY);
  test.each([
    ["is encrypted", { flags: 1 }, "is encrypted"],
    ["is encrypted and stored", { name: "notes.txt", flags: 1, method: 0, size: 11 }, "is encrypted"],
    ["is cut", { data: deflated.subarray(0, 100) }, "is damaged"],
    ["is no deflate stream", { data: Buffer.from([7, 7, 7]) }, "is damaged"],
    ["has much else after its stream", { data: Buffer.concat([deflated, Buffer.alloc(2 ** 18)]) }, "other bytes"],
    ["declares too long a length", { compressedSize: 2 ** 20 }, "longer than the zip file"],
    ["points at no header", { offset: 5 }, "has no header"],
    ["has an unknown method", { method: 12 }, "method 12"],
  ])("if an entry %s", (_, damage, cause) => {
    const entry = { ...OTHER, ...damage };
    const bytes = zipOf([META, MIGRATED, entry]);
    const inFolder = [...checkFiles([{ path: "p.zip", read: () => bytes }])];
    for (const results of [migrate(bytes), check(bytes), inFolder]) {
      expect(results).toEqual([{ path: "p.zip", kind: "zip", findings: [], changed: 0, error: expect.anything() }]);
      expect(results[0].error).toMatchObject({ code: "file/syntax", reason: expect.stringContaining(cause) });
      expect(results[0].error.reason).toContain(entry.name);
    }
  });

  test("if it really unpacks to more than the limit, whatever it declares", () => {
    const mebibyte = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: constants.Z_FULL_FLUSH });
    const data = Buffer.concat([...Array(257).fill(mebibyte), deflateRawSync("")]);
    const [{ error }] = check(zipOf([META, { name: "zeros.bin", data, size: 10 }]));
    expect([error.code, error.reason]).toEqual(["limit/file", "it unpacks to more than 256 MiB"]);
  });
});

describe.each([
  ["has a wrong checksum", { sum: 1 }, "does not match its checksum"],
  ["is stored and declares too short a length", { method: 0, compressedSize: 100 }, "does not match its checksum"],
  ["has the name of another", { ...MIGRATED }, "is there twice"],
  ["is damaged, but not loaded", { name: "notes.txt", data: Buffer.from([7, 7, 7]) }, "is damaged"],
  ["has no header, but is not loaded", { name: "notes.txt", offset: 5 }, "has no header"],
])("the game loads a pack with an entry that %s", (_, flaw, cause) => {
  const bytes = zipOf([META, MIGRATED, { ...OTHER, ...flaw }]);

  test("so it gets one warning where nothing has to change", () => {
    const finding = { severity: "warning", code: "file/syntax", message: expect.stringContaining(cause) };
    const unchanged = [...migrateFiles(named(bytes), { version: "1.21.4" })];
    for (const results of [check(bytes), check(bytes, { fix: true }), unchanged]) {
      expect(results.flatMap(({ findings }) => findings)).toMatchObject([finding]);
      expect(results.filter(({ error, output }) => error ?? output)).toEqual([]);
    }
  });

  test("so its functions are checked", () => {
    const [, home] = check(bytes, { version: "1.21.5" });
    expect(home).toMatchObject({ path: `p.zip/${MIGRATED.name}`, findings: [{ severity: "error" }] });
  });

  test("but a change is refused", () => {
    const error = expect.objectContaining({ code: "file/syntax", reason: expect.stringContaining(cause) });
    const fixable = zipOf([META, MIGRATED, GARBLED, { ...OTHER, ...flaw }]);
    for (const results of [migrate(bytes), check(fixable, { fix: true })])
      expect(results).toEqual([{ path: "p.zip", kind: "zip", findings: [], changed: 0, error }]);
  });
});

test("of two entries with one name, the later is checked", () => {
  const errorsIn = (...texts) => {
    const bytes = zipOf([META, ...texts.map((text) => ({ ...MIGRATED, text }))]);
    return check(bytes, { version: "1.21.5" })[1].findings.length;
  };
  expect([errorsIn(OLD, NEW), errorsIn(NEW, OLD)]).toEqual([0, 1]);
});

test("one warning counts all the wrong checksums", () => {
  const bytes = zipOf([META, MIGRATED, OTHER].map((entry) => ({ ...entry, sum: 0 })));
  expect(check(bytes).at(-1).findings).toMatchObject([{ message: expect.stringContaining("(and 2 more)") }]);
});

test.each([
  ["a wrong checksum is a warning", { sum: 1 }, { findings: [{ severity: "warning" }] }],
  ["damaged data is an error", { data: Buffer.from([7, 7, 7]) }, { error: { code: "file/syntax" } }],
])("in a resource pack, %s only if it is named", (_, damage, whenNamed) => {
  const bytes = zipOf([META, { name: "assets/a/models/b.json", text: "{}", ...damage }]);
  expect(check(bytes).at(-1)).toMatchObject(whenNamed);
  expect([...checkFiles([{ path: "p.zip", read: () => bytes }])]).toEqual([
    { path: "p.zip", kind: "zip", findings: [], changed: 0, passedOver: "a resource pack that cannot be unpacked" },
  ]);
});

test("entries that share their bytes are checked, but not changed", () => {
  const bytes = zipOf([MIGRATED, { ...MIGRATED, name: OTHER.name, offset: 0 }, META]);
  expect(check(bytes, { version: "1.21.5" }).map(({ findings }) => findings.length)).toEqual([1, 1, 0, 0]);
  expect(migrate(bytes).map(({ error }) => error.code)).toEqual(["file/unsafe"]);
  expect(check(bytes, { fix: true }).filter(({ error }) => error)).toEqual([]);
});

test("after damage to any byte, a zip file is refused, passed over, or migrated to one that can be read", () => {
  const entries = [META, { ...MIGRATED, descriptor: true }, { ...OTHER, text: "say hi", zip64: true }];
  const sound = zipOf(entries, { zip64: true });
  const staysReadable = fc.property(fc.nat(sound.length - 1), fc.nat(255), (at, value) => {
    const { output } = migrate(Buffer.from(sound).fill(value, at, at + 1)).at(-1);
    if (output) expect(migrate(output).at(-1)).toEqual({ path: "p.zip", kind: "zip", findings: [], changed: 0 });
  });
  fc.assert(staysReadable, { seed: 1, numRuns: 300 });
});

describe("a zip file inside another", () => {
  const inner = (entries, more) => ({ name: "World/datapacks/inner.zip", text: zipOf(entries), ...more });
  const warnings = (results) => results.flatMap(({ path, findings }) => findings.map(({ code }) => [path, code]));
  const NAMED = [["p.zip/World/datapacks/inner.zip", "file/not-read"]];

  test.each([
    ["beside a pack", [META, MIGRATED, inner([META, MIGRATED])]],
    ["in a zip file that is no pack", [inner([META, MIGRATED])]],
    ["if it holds a third", [inner([inner([META, MIGRATED])])]],
    ["if it cannot be unpacked", [inner([], { flags: 1 })]],
  ])("is named %s", (_, entries) => {
    expect([warnings(migrate(zipOf(entries))), warnings(check(zipOf(entries)))]).toEqual([NAMED, NAMED]);
  });

  test.each([
    ["a resource pack", inner([META, { name: "assets/a/lang/en_us.json", text: "{}" }])],
    ["no pack", inner([{ name: "data/scoreboard.dat" }])],
    ["no zip file", inner([], { text: "words" })],
  ])("is only counted if it is %s", (_, entry) => {
    expect(check(zipOf([META, entry]))[1]).toMatchObject({ findings: [], passedOver: "a zip file inside another" });
  });

  test("is not named if the project file ignores it, or turns the warning off", () => {
    const bytes = zipOf([META, inner([META, MIGRATED])]);
    for (const project of ['ignore: "**/inner.zip"', "rules: { file/not-read: off }"])
      expect(warnings(check(bytes, { project }))).toEqual([]);
  });

  test("stays as it is", () => expectOnlyTextToChange({ other: inner([META, { ...MIGRATED, name: "data/b.txt" }]) }));
});
