/** Standard input. A read waits until the page has sent something. */
export class Input {
  private readonly chunks: Uint8Array[] = [];
  private ended = false;
  private wake = (): void => {};

  push(bytes: Uint8Array): void {
    if (bytes.length > 0) this.chunks.push(bytes);
    this.wake();
  }

  end(): void {
    this.ended = true;
    this.wake();
  }

  async read(buffer: Uint8Array): Promise<number> {
    while (this.chunks.length === 0 && !this.ended) await new Promise<void>((wake) => (this.wake = wake));
    const chunk = this.chunks.shift() ?? new Uint8Array();
    if (chunk.length > buffer.length) this.chunks.unshift(chunk.subarray(buffer.length));
    buffer.set(chunk.subarray(0, buffer.length));
    return Math.min(chunk.length, buffer.length);
  }
}
