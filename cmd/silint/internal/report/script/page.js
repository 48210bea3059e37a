// Finding and wording the page's elements. The files of this folder are one script, in the order that html.go gives.

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 */
function all(selector, within = document) {
  return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
}

/**
 * The element that the template always writes.
 * @param {string} selector
 * @param {ParentNode} [within]
 */
function one(selector, within = document) {
  return /** @type {HTMLElement} */ (within.querySelector(selector));
}

/** @param {HTMLElement} element @param {string} name */
function data(element, name) {
  return element.dataset[name] ?? "";
}

/** @param {HTMLElement} element @param {string} text */
function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @param {HTMLElement} element @param {boolean} shown */
function show(element, shown) {
  if (element.hidden === shown) element.hidden = !shown;
}

// These write numbers as html_numbers.go does.

/** @param {number} n */
function grouped(n) {
  return n < 10000 ? String(n) : n.toLocaleString("en").replaceAll(",", "\u202F");
}

/** @param {number} n @param {string} singular @param {string} plural */
function counted(n, singular, plural) {
  return `${grouped(n)} ${n === 1 ? singular : plural}`;
}

/** @param {number} part @param {number} whole */
function share(part, whole) {
  if (whole === 0) return "–";
  return (part === whole ? "100" : (Math.floor((1000 * part) / whole) / 10).toFixed(1)) + "\u00A0%";
}
