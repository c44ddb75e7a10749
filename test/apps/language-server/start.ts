import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { TextDocument } from "vscode-languageserver-textdocument";
import { onTestFinished } from "vitest";
import { Client } from "./client.js";

export const CONVERT = "inksac.server.convert";
export const SET_DIALECT = "inksac.server.setDialect";

/** A server that stops when the test ends. */
export function spawnServer(options?) {
  const client = new Client(options);
  onTestFinished(() => client.stop());
  return client;
}

export async function startServer(params?, options?) {
  const client = spawnServer(options);
  await client.initialize(params);
  return client;
}

export const uriOf = (...names) => pathToFileURL(join(...names)).href;

export const at = (line, character) => ({ position: { line, character } });

export const range = (line, start, end = start) => ({
  start: { line, character: start },
  end: { line, character: end },
});

export const edited = (text, edits) => TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

export const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

/** Waits until the checks that are pending have run, since a document that is opened now is checked after them. */
export async function afterChecks(client) {
  const uri = `untitled:last-${client.received.length}.yml`;
  client.open(uri, "hi: <red>Hi <bold>you");
  await client.next("inksac/styles", uri);
}

/** The methods of the messages about a document so far. */
export const sentAbout = (client, uri) =>
  client.received.filter(({ params }) => params?.uri === uri).map(({ method }) => method);
