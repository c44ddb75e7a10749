import { createRequire } from "node:module";
import { convert, parse, serialize } from "inksac";
import { printTable, race } from "./measure.js";

const require = createRequire(import.meta.url);
const miniMessage = require("minimessage-js").miniMessage();
const motdUtil = require("minecraft-motd-util");
const xmcl = require("@xmcl/text-component");
const { MessageBuilder } = require("prismarine-chat")("1.20.4");
const prismarineNbt = require("prismarine-nbt");

const toJson = (from) => (input) => convert(input, { from, to: "json" });
const floor = (json) => JSON.stringify(JSON.parse(json));

/** The inputs that every one of `runs` takes without throwing, so that all do the same work. */
function takenByAll(inputs, ...runs) {
  return inputs.filter((input) => {
    try {
      runs.forEach((run) => run(input));
      return true;
    } catch {
      return false;
    }
  });
}

function against(job, ours, peers) {
  const [own, ...others] = race([ours, ...peers]);
  return peers.map(({ name }, i) => [job, name, own.toFixed(2), others[i].toFixed(2), (others[i] / own).toFixed(2)]);
}

function miniMessageRows(all) {
  const peer = (input) => JSON.stringify(miniMessage.deserialize(input));
  const run = toJson("minimessage");
  const inputs = takenByAll(all, run, peer);
  return against("MiniMessage to JSON", { inputs, run }, [
    { name: "minimessage-js", inputs, run: peer },
    { name: "JSON floor", inputs: inputs.map(run), run: floor },
  ]);
}

function writerRows(inputs) {
  const writer = (format) => ({
    name: `our ${format} writer`,
    inputs,
    run: (component) => serialize(component, format),
  });
  return against("Component to MiniMessage", writer("minimessage"), [writer("json")]);
}

function legacyRows(all) {
  const motd = (input) => JSON.stringify(motdUtil.parse(input, { formattingCharacter: "&" }));
  const chat = (input) => JSON.stringify(MessageBuilder.fromString(input));
  const text = (input) => JSON.stringify(xmcl.fromFormattedString(input));
  const withSections = (input) => input.replace(/&(?=[\da-fk-or])/gi, "§");
  const run = toJson("ampersand");
  const inputs = takenByAll(all, motd, chat, (input) => text(withSections(input)));
  return against("Legacy to JSON", { inputs, run }, [
    { name: "minecraft-motd-util", inputs, run: motd },
    { name: "@xmcl/text-component", inputs: inputs.map(withSections), run: text },
    { name: "prismarine-chat", inputs, run: chat },
    { name: "JSON floor", inputs: inputs.map(run), run: floor },
  ]);
}

function nbtRows(inputs) {
  const trees = inputs.map((component) =>
    prismarineNbt.parseUncompressed(Buffer.from(serialize(component, "nbt", { rootName: "" }))),
  );
  return against("Component to NBT", { inputs, run: (component) => serialize(component, "nbt") }, [
    { name: "prismarine-nbt", inputs: trees, run: (tree) => prismarineNbt.writeUncompressed(tree) },
  ]);
}

/** The other dialects on the same messages, as our writers spell them. */
function dialectRows(inputs) {
  const jobs = ["minimessage", "allay", "scroll", "sponge", "minedown", "quicktext", "discord", "bedrock", "ansi"].map(
    (name) => ({
      name,
      inputs:
        name === "minimessage"
          ? inputs
          : inputs.map((input) => Buffer.from(convert(input, { from: "minimessage", to: name })).toString()),
      run: toJson(name),
    }),
  );
  const perByte = race(jobs).map(
    (time, i) => (1000 * time * inputs.length) / Buffer.byteLength(jobs[i].inputs.join("")),
  );
  return jobs.map(({ name }, i) => [name, perByte[i].toFixed(1), (perByte[0] / perByte[i]).toFixed(2)]);
}

/** A short list is repeated, so that the warm-up is long enough for the engine to optimize each job. */
const padded = (inputs) =>
  Array(Math.ceil(1500 / (inputs.length || 1)))
    .fill(inputs)
    .flat();

export function comparePeers(cases) {
  const inputsOf = (format) =>
    takenByAll(
      cases.filter(({ from }) => from === format).map(({ input }) => input),
      toJson(format),
    );
  const [tags, codes] = [inputsOf("minimessage"), inputsOf("ampersand")];
  const parsed = (inputs, format) => inputs.map((input) => parse(input, format));
  printTable(
    `Beside the peers (${tags.length} MiniMessage and ${codes.length} legacy messages)`,
    ["Job", "Peer", "Ours, µs", "Peer, µs", "Our rate over theirs"],
    [
      ...(tags.length ? miniMessageRows(padded(tags)) : []),
      ...(codes.length ? legacyRows(padded(codes)) : []),
      // The writers come last: once components are kept, the engine allocates all later ones as long-lived.
      ...(tags.length ? writerRows(padded(parsed(tags, "minimessage"))) : []),
      ...nbtRows(padded([...parsed(tags, "minimessage"), ...parsed(codes, "ampersand")])),
    ],
  );
  if (tags.length)
    printTable("Dialects to JSON", ["Dialect", "ns a byte", "Rate over MiniMessage"], dialectRows(padded(tags)));
}
