import { openDocument } from "inksac/editor";
import { openContent } from "../../src/editor/open-content.js";

export const inputsOf = (files) =>
  Object.entries(files).map(([path, text]) => ({ path, read: () => new TextEncoder().encode(text) }));

export const open = (text, path = "config.yml", options = {}) => openDocument(text, { path, ...options });

/** The text of each message, by its key. */
export const textsByKey = (document) => Object.fromEntries(document.messages().map(({ key, text }) => [key, text]));

export const codesOf = (document) => document.findings().map(({ code }) => code);

/** The message at the `|` of a text. */
export function messageAtBar(marked, path = "config.yml", options = { from: "ampersand" }) {
  return openContent(marked.replace("|", ""), { path, ...options }).messageAt(marked.indexOf("|"));
}

/** Each styled stretch as it is written, with its colour. */
export const paintedIn = (text, document) =>
  document.styles().map(({ start, end, color }) => [text.slice(start, end), color]);
