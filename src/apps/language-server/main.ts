// Starts the language server on standard input and output.
import { Console } from "node:console";
import { createConnection, ErrorCodes, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import type { ResponseMessage } from "vscode-languageserver/node";
import { Server } from "./server.js";

// A line that a dependency prints must not end up among the protocol's messages.
globalThis.console = new Console(process.stderr);

const reader = new StreamMessageReader(process.stdin);
const writer = new StreamMessageWriter(process.stdout);
const server = new Server(createConnection(reader, writer));

// The connection drops a message that it cannot read, though JSON-RPC asks for an answer.
reader.onError(() => {
  const error = { code: ErrorCodes.ParseError, message: "the message cannot be read" };
  const response: ResponseMessage = { jsonrpc: "2.0", id: null, error };
  void writer.write(response);
});

const exit = (): never => process.exit(server.isShutDown ? 0 : 1);
process.stdin.on("end", exit).on("error", exit);
process.stdout.on("error", exit);

server.listen();
