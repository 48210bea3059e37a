// The list of findings, and the card that explains the chosen one.
import { byId, count, element, unbroken } from "../dom";
import type { Finding } from "./editor";
import type { Action } from "./server";

/** More rows than anyone reads would slow each keystroke. */
const mostRows = 200;

const summary = byId("h2", "finding-count");
const list = byId("ol", "findings");
const more = byId("p", "more-findings");
const allClear = byId("p", "all-clear");
const card = byId("section", "finding");

function showSummary(text: string): void {
  if (summary.textContent !== text) summary.textContent = text; // a screen reader announces each change
}

/** Most keystrokes change no row, and laying the rows out again would delay the answer. */
let rowsShown = "";

export function showFindings(findings: Finding[], choose: (index: number) => void): void {
  showSummary(findings.length === 0 ? "No findings" : count(findings.length, "finding"));
  allClear.hidden = findings.length > 0;
  more.hidden = findings.length <= mostRows;
  more.textContent = `The first ${mostRows} are listed, and all are underlined.`;
  const rows = findings.slice(0, mostRows).map(({ severity, text, message, range }) => ({ severity, text, message, line: range.start.line + 1 }));
  if (rowsShown === JSON.stringify(rows)) return;
  rowsShown = JSON.stringify(rows);
  list.replaceChildren(...rows.map(({ severity, text, message, line }, index) => element("li", { className: severity },
    element("button", { type: "button", onclick: () => choose(index) },
      element("span", { className: "quantity" }, text),
      element("span", { className: "message" }, message),
      element("span", { className: "line" }, `line ${line}`)))));
}

export function markRow(index: number): void {
  const [marked, row] = [list.querySelector("[aria-current]"), list.children[index]?.querySelector("button")];
  if (marked === row) return;
  marked?.removeAttribute("aria-current");
  if (!row) return;
  row.ariaCurrent = "true";
  // scrollIntoView would also scroll the page away from the text.
  list.scrollTop = Math.min(row.offsetTop, Math.max(list.scrollTop, row.offsetTop + row.offsetHeight - list.clientHeight));
}

export function showUnchecked(): void {
  showFindings([], () => {});
  showSummary("Not checked");
  allClear.hidden = card.hidden = true;
}

export function hideCard(): void {
  card.hidden = true;
}

/** Until the card is filled again, its buttons may belong to another text or finding. */
export function outdateCard(): void {
  card.ariaBusy = "true";
}

export function focusCard(): void {
  (card.querySelector("button") ?? card).focus();
}

export function showCard(finding: Finding, actions: Action[], explanation: string[], apply: (action: Action) => void): void {
  const buttons = actions.map((action) => element("button", {
    type: "button", className: action.safe ? "primary" : "",
    onclick: () => card.ariaBusy === "false" && apply(action),
  }, action.title));
  card.className = `card ${finding.severity}`;
  card.replaceChildren(
    element("header", {},
      element("span", { className: "quantity" }, finding.text),
      actions.some((action) => action.safe)
        ? element("span", { className: "badge safe" }, "Safe fix")
        : element("span", { className: "badge" }, "Needs your decision")),
    element("p", { className: "message" }, ...unbroken(finding.message)),
    element("div", { className: "buttons" }, ...buttons),
    element("div", { className: "explanation" }, ...explanation.map(labelled)));
  [card.hidden, card.ariaBusy, card.scrollTop] = [false, "false", 0];
}

/** Sets off the start of a paragraph such as "Source: SI Brochure". */
function labelled(paragraph: string): HTMLElement {
  const [, label, rest = paragraph] = /^((?:[^\s:.,]+ ){0,3}[^\s:.,]+:)( .*)$/s.exec(paragraph) ?? [];
  return element("p", {}, label && element("b", {}, label), ...unbroken(rest));
}
