/** Short pieces are joined once they total this many characters. */
const CHUNK_LENGTH = 8192;
/**
 * A piece of at least this length is appended without copying, because the engine's overhead for it is small
 * compared with its text.
 */
const LONG_PIECE = 1024;

/**
 * Concatenates many pieces in little more memory than the result takes. With `+=` alone, or with one
 * `join` at the end, the engine keeps every piece, at several times the size of a short line. A text
 * that exceeds the maximum string length throws as it grows, and not only at the end.
 */
export class TextBuilder {
  #text = "";
  #pieces: string[] = [];
  #piecesLength = 0;

  get length(): number {
    return this.#text.length + this.#piecesLength;
  }

  add(piece: string): void {
    if (piece.length >= LONG_PIECE) {
      this.#joinPieces();
      this.#text += piece;
    } else if (piece !== "") {
      this.#pieces.push(piece);
      this.#piecesLength += piece.length;
      if (this.#piecesLength >= CHUNK_LENGTH) this.#joinPieces();
    }
  }

  /** Returns the text, and empties the builder. */
  take(): string {
    this.#joinPieces();
    const text = this.#text;
    this.#text = "";
    return text;
  }

  #joinPieces(): void {
    if (this.#piecesLength === 0) return;
    this.#text += this.#pieces.join("");
    this.#pieces = [];
    this.#piecesLength = 0;
  }
}
