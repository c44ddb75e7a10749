// What inksac adds to the Language Server Protocol. The VS Code extension imports it too.
import type { Range } from "vscode-languageserver";
import type { DocumentDialect, StyledSpan } from "../../editor/types.js";

/** What a client may give as `initializationOptions`. */
export interface InitializationOptions {
  /** It draws the SVG pictures in a hover's Markdown. No capability of the protocol says so. Default: false. */
  readonly pictures?: boolean;
  /**
   * The client's command that opens the completion menu. It is set on the items after which an argument is typed. That
   * may be free text, for which the server has no list.
   */
  readonly completionCommand?: string;
}

/** From the server, after each check of a document with Minecraft text. It replaces the styles that were sent before. */
export const STYLES_NOTIFICATION = "inksac/styles";

export interface StylesParams {
  readonly uri: string;
  /** The version of the document that the ranges are in. */
  readonly version: number;
  readonly styles: readonly (Omit<StyledSpan, "start" | "end"> & { readonly range: Range })[];
}

/** From the server, when a document's dialect is first known and whenever it changes. */
export const DIALECT_NOTIFICATION = "inksac/dialect";

export interface DialectParams {
  readonly uri: string;
  /** A pack's files and files without Minecraft text have none. */
  readonly dialect: DocumentDialect | null;
}

/** From the client, without parameters. The answer is a list of `DialectChoice`. */
export const DIALECTS_REQUEST = "inksac/dialects";

export interface DialectChoice {
  readonly name: string;
  readonly description: string;
}

/** The server's commands, for `workspace/executeCommand`. Each takes one argument. */
export const SET_DIALECT_COMMAND = "inksac.server.setDialect";
export const CONVERT_COMMAND = "inksac.server.convert";

/** The choice wins over `inksac.yml`, and holds until the document is closed. */
export interface SetDialectArgument {
  readonly uri: string;
  /** With null, the choice is taken back. */
  readonly dialect: string | null;
}

/** The server asks the client to make the edits, and shows a message about what it changed and left. */
export interface ConvertArgument {
  readonly uri: string;
  readonly to: string;
  /** Default: the whole document. */
  readonly range?: Range;
}
