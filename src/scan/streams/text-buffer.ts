const MOST_PIECES = 1024;

/** A text that grows by pieces. With `+=`, an engine keeps some 32 bytes for each piece, however short. */
export class TextBuffer {
  length = 0;
  #joined = "";
  #pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    if (this.#pieces.push(piece) < MOST_PIECES) return;
    this.#joined += this.#pieces.join("");
    this.#pieces = [];
  }

  /** Gives the text, and starts again. */
  take(): string {
    const text = this.#joined + this.#pieces.join("");
    this.length = 0;
    this.#joined = "";
    this.#pieces = [];
    return text;
  }
}
