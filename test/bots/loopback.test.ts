// The code of docs/bots.md between a real server and a real client, in offline mode on the loopback address.
import { once } from "node:events";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { compile, parse, serialize } from "inksac";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import { blocksOf } from "../docs/pages.js";
import { lookOf } from "../helpers.js";

const require = createRequire(import.meta.url);
const { createClient, createServer } = require("minecraft-protocol");

const manual = {};
const script = ts.transpile(blocksOf("ts", ["docs/bots.md"])[0].code, {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2023,
  esModuleInterop: true,
});
compileFunction(script, ["require", "exports"])(require, manual);
const { PACKETS, send, receive, sendExactly, receiveExactly } = manual;

async function connected(version) {
  const server = createServer({ host: "127.0.0.1", port: 0, version, "online-mode": false });
  await once(server, "listening");
  const { port } = server.socketServer.address();
  const bot = createClient({ host: "127.0.0.1", port, version, username: "bot", auth: "offline" });
  onTestFinished(() => {
    bot.end();
    server.close();
  });
  const [player] = await once(server, "playerJoin");
  return { bot, player };
}

const next = (listen, client, packet) => new Promise((resolve) => listen(client, packet, resolve));
const message = (text) =>
  parse(
    `<hover:show_text:'<b>tip'><click:run_command:/go><#12ab34>${text}</click> <lang:k:'<red>a':b>é世`,
    "minimessage",
  );

describe.each([
  ["1.20.1", false],
  ["1.20.4", true],
  ["1.21.5", true],
])("%s", (version, hasNbt) => {
  test.each(Object.keys(PACKETS))("%s arrives, and an emoji is kept or reported", async (kind) => {
    const { bot, player } = await connected(version);
    const codes = [];
    const arriving = next(receive, bot, PACKETS[kind]);
    send(player, PACKETS[kind], message("Hi 😀"), ({ code }) => codes.push(code));
    expect([lookOf(await arriving), codes]).toEqual([
      lookOf(message(hasNbt ? "Hi �" : "Hi 😀")),
      hasNbt ? ["loss/text"] : [],
    ]);
  });

  test.each(Object.keys(PACKETS))("%s keeps its emoji with our own bytes", async (kind) => {
    const { bot, player } = await connected(version);
    const arriving = next(receiveExactly, bot, PACKETS[kind]);
    sendExactly(player, PACKETS[kind], message("Hi 😀"));
    expect(lookOf(await arriving)).toBe(lookOf(message("Hi 😀")));
  });

  test("what the bot says comes back as text", async () => {
    const { bot, player } = await connected(version);
    const line = compile("<gray>bot: {said}", "minimessage");
    player.on("chat_message", ({ message: said }) => sendExactly(player, PACKETS.chat, line.fill({ said })));
    const arriving = next(receiveExactly, bot, PACKETS.chat);
    if (bot.state !== "play") await once(bot, "playerJoin");
    bot.write("chat_message", {
      message: "<red>😀",
      timestamp: 0n,
      salt: 0n,
      offset: 0,
      acknowledged: Buffer.alloc(3),
      checksum: 0,
    });
    expect(serialize(await arriving, "minimessage")).toBe("<gray>bot: \\<red>😀");
  });
});

test("prismarine-chat's messages are read as they are, and by their json", () => {
  const ChatMessage = require("prismarine-chat")("1.20.4");
  const json = {
    translate: "chat.type.text",
    color: "gray",
    with: [{ text: "Ana", bold: true, insertion: "Ana" }, "hi"],
  };
  const held = new ChatMessage(structuredClone(json));
  for (const input of [held, held.json]) expect(lookOf(parse(input, "json"))).toBe(lookOf(parse(json, "json")));
});
