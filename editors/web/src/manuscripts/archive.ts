// Zip files, in and out.
import { BlobReader, BlobWriter, configure, Uint8ArrayReader, ZipReader, ZipWriter } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { causeOf } from "../dom";
import type { Bytes } from "../program/messages";
import { segments } from "../program/paths";

configure({ useWebWorkers: false }); // the browser's own streams do the heavy work

const gibibyte = 2 ** 30;

export interface Unpacked {
  files: Map<string, Blob>;
  /** One for each entry that was left out. */
  messages: string[];
}

/** Throws if nothing can be read. A folder that holds all else is dropped from the paths. */
export async function unzip(name: string, zip: Blob, signal: AbortSignal): Promise<Unpacked> {
  const listed = await new ZipReader(new BlobReader(zip)).getEntries().catch((error: unknown) => {
    throw new Error(`damaged, or not a zip file (${causeOf(error)})`);
  });
  const entries = listed
    .filter((entry) => !entry.directory)
    .map((entry) => ({ entry, names: segments(entry.filename.replaceAll("\\", "/")) }))
    .filter(({ names }) => names.length > 0 && names[0] !== "__MACOSX");
  if (entries.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0) > gibibyte) {
    throw new Error("it unpacks to more than 1 GiB; unpack it yourself, and choose the folder");
  }
  const wrapped = entries.every(({ names }) => names.length > 1 && names[0] === entries[0]?.names[0]);
  const unpacked: Unpacked = { files: new Map(), messages: [] };
  for (const { entry, names } of entries) {
    const path = names.slice(wrapped ? 1 : 0).join("/");
    try {
      if (entry.encrypted) throw new Error("encrypted; unpack it with its password, and choose the folder");
      if (unpacked.files.has(path)) throw new Error("an earlier entry has the same name");
      unpacked.files.set(path, await entry.getData(new BlobWriter(), { checkSignature: true, signal }));
    } catch (error) {
      signal.throwIfAborted();
      unpacked.messages.push(`${name}: ${path} could not be unpacked: ${causeOf(error)}`);
    }
  }
  return unpacked;
}

export async function zip(files: Iterable<[string, Bytes]>): Promise<Blob> {
  const writer = new ZipWriter(new BlobWriter("application/zip"));
  for (const [path, bytes] of files) await writer.add(path, new Uint8ArrayReader(bytes));
  return writer.close();
}
