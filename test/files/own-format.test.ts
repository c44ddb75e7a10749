import { createInksac, join, literal, walk } from "inksac";
import { checkFile, migrateFile } from "inksac/files";
import { expect, test } from "vitest";

/** `*bold*`, defined with the public API alone. */
const stars = {
  name: "stars",
  read(input, _, context) {
    const [pieces, start] = [input.split("*"), input.lastIndexOf("*")];
    if (pieces.length % 2 === 0) context.fail("stars/unclosed", "this * is never closed", { start, end: start + 1 });
    return join(pieces.map((text, index) => literal(text, index % 2 === 1 ? { bold: true } : {})));
  },
  write(component, _, context) {
    return Array.from(walk(component), ({ component: { text }, style }) => {
      if (style.color) context.lose("color", "stars has no colours");
      return text && style.bold ? `*${text}*` : text;
    }).join("");
  },
  syntax: (input) => Array.from(input.matchAll(/\*/g), ({ index }) => ({ kind: "tag", start: index, end: index + 1 })),
};
const options = { type: "yaml", formats: [stars] };

test("a YAML file is migrated from and to a dialect of one's own", () => {
  const yaml = "hi: Hello *%name%* # note\ncount: 3\n";
  const { output } = migrateFile(yaml, { ...options, from: "stars", to: "minimessage" });
  expect(output).toBe("hi: Hello <bold>%name%</bold> # note\ncount: 3\n");
  expect(migrateFile(output, { ...options, from: "minimessage", to: "stars" }).output).toBe(yaml);
  expect(migrateFile("a: <red>b", { ...options, from: "minimessage", to: "stars" })).toMatchObject({
    changed: 0,
    findings: [{ code: "loss/color" }],
  });
});

test.each(["stars", "auto"])("it is checked, from %s", (from) => {
  expect(checkFile("a: Hi *you*\nb: Hi *you\nc: So *long*\n", { ...options, from })).toMatchObject([
    { code: "stars/unclosed", key: "b", line: 2, column: 7 },
  ]);
});

test("it is detected", () => expect(createInksac({ formats: [stars] }).detectFormat("a *b*").format).toBe("stars"));
