import type { DataNode } from "../../../../grammars/data.js";
import type { Spelling } from "../../../commands/embed.js";
import type { Draft } from "../draft.js";
import type { TextSite } from "../sites.js";
import type { Data } from "./write-data.js";

/** A value at a site for text. */
export interface Found {
  readonly node: DataNode;
  readonly site: TextSite;
  readonly draft: Draft;
}

/** A component whose events, and the commands and data inside it, have been converted. */
export interface Visited extends Found {
  /** The component with those edits made, without the string that it may stand in. */
  readonly edited: Data;
  readonly hasEdits: boolean;
  /** The index of the first edit inside it. */
  readonly firstEdit: number;
  readonly isQuoted: boolean;
  /** How the target release spells text here. */
  readonly spelling: Spelling;
}

export const needsQuotes = ({ spelling }: Visited): boolean => spelling === "quoted json" || spelling === "legacy";

/** Whether the target release reads the value as SNBT of before 1.21.5. Text inside other text goes with that. */
export const standsInOldSnbt = ({ draft }: Found): boolean =>
  draft.syntax === "snbt" && !draft.context.target.snbtComponents && !draft.enclosingSite;
