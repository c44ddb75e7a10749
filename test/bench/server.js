// The language server as an editor meets it, over the protocol.
import { once } from "node:events";
import { Client } from "../apps/language-server/client.js";
import { median, printTable } from "./measure.js";
import { tagMessages } from "./messages.js";

const LINES = 3000;
const ROUNDS = 15;
const OPEN_FILES = 10;

/** Makes the server collect its garbage and print the size of its heap when it gets a signal. */
const HEAP_PROBE = 'process.on("SIGUSR2", () => { gc(); gc(); console.error(process.memoryUsage().heapUsed); });';

/** No two values are the same, in one config or in two, so that none is read only once for several. */
function config(name) {
  const messages = tagMessages();
  const lineAt = (_, i) => `key-${i}: ${JSON.stringify(`${messages[i % messages.length]} ${name} ${i}`)}\n`;
  return Array.from({ length: LINES }, lineAt).join("");
}

async function timeOf(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function openAndCheck(client, name) {
  const uri = `untitled:${name}.yml`;
  client.open(uri, config(name));
  await client.next("inksac/styles", uri);
  return uri;
}

async function close(client, uri) {
  client.close(uri);
  await client.next("inksac/styles", uri);
}

/** Types `<` at the start of a value, and asks for completions at once. */
async function completeAfterEdit(client, uri, line) {
  const start = { line, character: `key-${line}: "`.length };
  client.change(uri, "<", { start, end: start });
  const list = await client.ask("completion", uri, { position: { line, character: start.character + 1 } });
  if (!list) throw new Error("nothing was completed");
}

async function heapOf(client) {
  client.process.kill("SIGUSR2");
  const [bytes] = await once(client.process.stderr, "data");
  return Number(bytes) / 1e6;
}

async function measureTimes(client) {
  const checks = [];
  const completions = [];
  for (let round = 0; round < ROUNDS; round++) {
    const name = `timed-${round}`;
    const uri = `untitled:${name}.yml`;
    checks.push(await timeOf(() => openAndCheck(client, name)));
    completions.push(await timeOf(() => completeAfterEdit(client, uri, LINES / 2 + round)));
    await client.next("inksac/styles", uri);
    await close(client, uri);
  }
  return [
    ["From opening it to its diagnostics and styles", `${median(checks).toFixed(0)} ms`],
    ["A completion that is sent right after an edit", `${median(completions).toFixed(0)} ms`],
  ];
}

async function measureHeap(client) {
  const before = await heapOf(client);
  const uris = [];
  for (let i = 0; i < OPEN_FILES; i++) uris.push(await openAndCheck(client, `kept-${i}`));
  const whileOpen = await heapOf(client);
  for (const uri of uris) await close(client, uri);
  const after = await heapOf(client);
  return [
    [`The heap before ${OPEN_FILES} of them are opened`, `${before.toFixed(1)} MB`],
    ["While they are open", `${whileOpen.toFixed(1)} MB`],
    ["After they are closed", `${after.toFixed(1)} MB`],
  ];
}

export async function measureServer() {
  const client = new Client({ nodeArgs: ["--expose-gc", "--import", `data:text/javascript,${HEAP_PROBE}`] });
  await client.initialize();
  const rows = [...(await measureTimes(client)), ...(await measureHeap(client))];
  await client.stop();
  printTable(`The language server, with a config of ${LINES} lines`, ["Job", "Result"], rows);
}
