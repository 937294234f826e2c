// Writes a parsed literal, given all its arguments.
import { describe, FormatError, refuse, within } from "../core/error.js";
import { ABSENT, lookup } from "../core/lookup.js";
import { missingArgument, type Render, renderPlain } from "../core/run.js";
import { type Parsed, type Path, type Placeholder, RECORD } from "./placeholder.js";

/** Each placeholder takes the next argument and nothing else, so it is a hole like any other. */
export function isSequential({ items, arity }: Parsed): boolean {
  const takesNext = (item: string | Placeholder, at: number): boolean =>
    typeof item === "string" || (item.path[0] === at >> 1 && item.path.length + item.counts.length === 1);
  return items.length >> 1 === arity && items.every(takesNext);
}

export function indexOf(path: Path, arity: number): number {
  return path[0] === RECORD ? arity - 1 : path[0];
}

export function fieldName(path: Path): string {
  return `field ${describe(path.slice(1).join("."))}`;
}

/** Writes one placeholder. The literal's own arguments are numbered from `first` in messages. */
export function writePlaced(
  placeholder: Placeholder,
  argumentAt: (index: number) => unknown,
  arity: number,
  first: number,
): string {
  const use = <T>(path: Path, take: (value: unknown) => T): T => {
    const index = indexOf(path, arity);
    let value = argumentAt(index);
    try {
      for (let at = 1; at < path.length && value !== ABSENT; at++) value = lookup(value, path[at]);
      if (value !== ABSENT) return take(value);
    } catch (error) {
      throw within(`argument ${first + index + 1}`, path.length > 1 ? within(fieldName(path), error) : error);
    }
    throw new FormatError("missing", `argument ${first + index + 1}: ${fieldName(path)} is missing`);
  };
  const counts = placeholder.counts.map(({ path, check }) => use(path, check));
  return use(placeholder.path, (value) => placeholder.write(value, counts));
}

export function writeAllPlaced({ items, arity }: Parsed, args: readonly unknown[], first: number): string {
  let text = "";
  for (const item of items) {
    const argumentAt = (index: number): unknown =>
      first + index < args.length
        ? args[first + index]
        : missingArgument(first + index, (item as Placeholder).name);
    text += typeof item === "string" ? item : writePlaced(item, argumentAt, arity, first);
  }
  return text;
}

export interface Prepared {
  readonly arity: number;
  /** Its arguments are spread, not passed as an array, so that an engine need not make one. */
  readonly render: Render<string>;
}

export function prepare(parsed: Parsed): Prepared {
  const { items, arity } = parsed;
  return {
    arity,
    render: isSequential(parsed) ? renderPlain(items, arity) : (...args) => writeAllPlaced(parsed, args, 0),
  };
}

/** For the `v` forms, where no compiler has counted the arguments. */
export function renderExactly(name: string, { arity, render }: Prepared, args: readonly unknown[]): string {
  if (!Array.isArray(args)) refuse(name, "an array of arguments", args);
  if (args.length > arity) {
    throw new FormatError(
      "argument",
      `${name}: too many arguments: the text takes ${arity}, got ${args.length}`,
    );
  }
  return render(...args);
}
