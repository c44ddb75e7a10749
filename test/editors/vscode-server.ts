// A real VS Code, as the server inside the npm package code-server, with the built extension installed.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";

/** The last one that runs on Node 20. */
const VERSION = "4.100.3";

/** It takes 290 MB, so it is no development dependency. One of its install scripts would download a binary. */
function installCodeServer() {
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "inksac");
  const folder = join(cache, `code-server-${VERSION}`);
  if (!existsSync(folder)) {
    mkdirSync(cache, { recursive: true });
    // It gets its name last, so that an interrupted install is not taken for a whole one.
    const partial = mkdtempSync(join(cache, "partial-"));
    const install = (cwd, argument) =>
      execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", argument], { cwd, stdio: "pipe" });
    writeFileSync(join(partial, "package.json"), "{}");
    install(partial, `code-server@${VERSION}`);
    install(join(partial, "node_modules/code-server/lib/vscode"), "--omit=dev");
    renameSync(partial, folder);
  }
  return join(folder, "node_modules/code-server");
}

/** Starts it on 127.0.0.1, with all its own files in `dataFolder`. CODE_SERVER may name the folder of the package. */
export async function startVsCode(dataFolder, settings) {
  const main = join(process.env.CODE_SERVER ?? installCodeServer(), "lib/vscode/out/server-main.js");
  const command = [main, "--server-data-dir", dataFolder, "--accept-server-license-terms", "--telemetry-level", "off"];
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
  execFileSync(process.execPath, [...command, "--install-extension", resolve("inksac.vsix")], { env, stdio: "pipe" });
  mkdirSync(join(dataFolder, "data/User"), { recursive: true });
  writeFileSync(join(dataFolder, "data/User/settings.json"), JSON.stringify(settings));

  // In a process group of its own, so that its extension hosts and their language servers end with it.
  const server = spawn(
    process.execPath,
    [...command, "--host", "127.0.0.1", "--port", "0", "--without-connection-token"],
    {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    },
  );
  const port = await new Promise((found, failed) => {
    server.on("exit", (code) => failed(new Error(`VS Code ended with ${code}`)));
    createInterface(server.stdout).on("line", (line) => {
      const match = /listening on (\d+)/.exec(line);
      if (match) found(match[1]);
    });
  });

  return {
    origin: `http://127.0.0.1:${port}`,
    /** The process ids of the language servers that this VS Code has started. */
    languageServers: () =>
      execFileSync("ps", ["-A", "-ww", "-o", "pid=,pgid=,args="], { encoding: "utf8" })
        .split("\n")
        .map((line) => line.trim().split(/\s+/))
        .filter(([, group, ...args]) => Number(group) === server.pid && args.some((arg) => arg.endsWith("server.cjs")))
        .map(([pid]) => Number(pid)),
    async stop() {
      process.kill(-server.pid, "SIGKILL");
      await once(server, "exit");
    },
  };
}
