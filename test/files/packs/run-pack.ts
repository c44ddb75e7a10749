// Runs the file tools on a pack that is given as the content of its files, by path.
import { checkFiles, migrateFiles } from "inksac/files";

export const mcmeta = (format, more) => JSON.stringify({ pack: { pack_format: format, description: "A" }, ...more });

export const inputs = (files) =>
  Object.entries(files).map(([path, content]) => ({ path, read: () => Buffer.from(content) }));

const findingsOf = (results) =>
  results.flatMap(({ path, findings }) => findings.map((finding) => ({ path, ...finding })));

/** All the files afterwards, changed or not, and the findings. */
export function migratePack(files, version, options) {
  const results = [...migrateFiles(inputs(files), { version, ...options })];
  const outputs = results.flatMap(({ path, output }) => (output ? [[path, Buffer.from(output).toString()]] : []));
  return { files: { ...files, ...Object.fromEntries(outputs) }, findings: findingsOf(results) };
}

export const checkPack = (files, options) => findingsOf([...checkFiles(inputs(files), options)]);
