// Gives each test a page in a real browser with no network, and each test file a working folder.
// LXSPEC names the binary (default: the debug build), and CHROMIUM the browser (default: `chromium` on the PATH).
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after, afterEach, beforeEach } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const LXSPEC = resolve(
  process.env.LXSPEC ?? fileURLToPath(new URL("../../../target/debug/lxspec", import.meta.url)),
);
const root = mkdtempSync(join(tmpdir(), "lxspec-site-"));

export const browser = await chromium.launch({
  executablePath: execFileSync("which", [process.env.CHROMIUM ?? "chromium"], { encoding: "utf8" }).trim(),
  // Chromium cannot start its sandbox as root. Unless this is set, Playwright passes --no-sandbox for every user.
  chromiumSandbox: process.getuid?.() !== 0,
});
/** @type {import("playwright-core").Page} */
export let page;
/** Script errors, console messages and requests for anything but a page. Each fails its test. @type {string[]} */
let complaints;

beforeEach(async () => {
  page = await browser.newPage({ offline: true });
  complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => complaints.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || complaints.push(request.url()));
});

afterEach(async () => {
  await page.close();
  assert.deepEqual(complaints, []);
});

after(async () => {
  await browser.close();
  rmSync(root, { recursive: true });
});

/** Writes files into the working folder. @type {(files: Record<string, string>) => void} */
export function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

/** Runs lxspec in the working folder. Cases may fail, but lxspec may not. @type {(...args: string[]) => void} */
export function lxspec(...args) {
  const { status, stderr, error } = spawnSync(LXSPEC, args, { cwd: root, encoding: "utf8" });
  assert.ok(status === 0 || status === 1, error?.message ?? stderr);
}

/** The URL of a file in the working folder. @type {(name: string) => string} */
export const address = (name) => pathToFileURL(join(root, name)).href;

/** @type {(url: string) => Promise<unknown>} */
export const open = (url) => page.goto(url);

/** The ids of the entries that are shown. @type {() => Promise<string[]>} */
export const shown = () =>
  page.evaluate(() => [...document.querySelectorAll(".item")].filter((it) => it.checkVisibility()).map((it) => it.id));

/** @type {(id: string) => Promise<unknown>} */
export const focused = (id) => page.waitForFunction((id) => document.activeElement?.id === id, id);

/** @type {(text: string | RegExp) => Promise<void>} */
export const heading = (text) => page.locator(".page:not([hidden]) h1", { hasText: text }).waitFor();
