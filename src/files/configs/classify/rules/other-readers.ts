// Messages that are read in a dialect of their own, whichever one the plugin uses elsewhere.
import { BUILT_IN } from "../../../../api/formats.js";
import type { Value } from "../../../syntaxes/value.js";
import type { Rule } from "../rule.js";

const SERVER_READS_IT = { is: "doubt", why: "the server itself reads this, and takes only legacy codes" } as const;

/** Keys that only spigot.yml, paper.yml and bukkit.yml have. */
const SERVER_FILE_KEY = /^(?:world-settings\.default\.|settings\.connection-throttle$)/;

/** Beside these keys stands what Bukkit and the game read themselves: a saved item, or server.properties. */
const SERVER_SECTION_KEY = /(?:^|\.)(?:meta-type|server-port)$/;

const isServerFile = (values: readonly Value[]): boolean => values.some(({ key }) => SERVER_FILE_KEY.test(key));

const hasServerSection = (values: readonly Value[]): boolean => values.some(({ key }) => SERVER_SECTION_KEY.test(key));

/** `[legacy]`, `<legacy>` or `legacy:&c`. */
const LEGACY_PREFIX = /^(?:\[legacy\]|<legacy[:>]|legacy:[&§])/i;
/** BetonQuest's `@[legacy]`. A mention such as `@[target]` has the same shape. */
const NAME_AFTER_AT = /(?:^|\s)@\[([a-z_-]+)\]/i;

const isDialectName = (name: string): boolean =>
  name.includes("legacy") || BUILT_IN.all().some((format) => format.name === name);

function namesItsDialect(text: string): boolean {
  if (LEGACY_PREFIX.test(text)) return true;
  const name = text.includes("@[") ? NAME_AFTER_AT.exec(text)?.[1] : undefined;
  return name !== undefined && isDialectName(name.toLowerCase().replace(/[-_]/g, ""));
}

export const OTHER_READER_RULES: readonly Rule[] = [
  { name: "server-file", ...SERVER_READS_IT, applies: ({ file }) => file.ask(isServerFile) },
  {
    name: "server-section",
    ...SERVER_READS_IT,
    applies: ({ key, file }) => file.ask(hasServerSection) && file.askBeside(key, hasServerSection),
  },
  {
    name: "names-its-dialect",
    is: "verbatim",
    why: "this names the dialect that it is read in",
    applies: ({ text }) => namesItsDialect(text),
  },
];
