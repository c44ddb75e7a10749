// A real VS Code, as the server inside the npm package code-server, with the built extension installed.
import { execFile, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";

const run = promisify(execFile);

/** The last one that runs on Node 20. */
const VERSION = "4.100.3";

/** One of code-server's install scripts would download a binary, and nothing native is needed. */
const npmInstall = (cwd, argument) =>
  run("npm", ["install", "--ignore-scripts", "--no-audit", "--no-fund", argument], { cwd });

/** It takes 290 MB, so it is kept in the user's cache and is no development dependency. */
async function installCodeServer() {
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "inksac");
  const folder = join(cache, `code-server-${VERSION}`);
  const packageFolder = join(folder, "node_modules/code-server");
  if (existsSync(folder)) return packageFolder;

  mkdirSync(cache, { recursive: true });
  // It gets its name last, so that an interrupted install is not taken for a whole one.
  const partial = mkdtempSync(join(cache, "partial-"));
  try {
    writeFileSync(join(partial, "package.json"), "{}");
    await npmInstall(partial, `code-server@${VERSION}`);
    await npmInstall(join(partial, "node_modules/code-server/lib/vscode"), "--omit=dev");
    renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return packageFolder;
}

/** VS Code leaves sockets in the temporary folder and a device id in the cache, so both are moved into `folder`. */
function environmentIn(folder) {
  return { ...process.env, EXTENSIONS_GALLERY: "{}", TMPDIR: folder, XDG_RUNTIME_DIR: folder, XDG_CACHE_HOME: folder };
}

/**
 * Returns the function that kills a detached child with all that it started. A shell does that when its input closes,
 * so it also happens when the tests are interrupted or crash.
 */
function guardProcessGroup(child) {
  const guard = spawn("sh", ["-c", `read line; kill -s KILL -- -${child.pid}`], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  const ended = Promise.all([once(child, "exit"), once(guard, "exit")]);
  return async () => {
    guard.stdin.end();
    await ended;
  };
}

function portOf(server) {
  let errors = "";
  server.stderr.on("data", (chunk) => (errors += chunk));
  return new Promise((found, failed) => {
    server.on("exit", (code) => failed(new Error(`VS Code ended with ${code}\n${errors}`)));
    createInterface(server.stdout).on("line", (line) => {
      const match = /listening on (\d+)/.exec(line);
      if (match) found(match[1]);
    });
  });
}

function languageServersIn(processGroup) {
  return execFileSync("ps", ["-A", "-ww", "-o", "pid=,pgid=,args="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, group, ...args]) => Number(group) === processGroup && args.some((arg) => arg.endsWith("server.cjs")))
    .map(([pid]) => Number(pid));
}

/** Starts it on 127.0.0.1, with all its own files in `dataFolder`. CODE_SERVER may name the folder of the package. */
export async function startVsCode(dataFolder, settings) {
  const main = join(process.env.CODE_SERVER ?? (await installCodeServer()), "lib/vscode/out/server-main.js");
  const command = [main, "--server-data-dir", dataFolder, "--accept-server-license-terms", "--telemetry-level", "off"];
  const env = environmentIn(dataFolder);
  mkdirSync(join(dataFolder, "data/User"), { recursive: true });
  writeFileSync(join(dataFolder, "data/User/settings.json"), JSON.stringify(settings));
  await run(process.execPath, [...command, "--install-extension", resolve("inksac.vsix")], { env });

  const onLoopback = ["--host", "127.0.0.1", "--port", "0", "--without-connection-token"];
  const server = spawn(process.execPath, [...command, ...onLoopback], { env, detached: true });
  const stop = guardProcessGroup(server);
  try {
    return {
      origin: `http://127.0.0.1:${await portOf(server)}`,
      /** The process ids of the language servers that this VS Code has started. */
      languageServers: () => languageServersIn(server.pid),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
