import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  resolve: { alias: { inksac: fileURLToPath(new URL("../../dist/src/index.js", import.meta.url)) } },
  build: {
    outDir: "../site/playground",
    emptyOutDir: true,
    chunkSizeWarningLimit: 700,
    license: { fileName: "licenses.md" },
  },
});
