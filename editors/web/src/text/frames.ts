// The framing of the Language Server Protocol: a header with the length in bytes, an empty line, and JSON.

export function frame(message: object): string {
  const json = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${new TextEncoder().encode(json).length}\r\n\r\n${json}`;
}

export class FrameReader {
  private unread = new Uint8Array();

  /** Takes the next bytes of the stream, and returns the messages that they complete. */
  *read(bytes: Uint8Array): Generator<unknown> {
    const joined = new Uint8Array(this.unread.length + bytes.length);
    joined.set(this.unread);
    joined.set(bytes, this.unread.length);
    this.unread = joined;
    const [decoder, longestHeader] = [new TextDecoder(), 200];
    for (;;) {
      const header = /^Content-Length: (\d+)\r\n(?:.+\r\n)*\r\n/.exec(decoder.decode(this.unread.subarray(0, longestHeader)));
      if (!header) return;
      const end = header[0].length + Number(header[1]);
      if (this.unread.length < end) return;
      const json = decoder.decode(this.unread.subarray(header[0].length, end));
      this.unread = this.unread.subarray(end);
      yield JSON.parse(json);
    }
  }
}
