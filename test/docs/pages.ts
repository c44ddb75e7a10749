import { readdirSync, readFileSync } from "node:fs";

export const read = (path) => readFileSync(path, "utf8");

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
export const SOURCES = readdirSync("src", { recursive: true })
  .filter((name) => name.endsWith(".ts"))
  .map((name) => `src/${name}`);

/** The fenced blocks of one language, in pages and in doc comments. */
export function blocksOf(language, paths) {
  return paths.flatMap((path) => {
    const text = path.endsWith(".ts") ? read(path).replace(/^ *\* ?/gm, "") : read(path);
    return Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm")), ([, code], index) => ({
      name: `${path} ${index + 1}`,
      code,
    }));
  });
}

/** The cells of the first table after a heading, with its header first. */
export function tableAfter(path, heading) {
  const [table] = /(?:^\|.*\n)+/m.exec(read(path).split(`${heading}\n`)[1]);
  return table
    .trim()
    .split("\n")
    .toSpliced(1, 1)
    .map((row) =>
      row
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
}
