// Messages that are read in a dialect of their own, whichever one the plugin uses elsewhere.
import type { Value } from "../../../syntaxes/value.js";
import type { Rule } from "../rule.js";

const SERVER_READS_IT = { is: "doubt", why: "the server itself reads this, and takes only legacy codes" } as const;

/** Keys that only spigot.yml, paper.yml and bukkit.yml have. */
const SERVER_FILE_KEY = /^(?:world-settings\.default\.|settings\.connection-throttle$)/;

/** Beside these keys stands what Bukkit and the game read themselves: a saved item, or server.properties. */
const SERVER_SECTION_KEY = /(?:^|\.)(?:meta-type|server-port)$/;

const isServerFile = (values: readonly Value[]): boolean => values.some(({ key }) => SERVER_FILE_KEY.test(key));

const hasServerSection = (values: readonly Value[]): boolean => values.some(({ key }) => SERVER_SECTION_KEY.test(key));

/** BetonQuest's `@[legacy]`, but not a mention such as `@[player]`. Other plugins have `[legacy]` or `<legacy>`. */
const DIALECT_NAME = /(?:^|\s)@\[(?!player|name|sender|user)[a-z_-]+\]|^(?:\[legacy\]|<legacy[:>])/;

export const OTHER_READER_RULES: readonly Rule[] = [
  { name: "server-file", ...SERVER_READS_IT, applies: ({ file }) => file.ask(isServerFile) },
  {
    name: "server-section",
    ...SERVER_READS_IT,
    applies: ({ key, file }) => file.ask(hasServerSection) && file.askBeside(key, hasServerSection),
  },
  {
    name: "names-its-dialect",
    is: "doubt",
    why: "this names the dialect that it is read in",
    isSaidOnce: true,
    isUnchecked: true,
    applies: ({ text }) => DIALECT_NAME.test(text),
  },
];
