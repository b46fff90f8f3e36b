import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** Runs the built `wigner web` until `stop` is called. */
export async function startServer(args = ["--port", "0"], program = CLI) {
  const child = spawn(process.execPath, [program, "web", ...args], { stdio: ["ignore", "pipe", "pipe"] });
  let messages = "";
  child.stderr.on("data", (chunk) => (messages += chunk));
  const closed = once(child, "close");
  const [address] = await Promise.race([once(createInterface(child.stdout), "line"), closed]);
  if (typeof address !== "string") throw new Error(`wigner web ended with status ${address}: ${messages}`);
  return {
    address,
    async stop() {
      child.kill();
      await closed;
    },
  };
}
