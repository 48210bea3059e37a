// Shows the view that the address names, and sends dropped files to the view that takes them.
import { byId } from "./dom";
import { dropManuscripts, showManuscripts } from "./manuscripts/view";
import { dropStyle, showStyle } from "./style/view";
import { showText } from "./text/view";

const views = { text: showText, manuscripts: showManuscripts, style: showStyle };
type ViewName = keyof typeof views;

function viewInAddress(): ViewName {
  const name = location.hash.slice(1);
  return Object.hasOwn(views, name) ? (name as ViewName) : "text";
}

function showView(): void {
  const shown = viewInAddress();
  for (const name of Object.keys(views)) {
    byId("section", `${name}-view`).hidden = name !== shown;
    byId("a", `${name}-link`).ariaCurrent = name === shown ? "page" : null;
  }
  void views[shown]();
}

/** A file that missed its mark would otherwise replace the page. Capturing keeps it from the editor too. */
function onFileDrag(type: "dragover" | "drop", handle?: (transfer: DataTransfer, target: Element) => void): void {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    handle?.(event.dataTransfer, event.target instanceof Element ? event.target : document.body);
  }, { capture: true });
}

onFileDrag("dragover");
onFileDrag("drop", (transfer, target) => {
  const [first, ...others] = transfer.files;
  const isStyle = first !== undefined && others.length === 0 && first.name.toLowerCase().endsWith(".toml");
  location.hash = isStyle ? "style" : "manuscripts";
  if (isStyle) void dropStyle(first);
  else dropManuscripts(transfer, target);
});
addEventListener("hashchange", showView);
showView();
