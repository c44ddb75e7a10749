// The paths of a run's files, which may be written with either kind of slash.

/** With forward slashes, and one at the start, so that every file lies in a folder. */
export const normalized = (path: string): string => `/${path.replaceAll("\\", "/").replace(/^(?:\.?\/)+/, "")}`;

/** The folders that a file lies in, the nearest first. Each is normalized and ends in a slash. */
export function foldersAbove(path: string): string[] {
  const file = normalized(path);
  return Array.from(file.matchAll(/\//g), ({ index }) => file.slice(0, index + 1)).reverse();
}

/** The last part of the path of a file or a folder. */
export const baseName = (path: string): string => normalized(path).replace(/\/$/, "").split("/").at(-1)!;
