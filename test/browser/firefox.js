// Drives a system's Firefox through Marionette, its own remote protocol: JSON messages, each after its length and a colon.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";
import { findProgram } from "./find-program.js";

/** With the flag --offline, these keep Firefox's own services off the network. Loopback addresses still answer. */
const PREFERENCES = {
  "marionette.port": 0,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.manage-offline-status": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "app.normandy.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.startup.page": 0,
};

async function* messagesFrom(socket) {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    for (let colon = bytes.indexOf(":"); colon >= 0; colon = bytes.indexOf(":")) {
      const end = colon + 1 + Number(bytes.subarray(0, colon));
      if (bytes.length < end) break;
      yield JSON.parse(bytes.subarray(colon + 1, end));
      bytes = bytes.subarray(end);
    }
  }
}

async function openSession(profile) {
  const readPort = () => JSON.parse(readFileSync(join(profile, "MarionetteActivePort"), "utf8"));
  const socket = connect(await vi.waitFor(readPort, { timeout: 90_000 }), "127.0.0.1");
  const messages = messagesFrom(socket);
  await messages.next();
  let count = 0;
  const send = async (command, parameters) => {
    const request = JSON.stringify([0, ++count, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(request)}:${request}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  };
  await send("NewSession", { timeouts: { script: 300_000 } });
  return { socket, send };
}

export async function launchFirefox() {
  const program = findProgram("FIREFOX", ["firefox-esr", "firefox"]);
  const profile = mkdtempSync(join(tmpdir(), "wigner-firefox-"));
  const lines = Object.entries(PREFERENCES).map((entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));
  const child = spawn(program, ["--headless", "--offline", "--marionette", "--no-remote", "--profile", profile], {
    stdio: "ignore",
    // Firefox would end rather than reach another host.
    env: { ...process.env, HOME: profile, MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1", MOZ_CRASHREPORTER_DISABLE: "1" },
  });
  const exited = once(child, "exit");
  const stop = async () => {
    child.kill();
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  const { socket, send } = await openSession(profile).catch(async (error) => {
    await stop();
    throw error;
  });
  return {
    goto: (url) => send("Navigate", { url }),
    /** Runs the body of a function in the page. */
    run: (script, ...args) => send("ExecuteScript", { script, args }),
    close() {
      socket.destroy();
      return stop();
    },
  };
}
