// "Try it": keeps the editor, the language server and the list of findings in step.
import { isolateHistory, undo, undoDepth } from "@codemirror/commands";
import type { Text } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { byId, causeOf, element, showMessages } from "../dom";
import { onStyleChange, styleFiles } from "../style/style";
import { applyEdits, createEditor, type Finding, findingOf, markChosen, underline } from "./editor";
import { formats } from "./formats";
import { focusCard, hideCard, markRow, outdateCard, showCard, showFindings, showUnchecked } from "./panel";
import { Server } from "./server";

/** The card costs further checks of the text, so it waits for a pause in the typing. */
const typingPause = 250;

const view = byId("section", "text-view");
const formatChoice = byId("select", "format");
const undoButton = byId("button", "undo");
const outcome = byId("output", "text-outcome");
const warnings = byId("ul", "text-messages");

let format = formats[0];
let running: { server: Server; stop: AbortController } | undefined;
/** The latest check. Its findings hold for its text alone. */
let checked: { server: Server; doc: Text; findings: Finding[] } | undefined;
let checking: Promise<void> | undefined;
let chosen: Finding | undefined;
let cardTimer = 0;
let lastTyped = -Infinity;

const editor = createEditor(byId("div", "editor"), format.sample, [
  EditorView.updateListener.of(follow),
  keymap.of([
    { key: "F8", run: () => step(1), shift: () => step(-1), preventDefault: true },
    { key: "Mod-.", run: () => (void goToCard(), true), preventDefault: true },
  ]),
]);

function follow({ docChanged, selectionSet, transactions, state }: ViewUpdate): void {
  if (docChanged) {
    if (transactions.some((t) => t.isUserEvent("input") || t.isUserEvent("delete"))) lastTyped = performance.now();
    undoButton.ariaDisabled = String(undoDepth(state) === 0);
    outcome.value = "";
    void check();
  } else if (selectionSet) {
    chooseAtCaret();
  }
}

function current(): typeof checked {
  return checked?.doc === editor.state.doc && checked.server === running?.server ? checked : undefined;
}

/** Resolves once the findings are those of the text as it stands, or the check has failed. */
function check(): Promise<void> {
  if (current()) return Promise.resolve();
  view.ariaBusy = "true";
  outdateCard();
  return (checking ??= checkUntilCurrent().finally(() => {
    [checking, view.ariaBusy] = [undefined, "false"];
  }));
}

async function checkUntilCurrent(): Promise<void> {
  while (!current()) {
    const { server, stop } = (running ??= startServer());
    const { doc } = editor.state;
    try {
      checked = { server, doc, findings: (await server.check(doc.toString())).map((diagnostic) => findingOf(doc, diagnostic)) };
    } catch (error) {
      if (!stop.signal.aborted) return fail(error);
    }
  }
  const findings = checked?.findings ?? [];
  underline(editor, findings);
  showFindings(findings, chooseRow);
  chooseAtCaret();
}

function startServer(): NonNullable<typeof running> {
  const stop = new AbortController();
  showMessages(warnings, []);
  return { stop, server: new Server(format.fileName, styleFiles(), stop.signal, (message) => showMessages(warnings, [message])) };
}

function stopServer(): void {
  running?.stop.abort();
  running = undefined;
}

/** The next change of the text starts a new server. */
function fail(error: unknown): void {
  stopServer();
  underline(editor, []);
  markChosen(editor, (chosen = undefined));
  showUnchecked();
  showMessages(warnings, [`This text could not be checked: ${causeOf(error)}`]);
}

/** Chooses the finding at the caret or the next one, so that applying a fix leads on to the next. */
function chooseAtCaret(): void {
  const findings = current()?.findings;
  if (!findings) return;
  const caret = editor.state.selection.main.from;
  const finding = findings.find((f) => f.from === caret) ?? findings.find((f) => f.to >= caret) ?? findings.at(-1);
  if (finding && finding === chosen) return;
  markChosen(editor, (chosen = finding));
  clearTimeout(cardTimer);
  if (!finding) return hideCard();
  markRow(findings.indexOf(finding));
  outdateCard();
  cardTimer = setTimeout(() => void fillCard(), lastTyped + typingPause - performance.now());
}

async function fillCard(): Promise<void> {
  clearTimeout(cardTimer);
  const [finding, at] = [chosen, current()];
  if (!finding || !at) return;
  try {
    const [actions, explanation] = await Promise.all([at.server.actions(finding.range, "quickfix"), at.server.explain(finding.range)]);
    if (finding !== chosen || at !== current()) return;
    showCard(finding, actions, explanation, ({ edits }) => {
      applyEdits(editor, edits);
      editor.focus();
    });
  } catch (error) {
    if (at === current()) fail(error);
  }
}

async function goToCard(): Promise<void> {
  await check();
  await fillCard();
  focusCard();
}

function select({ from }: Finding): void {
  editor.dispatch({ selection: { anchor: from }, scrollIntoView: true });
}

function chooseRow(index: number): void {
  const finding = current()?.findings[index];
  if (!finding) return;
  select(finding);
  void goToCard();
}

function step(direction: 1 | -1): boolean {
  const findings = current()?.findings ?? [];
  const caret = editor.state.selection.main.from;
  const next = direction > 0 ? (findings.find((f) => f.from > caret) ?? findings[0]) : (findings.findLast((f) => f.from < caret) ?? findings.at(-1));
  if (next) {
    select(next);
    editor.dispatch({ effects: EditorView.announce.of(next.message) });
  }
  return true;
}

async function fixAll(): Promise<void> {
  await check();
  const before = current();
  if (!before) return;
  try {
    const start = { line: 0, character: 0 };
    const [action] = await before.server.actions({ start, end: start }, "source.fixAll");
    if (before !== current()) return void (outcome.value = "The text changed meanwhile, so nothing was fixed.");
    if (action) applyEdits(editor, action.edits);
    outcome.value = action ? "The safe fixes are made." : "There is no safe fix to make.";
  } catch (error) {
    if (before === current()) fail(error);
  }
}

function changeFormat(): void {
  const untouched = editor.state.doc.toString() === format.sample;
  format = formats[formatChoice.selectedIndex] ?? formats[0];
  editor.dom.parentElement?.classList.toggle("monospaced", format.monospaced);
  stopServer();
  if (untouched) editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: format.sample }, annotations: isolateHistory.of("full") });
  void check();
}

formatChoice.append(...formats.map(({ label, fileName }) => element("option", { value: fileName }, label)));
formatChoice.onchange = changeFormat;
undoButton.onclick = () => undo(editor);
byId("button", "fix-all").onclick = () => void fixAll();
byId("section", "finding").onkeydown = ({ key }) => void (key === "Escape" && editor.focus());
onStyleChange(stopServer);

export function showText(): void {
  void check();
}
