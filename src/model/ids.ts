/** The path may be empty, as in `demo:`. */
export const isId = (text: string): boolean => text !== "" && /^(?:[a-z\d_.-]*:)?[a-z\d_./-]*$/.test(text);

/** The id of an item or an entity type. The game registers none with an empty path. */
export const isRegistryId = (text: string): boolean => isId(text) && !text.endsWith(":");

/** An id with its namespace written out. Text that is no id stays as it is. */
export const fullId = (id: string): string => (/^:?[a-z\d_./-]+$/.test(id) ? `minecraft:${id.replace(":", "")}` : id);

export const shortId = (id: string): string => id.replace(/^minecraft:(?!$)/, "");

export const isUuid = (text: string): boolean => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

export const isPlayerName = (text: string): boolean => /^[!-~]{0,16}$/.test(text);

export const isWebUrl = (text: string): boolean => /^https?:\/\//.test(text);

export const uuidToInts = (uuid: string): number[] =>
  uuid
    .replaceAll("-", "")
    .match(/.{8}/g)!
    .map((part) => parseInt(part, 16) | 0);

export const uuidFromInts = (ints: readonly number[]): string =>
  ints
    .map((part) => (part >>> 0).toString(16).padStart(8, "0"))
    .join("")
    .replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
