import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { CLI, folderWith, inksac } from "./run.js";

const TO_JSON = "convert --from minimessage --to json";

test("reads --text, a file or standard input, without one final line break", () => {
  const cwd = folderWith({ "a.txt": "<red>a\r\n\r\n" });
  expect(inksac(`${TO_JSON} --text <red>a`)).toMatchObject({ status: 0, out: '{"text":"a","color":"red"}\n', err: "" });
  expect(inksac(`${TO_JSON} a.txt`, { cwd }).out).toBe('{"text":"a\\n","color":"red"}\n');
  expect(inksac(TO_JSON, { input: "a\n" }).out).toBe('"a"\n');
});

test("warnings are code frames on standard error", () => {
  expect(inksac(TO_JSON, { input: "a\nb <nope>" })).toMatchObject({
    status: 0,
    err: '<stdin>:2:3: warning: "<nope>" is shown as text: there is no such tag [minimessage/unknown-tag]\n2 | b <nope>\n  |   ^^^^^^\n',
  });
});

test.each([
  [1, "convert --from allay --to json --text [a", "allay/syntax"],
  [1, `${TO_JSON} missing.txt`, "no such file"],
  [1, `${TO_JSON} --limit input=1 --text ab`, "limit/input"],
  [1, "convert --from auto --to json --text <green>a&eb", "minimessage or ampersand"],
  [1, "convert --from nbt --to json --text 0a0", "hex"],
  [2, "convert --from xml --to json", "minimessage"],
  [2, "convert --from plain", "--to"],
  [2, "convert --to json", "--from"],
  [2, `${TO_JSON} --game-version 1.7`, "version/unknown"],
  [2, "convert --from plain --to nbt --game-version 1.20", "1.20.3"],
  [2, `${TO_JSON} --text a b.txt`, "not both"],
  [2, `${TO_JSON} --encoding klingon`, "encoding"],
  [2, "frobnicate", "unknown command"],
])("exits with %i for %s", (status, args, words) => {
  const result = inksac(args);
  expect(result).toMatchObject({ status, out: "", err: expect.stringContaining(words) });
  expect(result.err).not.toMatch(/\n\s+at /);
});

test("a loss is printed however many warnings come before it", () => {
  const { err } = inksac("convert --from minimessage --to plain", { input: `${"<x>".repeat(150)}<red>a` });
  expect(err).toMatch(/loss\/color[^]*and 50 more/);
});

test("formats are listed, and help has examples", () => {
  expect(inksac("formats").out).toMatch(/^nbt +read, write[^]*^html +write/m);
  for (const args of ["--help", "convert --help", "migrate --help", "check --help"])
    expect(inksac(args)).toMatchObject({ status: 0, out: expect.stringContaining("Examples:") });
});

test("NBT goes raw to a pipe, and is read raw or as hex", () => {
  const { bytes } = inksac("convert --from plain --to nbt --text hi");
  expect(bytes.toString("hex")).toBe("0800026869");
  for (const [from, input] of [
    ["nbt", bytes],
    ["auto", bytes],
    ["nbt", "08 0002 6869\n"],
  ])
    expect(inksac(`convert --from ${from} --to plain`, { input }).out).toBe("hi\n");
});

test("--frame and --scale shape a picture, and --tooltips styles a hover", () => {
  const picture = inksac("convert --from plain --to svg --frame sign --scale 3 --text Hi").out;
  expect(picture).toMatch(/^<svg [^>]*width="288" height="144".*<title>Hi<\/title>/);
  const page = inksac("convert --from minimessage --to html --tooltips styled --text <hover:show_text:a>b").out;
  expect(page).toContain('class="mc-tooltip"');
});

test("--center and --wrap follow --frame", () => {
  const picture = (flags) => inksac(`convert --from plain --to svg ${flags}`, { input: "one two\nsix ten" }).out;
  expect(picture("--frame book --center")).toBe(picture("--frame book --center 114"));
  expect(picture("--frame tooltip --wrap 20")).toContain("<title>one two&#10;six&#10;ten</title>");
});

