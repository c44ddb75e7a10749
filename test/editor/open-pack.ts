// Opens one file of a pack that is given as the content of its files, by path.
import { openDocument } from "inksac/editor";
import { inputs, mcmeta } from "../files/packs/run-pack.js";

export const FUNCTION = "data/a/function/main.mcfunction";

/** The formats of 1.21.4 and 1.21.5. */
export const OLD = 61;
export const NEW = 71;

export const openIn = (files, path, options) => openDocument(files[path], { path, files: inputs(files), ...options });

export const openFunction = (text, format = NEW, options = {}) =>
  openIn({ "pack.mcmeta": mcmeta(format), [FUNCTION]: text }, FUNCTION, options);

export const cut = (text, { start, end }) => text.slice(start, end);

export const painted = (document, text) => document.styles().map((style) => `${cut(text, style)} ${style.color}`);

export const upgradesAt = (document, start, end = start) =>
  document.actions({ start, end }).filter(({ kind }) => kind === "upgrade");

export const edited = (text, edits) =>
  edits.reduceRight((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), text);
