import * as vscode from "vscode";
import { LanguageClient, Middleware } from "vscode-languageclient/node";
import { findProgram } from "./program";
import { applyCommand, applyIfCurrent, guardEdits } from "./stale";

const languages = ["markdown", "mdx", "quarto", "rmd", "latex", "restructuredtext", "asciidoc"];

const documentSelector = [
  ...languages.map((language) => ({ language, scheme: "file" })),
  ...[...languages, "plaintext"].map((language) => ({ language, scheme: "untitled" })),
  { scheme: "vscode-notebook-cell", language: "markdown" },
  // VS Code takes any unknown file for plain text, so there the extension decides.
  { scheme: "file", language: "plaintext", pattern: "**/*.{txt,TXT,mdx,qmd,Rmd,rmd,rst,adoc,asciidoc}" },
];

const middleware: Middleware = {
  provideCodeActions: (document, range, context, token, next) =>
    guardEdits(document, () => next(document, range, context, token)),
};

let client: LanguageClient | undefined;

// Starts and stops take turns, so that two quick changes of the setting leave one server.
let turn = Promise.resolve();

function inTurn(step: () => Promise<void>): Promise<void> {
  turn = turn.then(step, step);
  return turn;
}

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("silint");
  const restart = () => inTurn(() => stop().then(() => start(output)));
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("silint.restart", restart),
    vscode.commands.registerCommand(applyCommand, (offer) => applyIfCurrent(vscode, offer)),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("silint.path")) {
        void restart();
      }
    }),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return inTurn(stop);
}

async function start(outputChannel: vscode.OutputChannel): Promise<void> {
  const setting = vscode.workspace.getConfiguration("silint").get<string>("path") || "silint";
  const workspace = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath : undefined;
  const command = findProgram(setting, workspace);
  if (command === undefined) {
    void reportMissing(setting);
    return;
  }
  client = new LanguageClient("silint", "silint", { command, args: ["lsp"] }, { documentSelector, outputChannel, middleware });
  await client.start().catch((cause) => outputChannel.appendLine(`${command} lsp did not start: ${cause}`));
}

async function stop(): Promise<void> {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) {
    await stopping.dispose().catch((cause) => stopping.warn("The server did not stop when asked.", cause, false));
  }
}

async function reportMissing(setting: string): Promise<void> {
  const choice = await vscode.window.showErrorMessage(
    `Cannot find the program "${setting}", so nothing is checked. Install silint on PATH, or set silint.path to where it is.`,
    "Open Settings",
    "Try Again",
  );
  if (choice === "Open Settings") {
    await vscode.commands.executeCommand("workbench.action.openSettings", "silint.path");
  } else if (choice === "Try Again") {
    await vscode.commands.executeCommand("silint.restart");
  }
}
