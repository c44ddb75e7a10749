import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { openDocument } from "inksac/editor";
import { printTable } from "./measure.js";

const LINES = 3000;
/** With fewer, one full collection of garbage more or less moves a ratio by a third. */
const ROUNDS = 100;
const WARM_UP = 15;

/** Sections of ten messages, each of which differs from all others. The one in the middle ends in `typed`. */
function configOf(messages, typed) {
  const lines = [];
  let cursorLine;
  for (let i = 0; lines.length < LINES; i++) {
    if (i % 10 === 0) lines.push(`section-${i}:`);
    const isEdited = i === LINES / 2;
    lines.push(`  key-${i}: ${JSON.stringify(`${messages[i % messages.length]} ${i}${isEdited ? typed : ""}`)}`);
    if (isEdited) cursorLine = lines.length;
  }
  // A host gives a flat string, as a decoder makes one.
  const text = Buffer.from(`${lines.join("\n")}\n`).toString();
  return { text, cursor: lines.slice(0, cursorLine).join("\n").length - 1 };
}

/** CPU time, which counts the garbage collector's threads and not other programs. */
function cpuMilliseconds(action) {
  const start = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function show(document) {
  document.findings();
  if (document.styles().length < LINES / 2) throw new Error("the config was not read");
  return document;
}

/** The mean time for an input. A median would leave out the rounds in which the garbage of all is collected. */
function timeEach(inputs, action) {
  inputs.slice(0, WARM_UP).forEach(action);
  return cpuMilliseconds(() => inputs.slice(WARM_UP).forEach(action)) / ROUNDS;
}

function timesOf(messages, marker, options) {
  const versions = Array.from({ length: WARM_UP + ROUNDS }, (_, round) => configOf(messages, ` ${round} ${marker}`));
  const first = timeEach(versions, ({ text }) => show(openDocument(text, options)));
  const open = openDocument("", options);
  const edit = timeEach(versions, ({ text }) => {
    open.update(text);
    show(open);
  });
  const completion = timeEach(versions, ({ text, cursor }) => {
    open.update(text);
    if (open.completions(cursor).length === 0) throw new Error("nothing was offered");
  });
  return [first.toFixed(0), edit.toFixed(1), (edit / first).toFixed(2), completion.toFixed(1)];
}

/** It waits first, so that no frame on the stack still points to what was just let go. */
async function heapMegabytes() {
  await setTimeout(100);
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return (process.memoryUsage().heapUsed / 2 ** 20).toFixed(1);
}

/** Each edit is to another value, so that one which kept its version of the text would show. */
function editManyValues(document, messages) {
  const changed = [...messages];
  for (let edit = 0; edit < 100; edit++) {
    changed[edit] += " again";
    document.update(configOf(changed, "").text);
    show(document);
  }
}

async function heapsOf(messages, options) {
  const heaps = [await heapMegabytes()];
  const open = new Map();
  const steps = [
    () => void open.set(options.path, show(openDocument(configOf(messages, "").text, options))),
    () => editManyValues(open.get(options.path), messages),
    () => open.clear(),
  ];
  for (const step of steps) {
    step();
    heaps.push(await heapMegabytes());
  }
  return heaps;
}

export async function measureEditor(cases) {
  const kinds = [
    ["Tags", "minimessage", "<"],
    ["Codes", "ampersand", "&"],
  ].flatMap(([name, from, marker]) => {
    const messages = cases.filter((one) => one.from === from).map(({ input }) => input);
    return [
      { name: `${name}, stated`, messages, marker, options: { path: "config.yml", from } },
      { name: `${name}, guessed`, messages, marker, options: { path: "config.yml" } },
    ];
  });
  printTable(
    "An open config of 3,000 lines, in ms of CPU time",
    ["Dialect", "First check", "After an edit", "Edit over first", "Completion after an edit"],
    kinds.map(({ name, messages, marker, options }) => [name, ...timesOf(messages, marker, options)]),
  );
  const heaps = [];
  for (const { name, messages, options } of kinds) heaps.push([name, ...(await heapsOf(messages, options))]);
  printTable("Its heap, in MB", ["Dialect", "Before opening", "Open", "After 100 edits", "Closed"], heaps);
}
