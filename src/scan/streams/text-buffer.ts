const PIECES_PER_BATCH = 1024;

/** A string builder. It joins pieces in batches, because `+=` costs about 32 bytes a piece, however short. */
export class TextBuffer {
  length = 0;
  #joined = "";
  #pieces: string[] = [];

  add(piece: string): void {
    this.length += piece.length;
    if (this.#pieces.push(piece) < PIECES_PER_BATCH) return;
    this.#joined += this.#pieces.join("");
    this.#pieces = [];
  }

  /** Returns the text and empties the buffer. */
  take(): string {
    const text = this.#joined + this.#pieces.join("");
    this.length = 0;
    this.#joined = "";
    this.#pieces = [];
    return text;
  }
}
