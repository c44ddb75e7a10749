import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { folderWith, inksac } from "../cli/run.js";
import { SAMPLES } from "../files/samples.js";
import { openForEachTest, page, photograph, textOf } from "./page.js";

openForEachTest();

const downloadButton = () => page.getByRole("button", { name: "Download the result" });

async function pick(label, path) {
  await page.getByRole("button", { name: "Files", exact: true }).click();
  await page.getByLabel(label).setInputFiles(path);
}

async function downloaded(start = () => downloadButton().click()) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return readFileSync(await download.path());
}

test("a folder of 500 files is migrated and downloaded, with the bytes that the command line gives", async () => {
  const files = {
    "plugins/A/latin.properties": Buffer.from("a=&cCaf\xe9\r\n", "latin1"),
    "plugins/A/wide.yml": Buffer.from(`\ufeff${SAMPLES.yaml}`, "utf16le"),
    "plugins/A/config.yml": "password: 'Xk7&d9Qz'\nhello: '&aHi'\n",
    "plugins/A/.hidden.yml": SAMPLES.yaml,
    ...Object.fromEntries(Array.from({ length: 496 }, (_, index) => [`plugins/B/${index}.yml`, SAMPLES.yaml])),
  };
  const cwd = folderWith(files);
  await pick("Pick a folder", join(cwd, "plugins"));
  const entries = unzipSync(await downloaded());
  await textOf("#files-summary").toMatch(/in 499 of 499 files.*Values left: 1 \(migrate\/doubt\).*1 \(hidden/);
  await page.locator("#files-results summary").first().click();
  await photograph("files");

  expect(inksac("migrate --from auto --to minimessage --write plugins", { cwd }).status).toBe(0);
  const changed = Object.keys(files).filter((path) => !readFileSync(join(cwd, path)).equals(Buffer.from(files[path])));
  expect(Object.keys(entries).sort()).toEqual(changed.sort());
  expect(changed.filter((path) => !readFileSync(join(cwd, path)).equals(entries[path]))).toEqual([]);
});

test("a dropped pack in a zip file comes back as the command line writes it", async () => {
  const pack = {
    "pack.mcmeta": '{"pack":{"pack_format":61,"description":""}}',
    "data/a/function/b.mcfunction": SAMPLES.mcfunction,
  };
  const bytes = zipSync(Object.fromEntries(Object.entries(pack).map(([path, text]) => [path, Buffer.from(text)])));
  const dataTransfer = await page.evaluateHandle(
    (numbers) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(numbers)], "pack.zip"));
      return data;
    },
    [...bytes],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
  const result = await downloaded();
  const cwd = folderWith({ "pack.zip": bytes });
  expect(inksac("migrate --game-version 26.3 --write pack.zip", { cwd }).err).toMatch(/[1-9] values changed/);
  expect(result.equals(readFileSync(join(cwd, "pack.zip")))).toBe(true);
});

test("pasted text shows its diff as text, and a change is unticked by keyboard", async () => {
  await page.getByRole("button", { name: "Files", exact: true }).press("Enter");
  await page.getByText("Or paste").press("Enter");
  await page.getByLabel("The file's text").fill("a: '&cOne <img src=x>'\nb: '&9Two'\n");
  await page.getByRole("button", { name: "Read it" }).press("Enter");
  await page.locator("#files-results summary").press("Enter");
  await textOf("#files-results ins").toBe("<red>One <img src=x>");
  await page.getByLabel("Change line 1, a").press("Space");
  expect(String(await downloaded(() => downloadButton().press("Enter")))).toBe(
    "a: '&cOne <img src=x>'\nb: '<blue>Two'\n",
  );
});

test("check shows each file's findings, and a wrong option is explained", async () => {
  await pick("Pick files", join(folderWith({ "a.yml": "a: <red>One\nb: <gren>Two\n" }), "a.yml"));
  await page.getByLabel("Job").selectOption("check");
  await textOf("#files-summary").toContain("1 file checked; 1 error");
  await page.locator("#files-results summary").click();
  await textOf("#files-results li").toContain('line 2: there is no tag "gren"');
  await page.getByLabel("Encoding").fill("klingon");
  await page.keyboard.press("Tab");
  await textOf("#files-summary").toContain("klingon");
});

test("a file in a code page is refused until that is named, and comes back in it", async () => {
  const saved = (code) => iconv.encode(`a: '${code}サーバーへようこそ。ルールを読んでください'\n`, "shift_jis");
  await pick("Pick files", join(folderWith({ "a.yml": saved("&c") }), "a.yml"));
  await page.locator("#files-results summary").click();
  await textOf("#files-results li").toContain("probably shift_jis");
  await page.getByLabel("Encoding").fill("shift_jis");
  await page.keyboard.press("Tab");
  expect(await downloaded()).toEqual(saved("<red>"));
});
