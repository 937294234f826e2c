// Writers for standard output and standard error. Without `process`, as in a browser, they use the console.

interface Stream {
  write(text: string, written: (error?: unknown) => void): unknown;
  removeListener?(event: string, listener: () => void): unknown;
  once?(event: string, listener: () => void): unknown;
}

type StreamName = "stdout" | "stderr";

function standardWriter(name: StreamName, consoleMethod: "log" | "error"): (text: string) => void {
  const stream = (): Stream | undefined =>
    (globalThis as { process?: Partial<Record<StreamName, Stream>> }).process?.[name];

  // As with console.log, a closed pipe (`| head -1`) must not crash the program. The stream passes the
  // error to the write callback before emitting it, so the callback adds a listener that ignores it.
  // It does so even if the stream has listeners: the one that Node adds for a Worker rethrows the error.
  const ignore = (): void => {};
  const written = (error?: unknown): void => {
    if (!error) return;
    stream()?.removeListener?.("error", ignore);
    stream()?.once?.("error", ignore);
  };

  // Each console call ends a line, so text after the last line break is buffered until its line ends.
  let unfinished = "";

  return (text) => {
    const target = stream();
    if (target?.write) {
      target.write(text, written);
      return;
    }
    const lines = text.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    for (const line of lines) console[consoleMethod](line);
  };
}

export const writeOut: (text: string) => void = /* @__PURE__ */ standardWriter("stdout", "log");
export const writeError: (text: string) => void = /* @__PURE__ */ standardWriter("stderr", "error");
