/**
 * An open file as an editor needs it: findings, colours, previews, completion and conversion, as plain data.
 *
 * @module inksac/editor
 */
export { openDocument } from "../editor/document.js";
export type {
  Action,
  ColorEdit,
  ColorSpan,
  Completion,
  Conversion,
  DocumentDialect,
  DocumentMessage,
  DocumentOptions,
  EditorDocument,
  Preview,
  StyledSpan,
} from "../editor/types.js";
export { InksacError } from "../model/error.js";
