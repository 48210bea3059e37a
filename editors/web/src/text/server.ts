// A client of "silint lsp" for one document.
import type { CodeAction, Diagnostic, Hover, MarkupContent, Range, TextDocumentEdit, TextEdit } from "vscode-languageserver-types";
import type { Content } from "../program/messages";
import { Process } from "../program/program";
import { styleFolder } from "../style/style";
import { frame, FrameReader } from "./frames";

export interface Action {
  title: string;
  safe: boolean;
  edits: TextEdit[];
}

interface Incoming {
  id?: number;
  method?: string;
  params?: { version?: number; diagnostics?: Diagnostic[]; message?: string };
  result?: unknown;
  error?: { message: string };
}

interface Waiter {
  resolve: (result: never) => void;
  reject: (error: unknown) => void;
}

const capabilities = {
  workspace: { workspaceEdit: { documentChanges: true } },
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source.fixAll"] } }, isPreferredSupport: true },
    hover: { contentFormat: ["plaintext"] },
  },
};

export class Server {
  private readonly process: Process;
  private readonly uri: string;
  /** Requests and versions of the text share one count. */
  private readonly waiters = new Map<number, Waiter>();
  private lastNumber = 0;
  private opened = false;
  private failure: unknown;

  /** The file name gives the format. Once the signal has ended the server, every call fails. */
  constructor(fileName: string, style: Map<string, Content>, signal: AbortSignal, private readonly warn: (message: string) => void) {
    const frames = new FrameReader();
    this.uri = `file://${styleFolder}/${fileName}`;
    this.process = new Process({ args: ["lsp"], folder: styleFolder, files: style }, signal, {
      output: (bytes) => {
        for (const message of frames.read(bytes)) this.receive(message as Incoming);
      },
    });
    void this.process.exit
      .then(({ messages }) => new Error(messages[0] ?? "the checker has stopped"), (error: unknown) => error)
      .then((failure) => {
        this.failure = failure;
        for (const waiter of this.waiters.values()) waiter.reject(failure);
      });
    this.process.write(frame({ id: 0, method: "initialize", params: { capabilities } }));
    this.notify("initialized", {});
  }

  /** The caller must wait for one check before it asks for the next, since the server answers only the latest. */
  check(text: string): Promise<Diagnostic[]> {
    const { uri } = this;
    const version = ++this.lastNumber;
    if (this.opened) this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
    else this.notify("textDocument/didOpen", { textDocument: { uri, version, text, languageId: "" } });
    this.opened = true;
    return this.answerTo(version);
  }

  /** Returns the paragraphs that explain a finding. */
  async explain(range: Range): Promise<string[]> {
    const hover = await this.request<Hover | null>("textDocument/hover", { position: range.start });
    return hover ? (hover.contents as MarkupContent).value.split("\n\n") : [];
  }

  async actions(range: Range, kind: "quickfix" | "source.fixAll"): Promise<Action[]> {
    const actions = await this.request<CodeAction[]>("textDocument/codeAction", { range, context: { diagnostics: [], only: [kind] } });
    return actions.map(({ title, isPreferred, edit }) => ({
      title,
      safe: isPreferred === true,
      edits: (edit?.documentChanges ?? []).flatMap((change) => (change as TextDocumentEdit).edits as TextEdit[]),
    }));
  }

  private notify(method: string, params: object): void {
    this.process.write(frame({ method, params }));
  }

  private request<Result>(method: string, params: object): Promise<Result> {
    const id = ++this.lastNumber;
    this.process.write(frame({ id, method, params: { textDocument: { uri: this.uri }, ...params } }));
    return this.answerTo(id);
  }

  private answerTo<Result>(number: number): Promise<Result> {
    return new Promise<Result>((resolve, reject) => (this.failure ? reject(this.failure) : this.waiters.set(number, { resolve, reject })));
  }

  private receive({ id, method, params, result, error }: Incoming): void {
    if (method === "window/showMessage") return this.warn(params?.message?.replace(/^silint: /, "") ?? "");
    const number = (method === "textDocument/publishDiagnostics" ? params?.version : id) ?? 0;
    const waiter = this.waiters.get(number);
    this.waiters.delete(number);
    if (error) waiter?.reject(new Error(error.message));
    else waiter?.resolve((params?.diagnostics ?? result) as never);
  }
}
