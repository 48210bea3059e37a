// Making all else on the page describe the entries that are shown, so that a print of it stands by itself.

/** @param {Filters} filters */
function isFiltered(filters) {
  return filterNames.some((name) => filters[name] !== "");
}

/** @param {Filters} filters @param {Shown} shown */
function updateOverview(filters, shown) {
  const files = all("[data-quantities]").filter((file) => isWithin(data(file, "path"), filters.path));
  updateTotals(files, shown.total);
  updateStyles(files);
  for (const list of all(".counted")) updateList(list, filters.path);
  for (const table of all(".places")) updateTable(table, filters, shown.byPath);
  updateChart(shown.byRule);
  for (const note of all(".notes > div")) show(note, shown.byRule.has(data(note, "rule")));
  show(one("#rules"), shown.byRule.size > 0);
  write(one("#filters output"), statusOf(filters, shown.total));
  document.body.classList.toggle("filtered", isFiltered(filters));
}

/** @param {HTMLElement[]} files @param {Counts} counts */
function updateTotals(files, counts) {
  const total = (/** @type {string} */ name) => files.reduce((n, file) => n + Number(data(file, name)), 0);
  write(one("#total-files"), grouped(files.length));
  write(one("#total-quantities"), grouped(total("quantities")));
  write(one("#total-conforming"), share(total("conforming"), total("quantities")));
  for (const { id } of kinds) write(one("#total-" + id), grouped(counts.get(id) ?? 0));
}

/** Keeps the house styles of these files, and the examples that hold under them. @param {HTMLElement[]} files */
function updateStyles(files) {
  const styles = new Set(files.map((file) => data(file, "house")));
  for (const element of all("[data-styles]")) show(element, data(element, "styles").split(" ").some((style) => styles.has(style)));
}

/** A notice, or a list of clean files, depends on the chosen place alone. @param {HTMLElement} list @param {string} place */
function updateList(list, place) {
  const items = all("li", list);
  for (const item of items) show(item, isWithin(data(item, "path"), place));
  const count = items.filter((item) => !item.hidden).length;
  const noun = one("[data-singular]", list);
  write(noun, counted(count, data(noun, "singular"), data(noun, "plural")));
  show(list, count > 0);
}

/** Folders show one level at a time. @param {HTMLElement} table @param {Filters} filters @param {Map<string, Counts>} byPath */
function updateTable(table, filters, byPath) {
  const columns = all("th", table).map((heading) => data(heading, "kind"));
  const rows = all("tbody tr", table);
  for (const row of rows) {
    const counts = byPath.get(data(row, "path"));
    show(row, (row.dataset.parent ?? filters.path) === filters.path && (counts !== undefined || !isFiltered(filters)));
    all("td", row).forEach((cell, i) => columns[i] && write(cell, grouped(counts?.get(columns[i]) ?? 0)));
  }
  const panel = /** @type {HTMLElement} */ (table.closest(".panel"));
  show(table, rows.some((row) => !row.hidden));
  show(panel, panel.querySelector(":is(table, details):not([hidden])") !== null);
}

/** @param {Map<string, Counts>} byRule */
function updateChart(byRule) {
  const chart = document.getElementById("chart");
  if (!chart) return;
  const bars = all("li", chart).map((item) => {
    const counts = new Map(byRule.get(data(item, "rule")));
    counts.delete("stet");
    return { item, counts, total: sum(counts) };
  });
  bars.sort((a, b) => b.total - a.total || (data(a.item, "rule") < data(b.item, "rule") ? -1 : 1));
  for (const { item, counts, total } of bars) {
    show(item, total > 0);
    write(one("b", item), grouped(total));
    for (const segment of all("i", item)) {
      const count = counts.get(segment.className) ?? 0;
      show(segment, count > 0);
      segment.style.width = `${(100 * count) / (bars[0].total || 1)}%`;
    }
    chart.append(item);
  }
  show(/** @type {HTMLElement} */ (chart.parentElement), bars[0].total > 0);
}

/** Says what is shown and why, as a print has no controls. @param {Filters} filters @param {Counts} counts */
function statusOf(filters, counts) {
  if (!isFiltered(filters)) return "";
  const terms = [
    filters.path,
    kinds.find(({ id }) => id === filters.kind)?.plural ?? filters.kind,
    filters.severity && filters.severity + "s",
    filters.rule && "rule " + filters.rule,
    filters.spelling && "spelling " + filters.spelling,
    filters.search && `“${filters.search}”`,
  ];
  return `Only ${terms.filter(Boolean).join(", ")}: ${phrase(counts) || "nothing found"}`;
}
