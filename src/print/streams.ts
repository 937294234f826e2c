// Standard output and standard error, or the console where there is no `process`.

interface Stream {
  write(text: string, written: (error?: unknown) => void): unknown;
  removeListener?(event: string, listener: () => void): unknown;
  once?(event: string, listener: () => void): unknown;
}

type StreamName = "stdout" | "stderr";

function standardWriter(name: StreamName, consoleMethod: "log" | "error"): (text: string) => void {
  const stream = (): Stream | undefined =>
    (globalThis as { process?: Partial<Record<StreamName, Stream>> }).process?.[name];

  // As with console.log, a reader that has gone (`| head -1`) must not end the program.
  // The stream reports the error here first, and then emits it. That it has a listener is no help:
  // the one that Node adds for a Worker throws the error again.
  const ignore = (): void => {};
  const written = (error?: unknown): void => {
    if (!error) return;
    stream()?.removeListener?.("error", ignore);
    stream()?.once?.("error", ignore);
  };

  // The console ends a line at every call, so an unfinished one waits for its end.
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
