// The page is complete without its script, which adds sorting and filtering.

/** @param {HTMLElement} form */
function enableFilters(form) {
  const field = (/** @type {string} */ name) => /** @type {HTMLInputElement} */ (one(`[name=${name}]`, form));
  const noFilters = filtersFrom(() => "");
  let filters = noFilters;
  let typing = false; // Back undoes a whole search, and not its last letter

  /** @param {View} view @returns {HTMLElement | null} the element that the view is at */
  function display(view) {
    if (filterNames.some((name) => view.filters[name] !== filters[name])) {
      filters = view.filters;
      updateOverview(filters, filterEntries(filters));
    }
    for (const name of filterNames) if (field(name).value !== filters[name]) field(name).value = filters[name];
    document.querySelector(".target")?.classList.remove("target");
    const target = document.getElementById(view.at);
    target?.classList.add("target");
    target?.closest("details")?.setAttribute("open", "");
    return target;
  }

  /** @param {View} view */
  function go(view, isTyping = false) {
    writeAddress(view, typing && isTyping);
    typing = isTyping;
    display(view)?.scrollIntoView();
  }

  const firstChapter = () => document.querySelector(".chapter:not([hidden])");

  /** Follows a link or a button. Links never leave it to the browser, which would drop the filters. @param {HTMLElement} control */
  function follow(control) {
    const name = data(control, "filter");
    if (name === "") {
      // A file's row leads to the first of its lists that the filters have left.
      const path = control.closest("tr")?.dataset.path;
      const at = all("article:not([hidden])").find((article) => data(article, "path") === path)?.id ?? control.getAttribute("href")?.slice(1) ?? "";
      if (!document.getElementById(at)?.closest("[hidden]")) go({ filters, at });
      return;
    }
    // The list of units is of all the files, so its links are too.
    go({ filters: { ...(name === "spelling" ? noFilters : filters), [name]: data(control, "value") }, at: "" });
    (name === "path" ? document.body : firstChapter())?.scrollIntoView();
  }

  form.addEventListener("input", (event) => {
    const { name, value } = /** @type {HTMLInputElement} */ (event.target);
    const wasAmongEntries = one("#overview").getBoundingClientRect().bottom < form.getBoundingClientRect().bottom + 100;
    go({ filters: { ...filters, [name]: value }, at: "" }, name === "search");
    if (wasAmongEntries) firstChapter()?.scrollIntoView();
  });
  // A sandboxed frame would not even try to submit the form.
  field("search").addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    typing = false;
    firstChapter()?.scrollIntoView();
  });
  form.addEventListener("reset", (event) => {
    event.preventDefault();
    go({ filters: noFilters, at: "" });
  });
  document.addEventListener("click", (event) => {
    const control = /** @type {HTMLElement | null} */ (/** @type {Element} */ (event.target).closest("a, [data-filter]"));
    if (!control || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    follow(control);
  });
  // Back and Forward put the page where it was by themselves. An address that was typed has no such place.
  window.addEventListener("popstate", (event) => {
    typing = false;
    const target = display(readAddress());
    if (event.state === null) target?.scrollIntoView();
    markSeen();
  });

  form.hidden = false;
  display(readAddress())?.scrollIntoView();
  markSeen();
}

all("table").forEach(makeSortable);
all("#filters").forEach(enableFilters);
document.body.classList.add("scripted");
