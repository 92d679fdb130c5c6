// The specification's page: chapters, cases, search and keys.
import assert from "node:assert/strict";
import { test } from "node:test";
import { address, browser, focused, heading, lxspec, open, page, shown, write } from "./harness.js";

const FILES = {
  "specs/01-sums.md": `# Sums\n\nSee [strings](02-strings.md#joining).\n
**[sum.small]** One and one MUST make two.\n\n**[sum.large]** Large sums MUST be exact.\n`,
  "specs/02-strings.md": `# Strings\n\n## Joining\n
**[string.join]** Joining MUST keep the order.\n\n**[string.hard]** It MUST be quick.\n`,
  "specs/waivers.txt": "version 1\nstring.hard No case measures time.\n",
  "conformance/cases/sums/a.yaml": `
- { name: one and one, clauses: [sum.small], source: print(1 + 1), expect: { stdout: "2" } }
- { name: "<b>joined</b> backwards", clauses: [string.join], source: 'print("a" + "b")', expect: { stdout: ba } }`,
};

write(FILES);
lxspec("trace", "--root", ".", "--html", "site");
const SITE = address("site/index.html");

test("links lead from a broken clause to its case, and back", async () => {
  await open(SITE);
  await page.locator("#overview").getByRole("link", { name: "string.join", exact: true }).click();
  await page.getByRole("link", { name: "<b>joined</b> backwards" }).click();
  await heading("sums/a.yaml");
  assert.match(await page.locator(".explanation").innerText(), /- ba.*\n.*\+ ab/);
  await page.getByRole("link", { name: "string.join" }).click();
  await focused("string.join");
  await page.goBack();
  await heading("sums/a.yaml");
});

test("a link in the prose leads to a heading of another chapter", async () => {
  await open(`${SITE}#chapter:sums`);
  await page.getByRole("link", { name: "strings", exact: true }).click();
  await heading("2 Strings");
});

test("a search covers all sections, survives a reload, and is left with Escape", async () => {
  await open(SITE);
  await page.keyboard.press("/");
  await page.keyboard.type("ONE make");
  assert.deepEqual(await shown(), ["sum.small"]);
  await page.reload();
  assert.equal(await page.getByRole("searchbox").inputValue(), "ONE make");
  await page.getByRole("searchbox").fill('print("a"');
  assert.equal(await page.getByRole("status").innerText(), "0 clauses, 1 case or fault.");
  await page.keyboard.press("Escape");
  await heading(/traced on the reference/);
});

test("the status filter shows clauses of the chosen statuses", async () => {
  await open(SITE);
  await page.getByRole("checkbox", { name: "untested" }).press("Space");
  assert.deepEqual(await shown(), ["sum.large"]);
  await page.getByRole("checkbox", { name: "waived" }).click();
  assert.deepEqual(await shown(), ["sum.large", "string.hard"]);
  await page.getByRole("link", { name: "sum.large" }).click();
  await focused("sum.large");
  assert.deepEqual(await shown(), ["sum.small", "sum.large"]);
});

test("the keyboard alone gets from the overview to a case", async () => {
  await open(SITE);
  for (const title of ["Seeded faults", "Cases", "1 Sums"]) {
    await page.keyboard.press("]");
    await heading(title);
  }
  for (const key of ["j", "j", "k"]) await page.keyboard.press(key);
  await focused("sum.small");
  for (const key of ["Enter", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await focused("case:sums-a-one-and-one");
});

test("each status has a colour of its own, in light and in dark", async () => {
  await open(SITE);
  for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
    await page.emulateMedia({ colorScheme });
    const colours = await page.locator(".clause").evaluateAll((all) => all.map((it) => getComputedStyle(it).borderLeftColor));
    assert.equal(new Set(colours).size, 4);
  }
});

test("nothing overflows a narrow screen", async () => {
  await open(SITE);
  await page.setViewportSize({ width: 360, height: 640 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("without its script the page shows every section", async () => {
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(SITE);
  assert.equal(await plain.locator(".clause:visible").count(), 4);
  await plain.close();
});
