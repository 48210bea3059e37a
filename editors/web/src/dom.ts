// Every text reaches the page through these as a text node, so a document's text is never taken for markup.

type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function byId<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, id: string): HTMLElementTagNameMap[Tag] {
  const found = document.getElementById(id);
  if (found?.localName !== tag) throw new Error(`the page has no ${tag} with the id ${id}`);
  return found as HTMLElementTagNameMap[Tag];
}

/** Keeps each number on one line with what follows it, and leaves the characters as they are. */
export function unbroken(text: string): (Node | string)[] {
  return text.split(/(\d[\d.]{0,12} \S{1,12})/).map((part, i) => (i % 2 === 0 ? part : element("span", { className: "unbroken" }, part)));
}

/** Fills a list with messages, and hides it if there are none. */
export function showMessages(list: HTMLUListElement, messages: string[]): void {
  list.replaceChildren(...messages.map((message) => element("li", {}, message)));
  list.hidden = messages.length === 0;
}

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  const timeToStart = 60_000;
  setTimeout(() => URL.revokeObjectURL(href), timeToStart);
}

/** Has a button open a hidden file input, and passes on what the user chooses. */
export function chooseWith(button: HTMLButtonElement, input: HTMLInputElement, chosen: (files: File[]) => void): void {
  button.onclick = () => input.click();
  input.onchange = () => {
    const files = [...(input.files ?? [])];
    input.value = ""; // so that the same file can be chosen again
    if (files.length > 0) chosen(files);
  };
}

export function count(n: number, one: string, many = one + "s"): string {
  return `${n} ${n === 1 ? one : many}`;
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
