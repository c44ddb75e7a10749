import { checkFile, checkFiles } from "inksac/files";
import { expect } from "vitest";

/** A YAML file with a key for each message. */
export const yamlOf = (messages) =>
  Object.entries(messages)
    .map(
      ([key, message]) =>
        `${Array.isArray(messages) ? `message-${"abcdefghijklmnop"[key]}` : key}: ${JSON.stringify(message)}\n`,
    )
    .join("");

/** The findings for one message, or for a file of several. */
export const check = (messages, options = {}) =>
  checkFile(yamlOf(typeof messages === "string" ? [messages] : messages), { type: "yaml", ...options });

const inputsOf = (files) =>
  Object.entries(files).map(([path, text]) => ({ path, read: () => new TextEncoder().encode(text) }));

/** The findings of some files, each with its `path`. */
export const checkAll = (files, options = {}) =>
  [...checkFiles(inputsOf(files), options)].flatMap(({ path, findings, error }) => {
    if (error) throw error;
    return findings.map((finding) => ({ ...finding, path }));
  });

export const checkTranslation = (original, translation) =>
  checkAll({ "messages_en.yml": yamlOf(original), "messages_de.yml": yamlOf(translation) });

/** A text with the fixes of its findings made. */
export function fixed(text, findings) {
  const edits = findings.flatMap(({ fixes }) => fixes?.[0].edits ?? []).sort((a, b) => b.start - a.start);
  return edits.reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** What the fixes make of the only message of a file. */
export const fixedMessage = (message, findings) => JSON.parse(fixed(yamlOf([message]), findings).replace(/^\S+ /, ""));

export const MINIMESSAGE = { from: "minimessage" };
export const AMPERSAND = { from: "ampersand" };

/** Expects one finding, with some words in its message, whose fix gives `after`. Without `after` it has no fix. */
export function expectOne(findings, { code, severity, words, message, after }) {
  expect(findings).toMatchObject([{ code, severity, message: expect.stringContaining(words) }]);
  expect(findings[0].fixes && fixedMessage(message, findings)).toBe(after);
}
