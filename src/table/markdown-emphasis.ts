// Handles bold, italic and strikethrough in a Markdown cell. Whether a mark (`*`, `_` or `~`) takes
// effect depends on the characters next to it. So marks are first paired as if each value were a word,
// and each pair is then checked against the actual values.
import { lazyPattern } from "../text/once.js";
import { type FilledSpan, type Span, VALUE } from "./markdown-spans.js";

type Neighbour = "blank" | "markup" | "punctuation" | "word";

const punctuation = /* @__PURE__ */ lazyPattern("[\\p{P}\\p{S}]");

function neighbourOf(span: Span | undefined, at: 0 | -1): Neighbour {
  const character = span?.text.at(at) ?? " ";
  if (/\s/.test(character)) return "blank";
  if (span?.kind !== "text") return "markup";
  return punctuation().test(character) ? "punctuation" : "word";
}

// A longer run is taken as decoration, such as a rule or a row of stars, rather than emphasis.
const MAX_RUN_LENGTH = 5;

/** Whether a run of marks can delimit emphasized text on its `inner` side ("flanking" in CommonMark). */
function isFlanking(run: string, inner: Neighbour, outer: Neighbour): boolean {
  if (inner === "blank" || run.length > MAX_RUN_LENGTH || (run[0] === "~" && run !== "~~")) return false;
  if (outer !== "word") return true;
  // CommonMark sees no bold in `**5%**ms`, but bold is clearly intended. A single `*` could be
  // multiplication.
  return run[0] !== "_" && (inner !== "punctuation" || run.length > 1);
}

/**
 * A run of marks. `closes` and `opens` list the lengths of the delimiters that it is split into, in
 * order.
 */
interface Run {
  readonly at: number;
  readonly length: number;
  readonly canOpenAndClose: boolean;
  readonly closes: number[];
  readonly opens: number[];
  unused: number;
}

/** CommonMark's "rule of three", under which the `**` in `*a**b**c*` does not close the `*`. */
function canPair(opener: Run, closer: Run): boolean {
  if (!opener.canOpenAndClose && !closer.canOpenAndClose) return true;
  return (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0;
}

/**
 * Pairs `closer` with the most recent `openers`. Returns the span index of the earliest opener that it
 * closed.
 */
function close(closer: Run, openers: Run[]): number {
  let from = closer.at;
  for (let opener = openers.at(-1); opener && closer.unused > 0; opener = openers.at(-1)) {
    if (!canPair(opener, closer)) break;
    const count = Math.min(opener.unused, closer.unused, 2);
    opener.opens.unshift(count);
    closer.closes.push(count);
    opener.unused -= count;
    closer.unused -= count;
    from = opener.at;
    if (opener.unused === 0) openers.pop();
  }
  return from;
}

/**
 * Pairs up the runs of marks, and returns each span's run (`undefined` for other kinds of span). In
 * CommonMark, marks between punctuation and a word can only open. With `isLenient`, they can also
 * close a run of equal length.
 */
function pairedRuns(spans: readonly Span[], isLenient: boolean): (Run | undefined)[] {
  const waiting: Record<string, Run[]> = { "*": [], _: [], "~": [] };
  return spans.map(({ kind, text }, at) => {
    if (kind !== "marks") return undefined;
    const before = neighbourOf(spans[at - 1], -1);
    const after = neighbourOf(spans[at + 1], 0);
    const canOpen = isFlanking(text, after, before);
    const looksOpening = before !== "word" && after === "word";
    const { length } = text;
    const closesAnyway = isLenient && waiting[text[0]].at(-1)?.length === length;
    const canClose = isFlanking(text, before, after) && (!looksOpening || closesAnyway);
    const run: Run = {
      at,
      length,
      canOpenAndClose: canOpen && canClose,
      closes: [],
      opens: [],
      unused: length,
    };
    const from = canClose ? close(run, waiting[text[0]]) : at;
    // Openers that are still unmatched inside a closed pair remain plain text.
    for (const openers of Object.values(waiting)) while ((openers.at(-1)?.at ?? -1) > from) openers.pop();
    if (canOpen && run.unused > 0) waiting[text[0]].push(run);
    return run;
  });
}

const unusedIn = (runs: readonly (Run | undefined)[]): number =>
  runs.reduce((total, run) => total + (run?.unused ?? 0), 0);

/**
 * Converts each paired mark, such as `*` or `**`, to an `open` or `close` span, and unpaired marks to
 * text.
 */
export function withMarksPaired(spans: readonly Span[]): Span[] {
  const strict = pairedRuns(spans, false);
  // Use CommonMark's pairing, unless the lenient pairing leaves fewer marks unpaired.
  const lenient = unusedIn(strict) > 0 ? pairedRuns(spans, true) : strict;
  const runs = unusedIn(lenient) < unusedIn(strict) ? lenient : strict;
  return spans.flatMap((span, at) => {
    const run = runs[at];
    if (!run) return span;
    const marks = (kind: Span["kind"], lengths: readonly number[]): Span[] =>
      lengths.filter((length) => length > 0).map((length) => ({ kind, text: span.text.slice(0, length) }));
    return [...marks("close", run.closes), ...marks("text", [run.unused]), ...marks("open", run.opens)];
  });
}

function isEmpty({ kind, text, values }: FilledSpan): boolean {
  if (values.length === 0 || values.some((value) => value !== "")) return false;
  if (kind === "code") return /^`+[ \0]+`+$/.test(text);
  return text === VALUE.repeat(values.length);
}

/** Separates two adjacent code spans, whose backticks would otherwise be parsed as one run. */
const SEPARATOR: FilledSpan = { kind: "hidden", text: "<!-- -->", values: [] };

/**
 * Removes empty values, and pairs of marks that then enclose nothing. A space left just inside a pair
 * of marks is moved outside it.
 */
export function withoutEmptySpans(spans: readonly FilledSpan[]): readonly FilledSpan[] {
  if (!spans.some(isEmpty)) return spans;
  const kept: FilledSpan[] = [];
  const keep = (span: FilledSpan): void => {
    if (span.kind === "code" && kept.at(-1)?.kind === "code") kept.push(SEPARATOR);
    kept.push(span);
  };
  // Spaces and opening marks are held back until some content follows them.
  const spaces: FilledSpan[] = [];
  const opens: FilledSpan[] = [];
  for (const span of spans) {
    if (span.kind === "space" || span.kind === "break") spaces.push(span);
    else if (span.kind === "open") opens.push(span);
    else if (span.kind === "close") {
      if (!opens.pop()) keep(span);
    } else if (!isEmpty(span)) {
      for (const one of [...spaces.splice(0), ...opens.splice(0), span]) keep(one);
    }
  }
  return [...kept, ...spaces];
}

const ELEMENTS: Record<string, string> = { "*": "em", _: "em", "**": "strong", __: "strong", "~~": "del" };

// Renderers classify symbols and emoji differently, so these two patterns match only what they all agree
// on.
const surelyWord = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{N}]");
const surelyPunctuation = /* @__PURE__ */ lazyPattern("[\\p{P}$+<=>^`|~]");

