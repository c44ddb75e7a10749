/** The words of a key's name in small letters, with spaces between them: `bot token` for `botToken` or `bot-token`. */
export const wordsOf = (name: string): string => name.replace(/[-_]|(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
