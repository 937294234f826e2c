/** Where an offset stands, counting from 1. LF, CRLF and a lone CR each end a line. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let at = 0; at < offset; at++) {
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) {
      line++;
      start = at + 1;
    }
  }
  return { line, column: offset - start + 1 };
}
