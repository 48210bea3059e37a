// The list of findings, and the card that explains the chosen one.
import { byId, count, element, unbroken } from "../dom";
import type { Finding } from "./editor";
import type { Action } from "./server";

/** More rows than anyone reads would slow each keystroke. */
const mostRows = 200;

const summary = byId("h2", "finding-count");
const list = byId("ol", "findings");
const more = byId("p", "more-findings");
const card = byId("section", "finding");

export function showSummary(text: string): void {
  if (summary.textContent !== text) summary.textContent = text; // a screen reader announces each change
}

export function showFindings(findings: Finding[], choose: (finding: Finding) => void): void {
  showSummary(findings.length === 0 ? "No findings" : count(findings.length, "finding"));
  byId("p", "all-clear").hidden = findings.length > 0;
  list.replaceChildren(...findings.slice(0, mostRows).map((finding) => element("li", { className: finding.severity },
    element("button", { type: "button", onclick: () => choose(finding) },
      element("span", { className: "quantity" }, finding.text),
      element("span", { className: "message" }, finding.message),
      element("span", { className: "line" }, `line ${finding.range.start.line + 1}`)))));
  more.hidden = findings.length <= mostRows;
  more.textContent = `${findings.length - mostRows} more are underlined in the text.`;
}

export function markRow(index: number): void {
  list.querySelector("[aria-current]")?.removeAttribute("aria-current");
  list.children[index]?.firstElementChild?.setAttribute("aria-current", "true");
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
  [card.hidden, card.ariaBusy] = [false, "false"];
}

/** Sets off the start of a paragraph such as "Source: SI Brochure". */
function labelled(paragraph: string): HTMLElement {
  const [, label, rest = paragraph] = /^([^:.,]{1,30}:)( .*)$/s.exec(paragraph) ?? [];
  return element("p", {}, label && element("b", {}, label), ...unbroken(rest));
}
