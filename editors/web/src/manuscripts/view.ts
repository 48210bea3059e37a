// "Check manuscripts": any change of the files or the style starts the check afresh.
import { byId, causeOf } from "../dom";
import { onStyleChange } from "../style/style";
import { checkManuscripts } from "./check";
import { clearResults, showResults, showTrouble } from "./results";
import { Tray } from "./tray";

type State = "empty" | "checking" | "done" | "incomplete" | "cancelled" | "failed";

const view = byId("section", "manuscripts-view");
const submissions = byId("input", "submissions");
const bar = byId("progress", "progress");
const status = byId("output", "status");
const detail = byId("span", "detail");
const control = byId("button", "cancel");
const manuscripts = new Tray("inbox", () => void check());
const previous = new Tray("sent", () => void check());

let running: AbortController | undefined;
let styleChanged = false;

function show(state: State, text: string): void {
  view.dataset.state = state;
  view.ariaBusy = String(state === "checking");
  status.value = text;
  detail.textContent = "";
  bar.removeAttribute("value");
  control.textContent = state === "checking" ? "Cancel" : "Check again";
}

async function check(): Promise<void> {
  running?.abort();
  clearResults();
  styleChanged = false;
  if (manuscripts.items.size === 0) return show("empty", "");
  const { signal } = (running = new AbortController());
  const request = { manuscripts: new Map(manuscripts.items), previous: new Map(previous.items), submissions: submissions.checked };
  show("checking", "Checking…");
  try {
    const outcome = await checkManuscripts(request, signal, (share, path) => {
      bar.value = share;
      detail.textContent = path;
    });
    signal.throwIfAborted();
    showTrouble([...manuscripts.messages, ...previous.messages, ...outcome.messages]);
    showResults(outcome, request.submissions);
    const done = request.previous.size > 0 ? "The second round is done" : "The check is done";
    if (outcome.report === undefined) show("failed", "Nothing was checked.");
    else if (outcome.complete) show("done", `${done}.`);
    else show("incomplete", `${done}, but not every file could be checked.`);
    detail.textContent = outcome.totals.join("; ");
  } catch (error) {
    if (signal.aborted) return;
    showTrouble([causeOf(error)]);
    show("failed", "The check could not be finished.");
  }
}

submissions.onchange = () => void check();
control.onclick = () => {
  if (view.dataset.state !== "checking") return void check();
  running?.abort();
  show("cancelled", "The check was cancelled.");
};
onStyleChange(() => (styleChanged = true));

export function showManuscripts(): void {
  if (styleChanged) void check();
}

export function dropManuscripts(transfer: DataTransfer, target: Element): void {
  void (target.closest("#sent") ? previous : manuscripts).take(transfer);
}
