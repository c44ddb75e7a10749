// The words that the command line and the language server share.

const REASONS: Record<string, string> = {
  "not-a-message": "not messages",
  "migrate/doubt": "in doubt",
  "migrate/unread": "with markup that is not read",
  "migrate/unmapped-tag": "with a plugin's own style tag",
  "migrate/own-tag": "with a plugin's own tag",
  "migrate/command": "in commands for other plugins",
  "migrate/key": "in keys",
  "plugin/cannot-read": "in plugins that may not read the new dialect",
  "migrate/unsafe": "not safe to change",
  "check/anchor": "taken for a YAML anchor",
  "loss/run-time": "completed at run time",
};

/** Why values were left, as it follows their number. */
export function describeReason(code: string): string {
  return REASONS[code] ?? (code.startsWith("loss/") ? "that would lose something" : "that cannot be read");
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
