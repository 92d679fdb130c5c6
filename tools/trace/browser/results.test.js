// The pages about runs on targets: the causes of one, and several side by side.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { LXSPEC, address, focused, heading, lxspec, open, page, shown, write } from "./harness.js";

const MARKUP = "</pre></title><img>";
const REASON = `${MARKUP} sums are wrong`;

/** A target that runs a line of shell, and then the reference. @type {(name: string, bug: string) => void} */
function target(name, bug) {
  write({
    [`${name}.yaml`]: `{ version: 1, name: ${name}, program: sh, run: ['{here}/${name}.sh', '{file}'] }`,
    [`${name}.sh`]: `${bug}\nexec '${join(dirname(LXSPEC), "lxref")}' run "$@"\n`,
  });
}

write({
  "a.yaml": `
- { name: long sum, clauses: [builtin.pop], source: print(1001 + 0 + 0 + 0), expect: { stdout: "1001" } }
- { name: "${MARKUP}", clauses: [builtin.pop], source: print(1001), expect: { stdout: "1001" } }
- { name: fine, clauses: [builtin.pop, builtin.value], source: print(7), expect: { stdout: "7" } }
- { name: dies, clauses: [scope.hoist.group], source: print(2002), expect: { stdout: "2002" } }
- { name: own, clauses: [my.own], source: print(8), expect: { stdout: "8" } }`,
  "known.yaml": `version: 1
failures:
- { case: "a::long sum", kind: wrong-output, reason: "${REASON}" }
- { case: "a::${MARKUP}", kind: wrong-output, reason: "${REASON}" }`,
});
const DIES = `grep -q 2002 "$1" && kill -SEGV $$`;
target("old", `${DIES}\ngrep -q 1001 "$1" && printf '${MARKUP}'`);
target("new", DIES);
lxspec("test", "a.yaml", "--target", "old.yaml", "--baseline", "known.yaml", "--json-file", "old.json");
lxspec("test", "a.yaml", "--target", "new.yaml", "--json-file", "new.json");
lxspec("test", "a.yaml", "--case", "a::fine", "--json-file", "part.json");
lxspec("report", "old.json", "new.json", `${MARKUP}=part.json`, "--cases", "a.yaml", "--html", "all");
const [COMPARISON, OLD] = [address("all/index.html"), address("all/result-1.html")];

/** @type {(selector: string) => Promise<string[]>} */
const texts = (selector) => page.locator(`${selector}:visible`).allInnerTexts();
/** @type {() => Promise<number>} */
const width = () => page.evaluate(() => document.documentElement.scrollWidth);

test("a report opens on the causes, worst first, and links them with their cases", async () => {
  await open(OLD);
  await heading("2 likely causes of failure on old");
  assert.deepEqual(await shown(), ["cause:1", "cause:2"]);
  const [crash, sums] = await texts(".cause");
  assert.match(crash, /1 case\s+Kind\s+signal\s+Baseline\s+1 case not listed/);
  assert.match(sums, /2 cases[^]*builtin\.pop (documented|implied|observed|chosen)/);
  for (const part of [REASON, `Smallest case: ${MARKUP}`, `+ ${MARKUP}1001`]) assert.ok(sums.includes(part), part);
  assert.equal(await page.locator("img").count(), 0);

  await page.locator("summary", { hasText: "All 2 cases" }).click();
  await page.locator(".cause a", { hasText: "long sum" }).click();
  await focused("case:a-long-sum");
  await page.locator(":focus a", { hasText: "sums are wrong" }).click();
  await focused("cause:2");
  await page.setViewportSize({ width: 360, height: 640 });
  assert.equal(await width(), 360);
});

test("a search finds causes, and a clause whose cases were left out is unchecked", async () => {
  await open(`${OLD}#?q=sums+are+wrong+builtin.pop`);
  assert.deepEqual(await shown(), ["cause:2"]);
  assert.equal(await page.locator('[id="scope.hoist.before"]').getAttribute("data-status"), "unchecked");
});

test("a chapter's cell leads to its clauses, a clause's to its cases, and a case's to the diff", async () => {
  await open(COMPARISON);
  assert.deepEqual(await texts(".headings .cell"), ["old", "new", MARKUP]);
  assert.deepEqual(await texts(".total .cell"), ["2 / 5", "4 / 5", "1 / 1"]);
  await page.locator("a.row", { hasText: "Builtins" }).getByText("1 / 3").click();
  await heading("Builtins");
  await page.locator('[id="builtin.pop"]').getByText("1 / 3").click();
  const failing = ["wrong-output", "pass", "not run"];
  assert.deepEqual(await texts(".case .cell"), [...failing, ...failing, "pass", "pass", "pass"]);
  await page.locator(".case", { hasText: "long sum" }).locator(".cell.fail").click();
  const [opened] = await texts(".opened");
  for (const part of ["print(1001 + 0", REASON, `+ ${MARKUP}1001`]) assert.ok(opened.includes(part), part);
  assert.equal(await page.locator("img").count(), 0);
  await page.setViewportSize({ width: 360, height: 640 });
  assert.equal(await width(), 360);
});

test("the filters leave the clauses and cases that differ, or that fail alike", async () => {
  await open(COMPARISON);
  await page.getByRole("link", { name: "differ in 1 clause" }).click();
  await heading("Builtins");
  assert.deepEqual(await shown(), ["builtin.pop"]);
  for (const key of ["j", "Enter"]) await page.keyboard.press(key);
  assert.deepEqual(await texts(".case .label"), [MARKUP, "long sum"]);
  await page.getByRole("checkbox", { name: "fails alike" }).click();
  assert.deepEqual(await shown(), ["scope.hoist.group", "builtin.pop"]);
});

test("a clause of the user's own has a row, and a column's heading leads to its report", async () => {
  await open(COMPARISON);
  await page.locator("nav").getByText("Other clauses").click();
  await heading("Other clauses");
  assert.deepEqual(await texts(".clause .id"), ["my.own"]);
  await page.getByRole("link", { name: "new", exact: true }).click();
  await heading("1 likely cause of failure on new");
});
