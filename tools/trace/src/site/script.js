// @ts-check
// Shows one section of the report at a time, and adds search, the status filter and keys.
// The address's fragment is the only state: `#scope.hoist.group` or `#?q=hoist&status=proven`.
// So every view can be linked to, and the back button works.

/** A search stops showing cases and faults here, which keeps typing quick. Clauses all show. */
const MOST_SHOWN = 300;

/** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
const all = (selector, within = document) => Array.from(within.querySelectorAll(selector));

const form = /** @type {HTMLFormElement} */ (document.getElementById("filter"));
const query = /** @type {HTMLInputElement} */ (document.getElementById("query"));
const boxes = /** @type {HTMLInputElement[]} */ (all("[name=status]"));
const content = /** @type {HTMLElement} */ (document.getElementById("content"));
const matches = /** @type {HTMLElement} */ (document.getElementById("matches"));
const sections = all("nav a");
const pages = all(".page").map((element) => ({
  element,
  items: all(".item", element).map((item) => ({
    element: item,
    text: all(".searched", item).map((part) => part.textContent).join(" ").replace(/\s+/g, " ").toLowerCase(),
  })),
}));
/** In a comparison, the rows of cases within clauses. The status filter also applies to them. */
const caseRows = all(".item [data-status]");

/** Where leaving a search returns to. */
let lastPlace = `#${pages[0].element.id}`;

/** Makes the page show what the fragment says. @returns {void} */
function route() {
  const filtering = location.hash.startsWith("#?");
  const filter = new URLSearchParams(filtering ? location.hash.slice(2) : "");
  const [text, statuses] = [filter.get("q") ?? "", filter.getAll("status")];
  if (query.value !== text) query.value = text;
  for (const box of boxes) box.checked = statuses.includes(box.value);
  for (const link of sections) link.removeAttribute("aria-current");
  document.body.classList.toggle("filtering", filtering);
  for (const row of caseRows) row.hidden = !hasStatus(row, statuses);
  if (filtering) showMatches(text.toLowerCase().split(/\s+/), statuses);
  else showPlace();
}

/** Shows the section that holds the fragment's target. @returns {void} */
function showPlace() {
  const target = targetOf(location.hash);
  const shown = /** @type {HTMLElement} */ (target?.closest(".page") ?? pages[0].element);
  for (const page of pages) page.element.hidden = page.element !== shown;
  for (const item of all(".item", shown)) item.hidden = false;
  matches.textContent = "";
  lastPlace = location.hash || `#${shown.id}`;
  const section = `#${shown.dataset.under ?? shown.id}`;
  sections.find((link) => link.getAttribute("href") === section)?.setAttribute("aria-current", "page");
  if (target && target !== shown) {
    target.querySelector("details")?.setAttribute("open", "");
    target.scrollIntoView();
    target.focus({ preventScroll: true });
  } else {
    scrollTo(0, 0);
  }
}

/**
 * @param {string} fragment
 * @returns {HTMLElement | null}
 */
function targetOf(fragment) {
  try {
    return document.getElementById(decodeURIComponent(fragment.slice(1)));
  } catch {
    return null; // A stray `%` names nothing.
  }
}

/**
 * Whether an element has any of the chosen statuses. If none is chosen, every element passes.
 * @param {HTMLElement} element
 * @param {string[]} statuses
 * @returns {boolean}
 */
function hasStatus(element, statuses) {
  const own = element.dataset.status?.split(" ") ?? [];
  return statuses.length === 0 || statuses.some((status) => own.includes(status));
}

/**
 * Shows the entries that hold every word. Only clauses have a status.
 * @param {string[]} words
 * @param {string[]} statuses
 * @returns {void}
 */
function showMatches(words, statuses) {
  let clauses = 0;
  let causes = 0;
  let others = 0;
  for (const page of pages) {
    for (const { element, text } of page.items) {
      element.hidden = !hasStatus(element, statuses) || !words.every((word) => text.includes(word));
      if (element.hidden) continue;
      if (element.matches(".clause")) clauses += 1;
      else if (element.matches(".cause, .finding")) causes += 1;
      else element.hidden = ++others > MOST_SHOWN;
    }
    page.element.hidden = page.items.every((item) => item.element.hidden);
  }
  const counts = [`${clauses} ${clauses === 1 ? "clause" : "clauses"}`];
  if (causes > 0) counts.unshift(`${causes} ${causes === 1 ? "cause" : "causes"}`);
  if (others > 0) counts.push(`${others} ${others === 1 ? "case or fault" : "cases and faults"}`);
  if (others > MOST_SHOWN) counts.push(`of which the first ${MOST_SHOWN} are shown`);
  matches.textContent = causes + clauses + others === 0 ? "Nothing matches." : `${counts.join(", ")}.`;
  scrollTo(0, 0);
}

/** Puts the form into the address. A whole search is one step of history. @returns {void} */
function applyForm() {
  const filter = new URLSearchParams(query.value ? { q: query.value } : {});
  for (const box of boxes) if (box.checked) filter.append("status", box.value);
  const fragment = filter.size > 0 ? `#?${filter}` : lastPlace;
  const control = /** @type {HTMLElement | null} */ (document.activeElement);
  if (location.hash.startsWith("#?")) history.replaceState(null, "", fragment);
  else history.pushState(null, "", fragment);
  route();
  control?.focus({ preventScroll: true });
}

/**
 * Moves the focus to the next or the previous entry that is shown.
 * @param {1 | -1} step
 * @returns {void}
 */
function moveItem(step) {
  const items = all(".page:not([hidden]) .item:not([hidden])");
  const current = items.findIndex((item) => item.contains(document.activeElement));
  const firstOnScreen = items.find((item) => item.getBoundingClientRect().top >= 0);
  (current < 0 ? firstOnScreen : items[current + step])?.focus();
}

/**
 * @param {1 | -1} step
 * @returns {void}
 */
function moveSection(step) {
  sections[sections.findIndex((link) => link.hasAttribute("aria-current")) + step]?.click();
}

/** @returns {void} */
function leaveSearch() {
  form.reset();
  if (location.hash.startsWith("#?")) applyForm();
  content.focus({ preventScroll: true });
}

/** @type {Record<string, (() => void) | undefined>} */
const KEYS = {
  "/": () => {
    query.focus();
    query.select();
  },
  Escape: leaveSearch,
  j: () => moveItem(1),
  k: () => moveItem(-1),
  "]": () => moveSection(1),
  "[": () => moveSection(-1),
};

document.addEventListener("keydown", (event) => {
  const target = /** @type {HTMLElement} */ (event.target);
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  let action = target === query && event.key !== "Escape" ? undefined : KEYS[event.key];
  if (event.key === "Enter" && target === query) action = () => moveItem(1);
  if (event.key === "Enter" && target.matches(".item")) {
    action = () => target.querySelector("details")?.toggleAttribute("open");
  }
  if (!action) return;
  event.preventDefault();
  action();
});
all(".skip")[0].addEventListener("click", (event) => {
  event.preventDefault();
  content.focus();
});
form.addEventListener("input", applyForm);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", route);
form.hidden = false;
document.body.classList.add("ready");
route();
