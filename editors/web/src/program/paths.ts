/** The names along a path, with "." and ".." taken out. Nothing leads above the top. */
export function segments(path: string): string[] {
  const names: string[] = [];
  for (const name of path.split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names;
}

export function resolve(folder: string, path: string): string {
  return "/" + segments(path.startsWith("/") ? path : `${folder}/${path}`).join("/");
}

export function folderOf(path: string): string {
  return resolve(path, "..");
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
