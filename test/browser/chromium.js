import { chromium } from "playwright-core";
import { findProgram } from "./find-program.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** These keep Chromium's own services off the network. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launchChromium() {
  return chromium.launch({ executablePath: findProgram("CHROMIUM", NAMES), args: FLAGS });
}
