// A place to drop files, with the list of what is in it.
import { byId, chooseWith, count, element } from "../dom";
import { itemsDropped } from "./drop";
import { filesOf, freeName, type Item, type Items, itemsChosen } from "./items";

export class Tray {
  readonly items: Items = new Map();
  /** About the parts of dropped folders that could not be read. */
  readonly messages: string[] = [];
  private readonly list: HTMLUListElement;
  private readonly clear: HTMLButtonElement;
  private readonly choose: HTMLButtonElement;

  constructor(id: string, private readonly changed: () => void) {
    this.list = byId("ul", `${id}-list`);
    this.clear = byId("button", `${id}-clear`);
    this.choose = byId("button", `${id}-files-button`);
    this.clear.onclick = () => this.remove([...this.items.keys()]);
    for (const kind of ["files", "folder"]) {
      chooseWith(byId("button", `${id}-${kind}-button`), byId("input", `${id}-${kind}`), (files) => this.add(itemsChosen(files)));
    }
    const zone = byId("section", id);
    zone.ondragover = () => zone.classList.add("over");
    zone.ondragleave = zone.ondrop = () => zone.classList.remove("over");
  }

  async take(transfer: DataTransfer): Promise<void> {
    this.add(await itemsDropped(transfer, (message) => this.messages.push(message)));
  }

  private add(items: Items): void {
    for (const [name, item] of items) this.items.set(freeName(this.items, name), item);
    this.show();
  }

  private remove(names: string[]): void {
    for (const name of names) this.items.delete(name);
    if (this.items.size === 0) this.messages.length = 0;
    this.choose.focus();
    this.show();
  }

  private show(): void {
    this.list.replaceChildren(...[...this.items].map(([name, item]) => element("li", {},
      element("bdi", {}, name),
      element("small", {}, describe(item)),
      element("button", { type: "button", className: "quiet", ariaLabel: `Remove ${name}`, onclick: () => this.remove([name]) }, "×"))));
    this.list.hidden = this.clear.hidden = this.items.size === 0;
    this.changed();
  }
}

function describe(item: Item): string {
  if (item instanceof Map) return count([...filesOf(item)].length, "file");
  return item.size < 1e6 ? `${Math.ceil(item.size / 1e3)} kB` : `${(item.size / 1e6).toFixed(1)} MB`;
}
