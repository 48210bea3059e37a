// The command, unpacked and compiled. It is packed with Brotli, since gzip would make the page a megabyte larger.
import startDecoder, { decompress } from "brotli-dec-wasm/web";
import { decode } from "./base85";

function embedded(id: string): Uint8Array<ArrayBuffer> {
  const holder = document.getElementById(id);
  holder?.remove();
  return decode(holder?.textContent ?? "");
}

/** Only some browsers can unpack Brotli themselves. */
function nativeDecoder(): DecompressionStream | undefined {
  try {
    return new DecompressionStream("brotli" as CompressionFormat);
  } catch {
    return undefined;
  }
}

export async function compileCommand(): Promise<WebAssembly.Module> {
  const [packed, native] = [embedded("program"), nativeDecoder()];
  if (native) {
    const unpacked = new Blob([packed]).stream().pipeThrough(native);
    return WebAssembly.compileStreaming(new Response(unpacked, { headers: { "Content-Type": "application/wasm" } }));
  }
  await startDecoder({ module_or_path: embedded("decoder") });
  return WebAssembly.compile(decompress(packed) as Uint8Array<ArrayBuffer>);
}
