/**
 * Migrates and checks the messages inside whole files. The functions are pure: content goes in, content comes out.
 *
 * @module inksac/files
 */
export { checkFile } from "../files/check.js";
export { decodeFile, type DecodedFile } from "../files/encoding.js";
export { fileTypeOf, type FileType } from "../files/file-type.js";
export { migrateFile, type Migration } from "../files/migrate.js";
export type {
  Change,
  FileOptions,
  FileResult,
  Finding,
  InputFile,
  MigrateOptions,
  PluginInfo,
  RunOptions,
} from "../files/options.js";
export { checkFiles, migrateFiles } from "../files/run.js";
export { InksacError } from "../model/error.js";
