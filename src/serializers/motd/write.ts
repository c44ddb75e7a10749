// The `motd=` line of server.properties, for text that already has its `§` codes.

function escapeUnit(unit: string): string {
  if (unit === "\\") return "\\\\";
  if (unit === "\n") return "\\n";
  return `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The escapes work whether the server reads the file as UTF-8 or as Latin-1. */
export const motdLine = (text: string): string => `motd=${text.replace(/^ |[^ -[\]-~]/g, escapeUnit)}`;