describe.runIf(process.platform === "linux")("on a terminal", () => {
  const onTerminal = (args, env) =>
    spawnSync("script", ["-qec", `"${process.execPath}" "${CLI}" ${args}`, "/dev/null"], {
      encoding: "utf8",
      env: { ...process.env, TERM: "xterm", NO_COLOR: "", ...env },
    }).stdout;

  test("NBT is hex", () => expect(onTerminal("convert --from plain --to nbt --text hi")).toBe("0800026869\r\n"));

  test("colour honours NO_COLOR", () => {
    const args = "convert --from minimessage --to ansi --text '<red><x>'";
    expect(onTerminal(args)).toMatch(/\[1;33mwarning[^]*38;2;255;85;85/);
    expect(onTerminal(args, { NO_COLOR: "1" })).not.toContain("\x1b");
  });

  test("a closed pipe ends quietly", () => {
    const cwd = folderWith({ "many.txt": "<red>a\n".repeat(200_000) });
    const script = `set -o pipefail; "${process.execPath}" "${CLI}" ${TO_JSON} --lines many.txt | head -n 1`;
    expect(spawnSync("bash", ["-c", script], { cwd, encoding: "utf8" })).toMatchObject({
      status: 0,
      stderr: "",
      stdout: '{"text":"a","color":"red"}\n',
    });
  });
});

test("takes a language, placeholders, a guessed format and a command to wrap in", () => {
  const cwd = folderWith({ "de.lang": "hi=Hallo %s", "en.json": '{"hi": "Hi %s", "bye": "Bye"}' });
  expect(
    inksac(
      "convert -f minimessage -t plain --lang de.lang --lang en.json --set n=<b> --text <lang:hi:'<n>'><lang:bye>",
      { cwd },
    ).out,
  ).toBe("Hallo <b>Bye\n");
  expect(inksac("convert -f auto --as tellraw -g 1.20 --target Ana --text &6Hi").out).toBe(
    'tellraw Ana {"text":"Hi","color":"gold"}\n',
  );
});

describe.each(["", " --lines"])("files as people save them%s", (flag) => {
  const text = "§cé\r\n";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`), ""],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le"), ""],
    ["UTF-16BE without a mark", Buffer.from(text, "utf16le").swap16(), ""],
    ["a carriage return alone", "§cé\r", ""],
    ["an escaped §", "\\u00A7cé", ""],
    ["Latin-1", Buffer.from(text, "latin1"), expect.stringContaining("--encoding")],
  ])("%s", (_, input, err) =>
    expect(inksac(`convert -f section -t minimessage${flag}`, { input })).toMatchObject({ out: "<red>é\n", err }),
  );
});

describe("--lines", () => {
  test("reports a bad line by its number, and keeps the output aligned", () => {
    const { status, out, err } = inksac("convert -f json -t minimessage --lines", { input: '"a\\nb"\n{\n\n"c"' });
    expect([status, out]).toEqual([1, "a<newline>b\n\n\nc\n"]);
    expect(err).toMatch(/^<stdin>:2:2: error[^]*4 lines: 1 refused/);
  });

  test("escapes a line break that the format cannot, and says so", () => {
    expect(inksac("convert -f minimessage -t plain --lines", { input: "a<br>b" })).toMatchObject({
      out: "a\\nb\n",
      err: expect.stringContaining("loss/text"),
    });
  });

  test("takes old Mac line ends", () =>
    expect(inksac("convert -f plain -t json --lines", { input: "a\rbc\r" }).out).toBe('"a"\n"bc"\n'));

  test("passes over a line that is too long", () => {
    const input = `a\n${"x".repeat(500_000)}\nb\n`;
    expect(inksac("convert -f plain -t nbt --lines --limit input=100", { input })).toMatchObject({
      status: 1,
      out: "08000161\n\n08000162\n",
    });
  });
});

describe("text that fits", () => {
  const words = (count) => "word ".repeat(count).trim();

  test("placeholders are filled before a line is centred, and in clicks too", () => {
    expect(inksac("convert -f plain -t plain --center 30 --set n=WWW --text {n}").out).toMatch(/^ WWW\n$/);
    expect(inksac("convert -f minimessage -t allay --set n=Bo --text <click:run_command:/{n}>a").out).toBe(
      '[a](run="/Bo")\n',
    );
  });

  test.each([
    ["sign", 6],
    ["motd", 40],
    ["book", 80],
  ])("--as %s says which part the game would hide", (kind, count) => {
    const { err } = inksac(`convert -f plain --as ${kind}`, { input: `${words(count - 1)} end` });
    expect(err).toMatch(/hides "word.*\[layout\/hidden\]/);
  });

  test("--as book --wrap makes its own pages", () => {
    const { out, err } = inksac("convert -f plain --as book --wrap", { input: words(80) });
    expect([out.match(/"word/g).length, err.includes("layout/hidden")]).toEqual([2, false]);
  });

  test("--as item --wrap breaks the lore, and never the name", () => {
    const { out } = inksac("convert -f plain --as item --wrap 30", { input: "long name\nword word" });
    expect(out).toBe('give @p stone[custom_name="long name",lore=["word","word"]]\n');
  });

  test("check looks at the motd= line and at signs", () => {
    const cwd = folderWith({
      "server.properties": `motd=${words(40)}\n`,
      "a.mcfunction": `setblock ~ ~ ~ oak_sign{front_text:{messages:["${words(6)}","","",""]}}\n`,
    });
    expect(inksac("check -g 1.21.5 .", { cwd }).out.match(/layout\/hidden/g)).toHaveLength(2);
  });
});