/** Returns the character next to the run of marks that contains span `at`, in the direction of `step`. */
function besideRun(spans: readonly Span[], texts: readonly string[], at: number, step: 1 | -1): string {
  let next = at;
  while (spans[next]?.kind === spans[at].kind && texts[next][0] === texts[at][0]) next += step;
  return texts[next]?.at(step > 0 ? 0 : -1) ?? " ";
}

/**
 * Whether every renderer treats `mark` as a delimiter between the characters `inner` and `outer`.
 * `isNested` is true inside other marks of the same character, which this mark might close by
 * accident.
 */
function isReliableDelimiter(mark: string, inner: string, outer: string, isNested: boolean): boolean {
  if (outer === " ") return true;
  if (outer === mark[0]) return false;
  const hasPunctuation = surelyPunctuation().test(outer);
  return surelyWord().test(inner) ? hasPunctuation || mark[0] !== "_" : hasPunctuation && !isNested;
}

/**
 * Replaces each pair of marks that might not render with HTML tags. Mutates `texts`, the output for
 * each span.
 */
export function replaceFailingMarks(spans: readonly Span[], texts: string[]): void {
  const opened: Record<string, number[]> = { "*": [], _: [], "~": [] };
  spans.forEach(({ kind, text: mark }, end) => {
    if (kind === "open") opened[mark[0]].push(end);
    if (kind !== "close") return;
    const start = opened[mark[0]].pop() as number;
    const isNested = opened[mark[0]].length > 0;
    const isReliableAt = (at: number, inward: 1 | -1, outward: 1 | -1): boolean =>
      isReliableDelimiter(
        mark,
        besideRun(spans, texts, at, inward),
        besideRun(spans, texts, at, outward),
        isNested,
      );
    if (isReliableAt(start, 1, -1) && isReliableAt(end, -1, 1)) return;
    texts[start] = `<${ELEMENTS[mark]}>`;
    texts[end] = `</${ELEMENTS[mark]}>`;
  });
}
