import { expect, test } from "vitest";
import { checkAll } from "./helpers.js";

const LONG = "Welcome to the harbour ".repeat(6);

test("a motd that the server list cuts off is reported", () =>
  expect(checkAll({ "server.properties": `motd=§6${LONG}\n` })).toMatchObject([
    { key: "motd", message: expect.stringContaining("shorten it") },
  ]));

test.each([
  ["a short one", "motd=§6Harbour"],
  ["another key", `greeting=§6${LONG}`],
  ["one that a plugin reads", `motd=<gold>${LONG}`],
])("%s is not", (_, line) => expect(checkAll({ "server.properties": `${line}\n` })).toEqual([]));
