// Shows what the style does to a sample. The same run tells whether the command accepts the style.
import { byId, causeOf, showMessages, unbroken } from "../dom";
import { filter, trouble } from "../program/program";
import { styleFiles, styleFolder } from "./style";

const sample = "Add a volume of 10 ml and 50 uL of dye at a temperature of 37°C, and incubate for 30 minutes. " +
  "At a speed of 2.5 m s-1 the torque is 4 N m, and the yield is 80 %.";

const view = byId("section", "style-view");
const after = byId("p", "preview-after");
const faults = byId("ul", "style-messages");
byId("p", "preview-before").append(...unbroken(sample));

let running: AbortController | undefined;
let timer = 0;

export function updatePreview(): void {
  running?.abort();
  clearTimeout(timer);
  view.ariaBusy = "true";
  const typingPause = 200;
  timer = setTimeout(() => void run((running = new AbortController()).signal), typingPause);
}

async function run(signal: AbortSignal): Promise<void> {
  const args = ["check", "--config", ".silint.toml", "--fix", "--stdin-filename", "sample.md", "-"];
  try {
    const { status, output, messages } = await filter({ args, folder: styleFolder, files: styleFiles() }, sample, signal);
    signal.throwIfAborted();
    after.replaceChildren(...unbroken(status === trouble ? "" : output));
    showMessages(faults, status === trouble ? messages : []);
  } catch (error) {
    if (signal.aborted) return;
    showMessages(faults, [causeOf(error)]);
  }
  view.ariaBusy = "false";
}
