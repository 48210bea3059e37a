// Sorting a table by its headings.

/** @param {HTMLElement} table */
function makeSortable(table) {
  const headings = all("th", table);
  const body = one("tbody", table);
  const rows = all("tr", body);
  const collator = new Intl.Collator("en", { numeric: true });
  headings.forEach((heading, column) => {
    if (heading.matches(".unsorted")) return;
    const numeric = !heading.matches(".text");
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const now = heading.getAttribute("aria-sort");
      const descending = now ? now === "ascending" : numeric;
      for (const other of headings) other.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
      const sign = descending ? -1 : 1;
      const keyed = rows.map((row) => {
        const text = row.children[column].textContent ?? "";
        return { row, text, value: parseFloat(text.replace(/\s/g, "")) };
      });
      // A file without quantities has no share, and comes last either way.
      keyed.sort((a, b) =>
        numeric ? +isNaN(a.value) - +isNaN(b.value) || sign * (a.value - b.value) || 0 : sign * collator.compare(a.text, b.text),
      );
      body.replaceChildren();
      for (const { row } of keyed) body.append(row);
    });
  });
}
