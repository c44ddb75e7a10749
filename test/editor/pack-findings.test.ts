import { openDocument } from "inksac/editor";
import { checkFiles } from "inksac/files";
import { describe, expect, it } from "vitest";
import { inputs, mcmeta, migratePack } from "../files/packs/run-pack.js";
import { cut, edited, FUNCTION, NEW, OLD, openFunction, openIn, upgradesAt } from "./open-pack.js";

const OLD_CLICK = 'tellraw @a {"text":"Go","clickEvent":{"action":"run_command","value":"/go"}}';
const NEW_CLICK = 'tellraw @a {text:"Go",click_event:{action:"run_command",command:"/go"}}';
const STORE = `data modify storage a:b name set value '{"text":"Bob"}'`;
const USE = 'tellraw @a {"nbt":"name","storage":"a:b","interpret":true}';
const OTHER = "data/a/function/other.mcfunction";
const BOTH_SIDES = JSON.stringify({ pack: { pack_format: OLD, supported_formats: [OLD, NEW], description: "A" } });

const codesOf = (document) => document.findings().map(({ code }) => code);

describe("the findings of a pack's file", () => {
  const overlays = { entries: [{ directory: "new", formats: [NEW, NEW] }] };

  it.each([
    ["old text under a new number", { "pack.mcmeta": mcmeta(NEW), [FUNCTION]: `${OLD_CLICK}\n${OLD_CLICK}` }],
    ["a shared file", { "pack.mcmeta": BOTH_SIDES, [FUNCTION]: OLD_CLICK }],
    ["an overlay", { "pack.mcmeta": mcmeta(OLD, { overlays }), [FUNCTION]: OLD_CLICK, [`new/${FUNCTION}`]: OLD_CLICK }],
    ["a rule", { "inksac.yml": "rules:\n  check/outdated: warning\n", [FUNCTION]: OLD_CLICK }],
    [
      "a declared path",
      {
        "inksac.yml": 'game-version: "1.21.5"\ntext-paths: ["a:b name"]\n',
        "pack.mcmeta": mcmeta(OLD),
        [FUNCTION]: STORE,
      },
    ],
    ["a use in another file", { [FUNCTION]: STORE, [OTHER]: USE }],
    [
      "a JSON file",
      {
        "pack.mcmeta": mcmeta(NEW),
        "data/a/recipe/r.json": JSON.stringify({ result: { components: { custom_name: '{"text":"a"}' } } }),
      },
    ],
  ])("are those of checkFiles for %s", (_, files) => {
    const results = [...checkFiles(inputs(files))];
    expect(results.flatMap(({ findings }) => findings)).not.toEqual([]);
    for (const { path, findings } of results) expect(openIn(files, path).findings()).toEqual(findings);
  });

  it("are listed however many files have them", () => {
    const paths = Array.from({ length: 8 }, (_, index) => `data/a/function/f${index}.mcfunction`);
    const files = inputs({ "pack.mcmeta": BOTH_SIDES, ...Object.fromEntries(paths.map((path) => [path, OLD_CLICK])) });
    expect([...checkFiles(files)].at(-1).findings).toEqual([]);
    for (const path of paths) expect(codesOf(openDocument(OLD_CLICK, { path, files }))).toEqual(["check/outdated"]);
  });

  it("keep a doubt that is said once for a pack while its command is edited", () => {
    const store = (text) => `data modify storage a:b title set value {text:"${text}",color:"red"}`;
    const document = openFunction(store("a"), NEW, { version: "1.21.4" });
    expect(codesOf(document)).toEqual(["migrate/unsafe"]);
    document.update(store("ab"));
    expect(codesOf(document)).toEqual(["migrate/unsafe"]);
  });

  it("follow the pack of a file that is not saved yet", () => {
    const codesIn = (format) =>
      codesOf(openDocument(OLD_CLICK, { path: FUNCTION, files: inputs({ "pack.mcmeta": mcmeta(format) }) }));
    expect(codesIn(OLD)).toEqual([]);
    expect(codesIn(NEW)).toEqual(["check/outdated"]);
  });

  it("follow the unsaved format of pack.mcmeta, even if it is listed as context", () => {
    const saved = { "pack.mcmeta": mcmeta(OLD), [FUNCTION]: `${OLD_CLICK}\n${OLD_CLICK}` };
    const files = inputs(saved).map((file) => ({ ...file, role: "context" }));
    const document = openDocument(mcmeta(OLD), { path: "pack.mcmeta", files });
    expect(codesOf(document)).toEqual([]);
    document.update(mcmeta(NEW));
    expect(codesOf(document)).toEqual(["migrate/older-text"]);
  });

  it("count the open text's own uses of a storage, and not those that it has lost", () => {
    const document = openFunction(`${STORE}\n${USE}`, OLD, { version: "1.21.5" });
    expect(codesOf(document)).toEqual(["check/outdated"]);
    document.update(STORE);
    expect(codesOf(document)).toEqual(["migrate/unsafe"]);
    document.update(`${USE}\n${STORE}`);
    expect(codesOf(document)).toEqual(["check/outdated"]);
  });

  it("depend on the options of each document that shares a list", () => {
    const files = inputs({ "pack.mcmeta": mcmeta(OLD), [FUNCTION]: OLD_CLICK });
    const codesWith = (options) => codesOf(openDocument(OLD_CLICK, { path: FUNCTION, files, ...options }));
    expect(codesWith({})).toEqual([]);
    expect(codesWith({ version: "1.21.5" })).toEqual(["check/outdated"]);
    expect(codesWith({ project: 'game-version: "1.21.5"' })).toEqual(["check/outdated"]);
    expect(() => codesWith({ version: "soon" })).toThrow(/soon/);
  });
});

