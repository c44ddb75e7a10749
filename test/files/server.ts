import { strToU8, zipSync } from "fflate";

/** A jar with these entries. A text stands for its UTF-8 bytes. */
export const jarOf = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([name, content]) => [name, bytesOf(content)])));

/** A Bukkit plugin's jar with one class. `more` are further lines of its plugin.yml. */
export const pluginJar = (name, classText = "org/bukkit/ChatColor", more = "") =>
  jarOf({ "plugin.yml": `name: ${name}\nmain: a.Main\n${more}`, "a/Main.class": classText });

export const USES_MINIMESSAGE = "\0\x01net/kyori/adventure/text/minimessage/MiniMessage\x01";

const bytesOf = (content) => (typeof content === "string" ? strToU8(content) : content);

export const inputsOf = (files) =>
  Object.entries(files).map(([path, content]) => ({ path, read: () => bytesOf(content) }));

/** The new text of each file that changes. */
export const outputsOf = (results) =>
  Object.fromEntries(
    [...results].flatMap(({ path, output }) => (output ? [[path, Buffer.from(output).toString()]] : [])),
  );
