import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const built = (path) => fileURLToPath(new URL(`../../../dist/src/${path}`, import.meta.url));

export default defineConfig({
  base: "./",
  resolve: {
    alias: [
      { find: /^inksac$/, replacement: built("index.js") },
      { find: /^inksac\/(\w+)$/, replacement: built("entries/$1.js") },
    ],
  },
  worker: { format: "es" },
  build: {
    outDir: "../../../docs/site/playground",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1200,
    license: { fileName: "licenses.md" },
  },
});