describe("the saved files of a pack", () => {
  function countingReads(contents) {
    const reads = [];
    const files = inputs(contents).map(({ path, read }) => ({ path, read: () => (reads.push(path), read()) }));
    return { files, reads };
  }

  it("are read for the first document, and neither for an edit nor for another document", () => {
    const { files, reads } = countingReads({ "pack.mcmeta": mcmeta(OLD), [FUNCTION]: STORE, [OTHER]: USE });
    const open = (text, path) => openDocument(text, { path, files, version: "1.21.5" });
    const document = open(STORE, FUNCTION);
    expect(codesOf(document)).toEqual(["check/outdated"]);
    reads.length = 0;
    document.update(`${STORE}\n${USE.replace("name", "title")}`);
    expect(codesOf(document)).toEqual(["check/outdated"]);
    expect(codesOf(open(USE, OTHER))).toEqual([]);
    expect(reads).toEqual([]);
    expect(codesOf(open(STORE, "data/a/function/new.mcfunction"))).toEqual(["check/outdated"]);
    expect(reads).not.toContain(OTHER);
  });

  it("are not surveyed for a file that stores nothing", () => {
    const { files, reads } = countingReads({ "pack.mcmeta": mcmeta(OLD), [FUNCTION]: OLD_CLICK, [OTHER]: USE });
    expect(openDocument(OLD_CLICK, { path: FUNCTION, files }).findings()).toEqual([]);
    expect(reads).toEqual(["pack.mcmeta"]);
  });
});

describe("an upgrade", () => {
  it("rewrites one command or all, and names the findings that it puts right", () => {
    const text = `${OLD_CLICK}\nsay hi\n${OLD_CLICK}\n`;
    const document = openFunction(text, OLD, { version: "1.21.5" });
    const [one, all] = upgradesAt(document, 2);
    expect([one.title, all.title]).toEqual([
      "Upgrade this command for 1.21.5",
      "Upgrade all 2 commands of this file for 1.21.5",
    ]);
    expect(edited(text, one.edits)).toBe(`${NEW_CLICK}\nsay hi\n${OLD_CLICK}\n`);
    expect(edited(text, all.edits)).toBe(`${NEW_CLICK}\nsay hi\n${NEW_CLICK}\n`);
    expect(one.findings).toEqual(document.findings().slice(0, 1));
    expect(all.findings).toEqual(document.findings());
    expect(upgradesAt(document, text.indexOf("hi"))).toEqual([]);
    expect(upgradesAt(document, 0, text.length).map(({ title }) => title)).toEqual([
      "Upgrade these 2 commands for 1.21.5",
    ]);
  });

  it("counts a byte-order mark", () => {
    const text = `\ufeffsay hi\n${OLD_CLICK}`;
    const document = openFunction(text, OLD, { version: "1.21.5" });
    const [upgrade] = upgradesAt(document, text.indexOf("tellraw"));
    expect(edited(text, upgrade.edits)).toBe(`\ufeffsay hi\n${NEW_CLICK}`);
    expect(upgrade.findings.map(({ span }) => cut(text, span))).toEqual(["clickEvent"]);
    expect(upgradesAt(document, text.indexOf("\n"))).toEqual([]);
  });

  it("is for the release that pack.mcmeta claims", () => {
    expect(upgradesAt(openFunction(OLD_CLICK, NEW), 0)[0].title).toBe("Upgrade this command for 1.21.5");
    expect(upgradesAt(openFunction(OLD_CLICK, OLD), 0)).toEqual([]);
    const [down] = upgradesAt(openFunction(NEW_CLICK, OLD), 0);
    expect(down.title).toBe("Rewrite this command for 1.21.4");
    expect(edited(NEW_CLICK, down.edits)).toBe(OLD_CLICK);
  });

  it("rewrites one text of a JSON file as migrate does", () => {
    const path = "data/a/recipe/r.json";
    const text = JSON.stringify({ result: { components: { custom_name: '{"text":"a"}', lore: ['"b"'] } } }, null, 2);
    const files = { "pack.mcmeta": mcmeta(OLD), [path]: text };
    const [one, all] = upgradesAt(openIn(files, path, { version: "1.21.5" }), text.indexOf("text"));
    expect(one.title).toBe("Upgrade this text for 1.21.5");
    expect(one.edits.map((edit) => cut(text, edit))).toEqual(['"{\\"text\\":\\"a\\"}"']);
    expect(edited(text, all.edits)).toBe(migratePack(files, "1.21.5").files[path]);
  });

  it.each([
    ["a file that older releases read too", BOTH_SIDES, OLD_CLICK],
    ["a loss", mcmeta(NEW), 'tellraw @a {"text":"a","clickEvent":{"action":"open_url","value":"no link"}}'],
    ["a value whose use is not known", mcmeta(NEW), STORE],
  ])("is not offered for %s", (_, metadata, text) => {
    const files = { "pack.mcmeta": metadata, [FUNCTION]: text };
    expect(migratePack(files, "1.21.5").files[FUNCTION]).toBe(text);
    expect(upgradesAt(openIn(files, FUNCTION), 0, text.length)).toEqual([]);
  });
});
