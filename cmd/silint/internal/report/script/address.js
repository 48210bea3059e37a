// Keeping the filters in the address, as #path=ms-1&kind=query&at=rule-unit-space. A plain #id has no filters.

/** @typedef {{filters: Filters, at: string}} View `at` is the id of the element that a link led to. */

/** @param {(name: string) => string | null} valueOf */
function filtersFrom(valueOf) {
  return /** @type {Filters} */ (Object.fromEntries(filterNames.map((name) => [name, valueOf(name) ?? ""])));
}

/** @returns {View} */
function readAddress() {
  const hash = location.hash.slice(1);
  const fields = new URLSearchParams(hash.includes("=") ? hash : { at: hash });
  return { filters: filtersFrom((name) => fields.get(name)), at: fields.get("at") ?? "" };
}

/** @param {View} view @param {boolean} replace */
function writeAddress({ filters, at }, replace) {
  const fields = Object.entries({ ...filters, at }).filter(([, value]) => value !== "");
  const hash = isFiltered(filters) ? String(new URLSearchParams(fields)).replaceAll("%2F", "/") : at;
  if (hash !== location.hash.slice(1)) record(replace ? "replaceState" : "pushState", location.href.split("#")[0] + "#" + hash);
}

/** Gives this step of the history a state, which tells it from an address that was just typed. */
function markSeen() {
  record("replaceState", location.href);
}

/** @param {"pushState" | "replaceState"} method @param {string} url */
function record(method, url) {
  try {
    history[method]("seen", "", url);
  } catch {
    // A sandboxed frame may have no history of its own. The page works without one.
  }
}
