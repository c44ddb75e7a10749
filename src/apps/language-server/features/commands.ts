// The commands that a client can ask for: choosing a document's dialect, and converting it.
import { MessageType, type Connection } from "vscode-languageserver";
import { formats } from "../../../api/standard.js";
import { openDocument, type Conversion, type DocumentDialect } from "../../../entries/editor.js";
import { ProjectFileError } from "../../../files/project/error.js";
import { show } from "../../../model/error.js";
import type { Client } from "../client.js";
import type { Document } from "../document.js";
import { asList, asRange, asString, invalidParams, membersOf } from "../params.js";
import { CONVERT_COMMAND, SET_DIALECT_COMMAND, type DialectChoice } from "../protocol.js";
import { showMessage, withoutLinks } from "../show-message.js";
import type { Workspace } from "../workspace.js";
import { pluginWarningOf, summaryOf } from "./conversion-summary.js";
import { workspaceEditOf } from "./edits.js";

export const COMMANDS = [SET_DIALECT_COMMAND, CONVERT_COMMAND];

export function dialectChoices(): DialectChoice[] {
  const names = openDocument("").dialects();
  return formats().flatMap(({ name, description }) => (names.includes(name) ? { name, description } : []));
}

function asDialect(value: unknown, parameter: string): string {
  const names = dialectChoices().map(({ name }) => name);
  return names.find((name) => name === value) ?? invalidParams(`${parameter} must be one of ${names.join(", ")}`);
}

export class Commands {
  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
    private readonly client: Client,
  ) {}

  async execute(params: unknown): Promise<null> {
    const { command, arguments: list } = membersOf(params);
    if (!COMMANDS.some((name) => name === command)) invalidParams(`there is no command ${withoutLinks(show(command))}`);
    const { uri, dialect, to, range } = membersOf(asList(list, "arguments")[0]);
    const document = this.workspace.get(asString(uri, "uri")) ?? invalidParams("the document is not open");
    if (command === CONVERT_COMMAND) await this.convert(document, asDialect(to, "to"), range);
    else this.workspace.chooseDialect(document, dialect === null ? undefined : asDialect(dialect, "dialect"));
    return null;
  }

  private async convert(document: Document, to: string, range: unknown): Promise<void> {
    const span = range === undefined || range === null ? undefined : document.spanOf(asRange(range));
    if (!this.client.appliesEdits) return this.refuse("this editor takes no edits from a language server");
    const conversion = document.convert(to, span);
    if (conversion instanceof ProjectFileError) return this.refuse(conversion.message);
    const dialect = document.editor?.dialect();
    const hasNothingToSay = conversion.edits.length === 0 && conversion.findings.length === 0;
    if (!dialect && hasNothingToSay) return this.refuse("the file has no messages in a dialect");
    if (conversion.edits.length === 0) return this.tell(MessageType.Warning, summaryOf(conversion, to));
    const edit = workspaceEditOf(conversion.edits, document, this.client);
    const { applied } = await this.connection.workspace.applyEdit({ label: `Convert to ${to}`, edit });
    if (!applied) return this.refuse("the editor did not make the edits, perhaps because the file had changed");
    this.reportConverted(conversion, to, dialect);
  }

  private reportConverted(conversion: Conversion, to: string, dialect: DocumentDialect | undefined): void {
    const isStillReadAsBefore = dialect?.isGuessed === false && dialect.name !== to;
    const reminder = isStillReadAsBefore ? ` The file is still set to be read as ${dialect.name}.` : "";
    this.tell(MessageType.Info, summaryOf(conversion, to) + reminder);
    // It comes last, since an editor with one line for messages shows only the last.
    const warning = pluginWarningOf(conversion);
    if (warning !== undefined) this.tell(MessageType.Warning, warning);
  }

  private refuse(reason: string): void {
    this.tell(MessageType.Warning, `Nothing was converted: ${reason}.`);
  }

  private tell(type: MessageType, text: string): void {
    showMessage(this.connection, type, text);
  }
}
