// Showing the entries that the filters let through, and counting them.

const filterNames = /** @type {const} */ (["search", "path", "kind", "rule", "spelling", "severity"]);

/** @typedef {Record<typeof filterNames[number], string>} Filters An empty one lets all through. */
/** @typedef {Map<string, number>} Counts Entries by their kind. */

/**
 * @typedef {object} Shown
 * @property {Counts} total
 * @property {Map<string, Counts>} byPath For each file, and each folder above it.
 * @property {Map<string, Counts>} byRule
 */

/** @param {Counts} counts @param {string} kind @param {number} n */
function addTo(counts, kind, n) {
  counts.set(kind, (counts.get(kind) ?? 0) + n);
}

/** @param {Map<string, Counts>} table @param {string} key */
function countsFor(table, key) {
  const counts = table.get(key) ?? new Map();
  table.set(key, counts);
  return counts;
}

/** @param {Counts} counts */
function sum(counts) {
  return [...counts.values()].reduce((a, b) => a + b, 0);
}

const kinds = all("#filters [name=kind] [data-singular]").map((option) => ({
  id: option.getAttribute("value") ?? "",
  singular: data(option, "singular"),
  plural: option.textContent ?? "",
}));

/** Returns "2 queries and 1 safe fix". @param {Counts} counts */
function phrase(counts) {
  const parts = kinds.flatMap(({ id, singular, plural }) => (counts.get(id) ? counted(counts.get(id) ?? 0, singular, plural) : []));
  return new Intl.ListFormat("en-GB").format(parts);
}

/** Only whole names match: ms-10 is not within ms-1. @param {string} path @param {string} place */
function isWithin(path, place) {
  return place === "" || path === place || path.startsWith(place + "/");
}

/**
 * Matches at the start of a word or after a number, so that "ml" finds 5ml and not html.
 * Case counts only if the search has a capital, and all spaces are alike.
 * @param {string} search
 */
function patternFor(search) {
  const text = search.trim();
  if (text === "") return null;
  const literal = text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&").replace(/\s+/g, "\\s+");
  const start = /^\p{LC}/u.test(text) ? "(?<!\\p{LC})" : "";
  return new RegExp(start + literal, text === text.toLowerCase() ? "iu" : "u");
}

/** An occurrence's text as the document has it, without the labels of its characters. @param {HTMLElement} occurrence */
function textOf(occurrence) {
  const quotation = one("q", occurrence);
  if (!quotation.querySelector("abbr")) return quotation.textContent ?? "";
  const copy = /** @type {HTMLElement} */ (quotation.cloneNode(true));
  for (const label of all("abbr", copy)) label.replaceWith(/^(no-break|thin|narrow)/.test(label.title) ? " " : "");
  return copy.textContent ?? "";
}

/**
 * Returns how many of a row's occurrences are shown.
 * @param {HTMLElement} row @param {string} spelling @param {RegExp | null} pattern
 */
function filterRow(row, spelling, pattern) {
  let count = 0;
  if (spelling === "" || data(row, "units").split("|").includes(spelling)) {
    const matches = (/** @type {HTMLElement} */ occurrence) => pattern?.test(textOf(occurrence)) ?? true;
    count = +matches(row);
    row.classList.toggle("unmatched", count === 0);
    const repeats = row.querySelector("details");
    if (repeats) {
      for (const repeat of all("div", repeats)) {
        show(repeat, matches(repeat));
        count += +!repeat.hidden;
      }
      if (pattern || repeats.matches(".searched")) repeats.open = repeats.classList.toggle("searched", pattern !== null);
    }
  }
  show(row, count > 0);
  return count;
}

/** Hides a list or a file with nothing to show, and corrects the guess of its height. @param {HTMLElement} element @param {number} count */
function showCount(element, count) {
  show(element, count > 0);
  if (count > 0) element.style.setProperty("--n", String(count));
}

/**
 * Returns how many of a group's entries are shown.
 * @param {HTMLElement} group @param {Filters} filters @param {RegExp | null} pattern
 */
function filterGroup(group, filters, pattern) {
  const wanted =
    (!filters.rule || data(group, "rules").split(" ").includes(filters.rule)) &&
    (!filters.kind || data(group, "kind") === filters.kind) &&
    (!filters.severity || group.className === filters.severity);
  let count = 0;
  for (const list of wanted ? all("ul", group) : []) {
    const counts = all("li", list).map((row) => filterRow(row, filters.spelling, pattern));
    showCount(list, counts.filter(Boolean).length);
    count += counts.reduce((a, b) => a + b, 0);
  }
  show(group, count > 0);
  write(one("h4 small span", group), count > 1 ? `${grouped(count)} times · ` : "");
  return count;
}

/** @param {Filters} filters @returns {Shown} */
function filterEntries(filters) {
  /** @type {Shown} */
  const shown = { total: new Map(), byPath: new Map(), byRule: new Map() };
  const pattern = patternFor(filters.search);
  for (const article of all("article")) {
    const path = data(article, "path");
    const places = path.split("/").map((_, i, names) => names.slice(0, i + 1).join("/"));
    /** @type {Counts} */
    const own = new Map();
    for (const group of isWithin(path, filters.path) ? all("section", article) : []) {
      const count = filterGroup(group, filters, pattern);
      if (count === 0) continue;
      const byRule = data(group, "rules").split(" ").map((rule) => countsFor(shown.byRule, rule));
      const byPath = places.map((place) => countsFor(shown.byPath, place));
      for (const counts of [own, shown.total, ...byRule, ...byPath]) addTo(counts, data(group, "kind"), count);
    }
    showCount(article, sum(own));
    write(one("header p", article), phrase(own));
  }
  for (const chapter of all(".chapter")) show(chapter, chapter.querySelector("article:not([hidden])") !== null);
  document.body.classList.toggle("searching", pattern !== null);
  return shown;
}
