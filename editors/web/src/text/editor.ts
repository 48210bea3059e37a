// The text area, and the underlines in it.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Diagnostic, Position, Range, TextEdit } from "vscode-languageserver-types";

export interface Finding {
  from: number;
  to: number;
  range: Range;
  severity: "error" | "warning";
  text: string;
  message: string;
}

function offsetOf(doc: Text, { line, character }: Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, to } = doc.line(line + 1);
  return Math.min(from + character, to);
}

export function findingOf(doc: Text, { range, severity, message }: Diagnostic): Finding {
  const [from, to] = [offsetOf(doc, range.start), offsetOf(doc, range.end)];
  return {
    from, to, range, text: doc.sliceString(from, to),
    severity: severity === 1 ? "error" : "warning",
    message: typeof message === "string" ? message : message.value,
  };
}

/** A set of marks that keep to their text until it is checked again. */
function markLayer(): { extension: Extension; show: (view: EditorView, findings: Finding[], className: (finding: Finding) => string) => void } {
  const replace = StateEffect.define<DecorationSet>();
  return {
    extension: StateField.define<DecorationSet>({
      create: () => Decoration.none,
      update: (marks, { effects, changes }) => effects.find((effect) => effect.is(replace))?.value ?? marks.map(changes),
      provide: (field) => EditorView.decorations.from(field),
    }),
    show(view, findings, className) {
      const marks = findings.filter((f) => f.from < f.to).map((f) => Decoration.mark({ class: className(f) }).range(f.from, f.to));
      view.dispatch({ effects: replace.of(Decoration.set(marks, true)) });
    },
  };
}

const [underlines, highlight] = [markLayer(), markLayer()];

export function underline(view: EditorView, findings: Finding[]): void {
  underlines.show(view, findings, (finding) => `fault ${finding.severity}`);
}

export function markChosen(view: EditorView, finding: Finding | undefined): void {
  highlight.show(view, finding ? [finding] : [], ({ severity }) => `chosen ${severity}`);
}

/** The edits are one step for Undo. */
export function applyEdits(view: EditorView, edits: TextEdit[]): void {
  const { doc } = view.state;
  view.dispatch({
    changes: edits.map(({ range, newText }) => ({ from: offsetOf(doc, range.start), to: offsetOf(doc, range.end), insert: newText })),
    annotations: isolateHistory.of("full"),
  });
}

export function createEditor(parent: HTMLElement, doc: string, extensions: Extension): EditorView {
  return new EditorView({
    parent, doc,
    extensions: [
      extensions, history(), keymap.of([...defaultKeymap, ...historyKeymap]),
      lineNumbers(), EditorView.lineWrapping, placeholder("Type or paste your text here."),
      EditorView.contentAttributes.of({ "aria-label": "Text to check", "aria-describedby": "shortcuts" }),
      underlines.extension, highlight.extension,
    ],
  });
}
