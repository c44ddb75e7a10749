// A client of the built language server, for the tests and the benchmark. It does its own framing, so that it notices
// any byte of output that is not the protocol's.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../../../dist/cli.cjs", import.meta.url));

export const CAPABILITIES = {
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } },
  textDocument: {
    hover: { contentFormat: ["markdown", "plaintext"] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
  },
};

export const framed = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

export class Client {
  /** All that the server has sent, in order. */
  received = [];
  errorOutput = "";
  /** The answer to the server's `workspace/applyEdit`. */
  editResult = { applied: true };
  #taken = new Set();
  #events = new EventEmitter().setMaxListeners(0);
  #unread = Buffer.alloc(0);
  #lastId = 0;
  #versions = new Map();
  #hasExited = false;

  constructor({ cli = CLI, args = ["--stdio"], nodeArgs = [] } = {}) {
    this.process = spawn(process.execPath, [...nodeArgs, cli, "lsp", ...args]);
    this.process.stdout.on("data", (chunk) => this.#read(chunk));
    this.process.stderr.on("data", (chunk) => (this.errorOutput += chunk));
    this.exitStatus = once(this.process, "close").then(([status]) => {
      this.#hasExited = true;
      this.#events.emit("change");
      return status;
    });
  }

  #read(chunk) {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    while (this.#unread.includes("\r\n\r\n")) {
      const start = this.#unread.indexOf("\r\n\r\n") + 4;
      const header = this.#unread.toString("utf8", 0, start);
      const length = /^Content-Length: (\d+)\r\n\r\n$/.exec(header)?.[1];
      if (!length) throw new Error(`the server wrote ${JSON.stringify(header)}`);
      const end = start + Number(length);
      if (this.#unread.length < end) return;
      const message = JSON.parse(this.#unread.toString("utf8", start, end));
      this.#unread = this.#unread.subarray(end);
      if (message.method === "workspace/applyEdit") this.send({ id: message.id, result: this.editResult });
      this.received.push(message);
      this.#events.emit("change");
    }
  }

  /** Waits for the first message that passes a test and was not taken before. */
  async take(test) {
    for (;;) {
      const message = this.received.find((candidate) => !this.#taken.has(candidate) && test(candidate));
      if (message) {
        this.#taken.add(message);
        return message;
      }
      if (this.#hasExited) throw new Error(`the server has exited: ${this.errorOutput}`);
      await once(this.#events, "change");
    }
  }

  /** The parameters of the next message with a method, about a document if one is given. */
  async next(method, uri) {
    return (await this.take((message) => message.method === method && (!uri || message.params.uri === uri))).params;
  }

  /** The parameters of all messages with a method so far. */
  all(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  write(text) {
    this.process.stdin.write(text);
  }

  send(message) {
    this.write(framed(JSON.stringify({ jsonrpc: "2.0", ...message })));
  }

  notify(method, params) {
    this.send({ method, params });
  }

  /** Gives the result, or throws the error with its code. */
  async request(method, params) {
    const id = ++this.#lastId;
    this.send({ id, method, params });
    const { result, error } = await this.take((message) => message.id === id && !message.method);
    if (error) throw Object.assign(new Error(error.message), { code: error.code });
    return result;
  }

  async initialize(params) {
    const defaults = { processId: null, rootUri: null, capabilities: CAPABILITIES };
    const result = await this.request("initialize", { ...defaults, ...params });
    this.notify("initialized", {});
    return result;
  }

  open(uri, text, languageId = "yaml") {
    this.#versions.set(uri, 1);
    this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  /** Without a range, the text replaces the whole document. */
  change(uri, text, range) {
    const version = this.#versions.get(uri) + 1;
    this.#versions.set(uri, version);
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text, range }] });
  }

  close(uri) {
    this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  /** A request about a document, such as `hover`. */
  ask(feature, uri, params) {
    return this.request(`textDocument/${feature}`, { textDocument: { uri }, ...params });
  }

  execute(command, argument) {
    return this.request("workspace/executeCommand", { command, arguments: [argument] });
  }

  async diagnostics(uri) {
    return (await this.next("textDocument/publishDiagnostics", uri)).diagnostics;
  }

  async stop() {
    this.process.stdin.end();
    await this.exitStatus;
    if (this.#unread.length > 0) throw new Error(`the server wrote ${JSON.stringify(this.#unread.toString())}`);
  }
}
