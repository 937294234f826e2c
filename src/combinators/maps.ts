import { isIterable, writeEach } from "../arguments/members.js";
import { compositeFormat, writerOf } from "../core/item.js";
import type { Format } from "../core/types.js";
import { hasTag } from "../errors/checks.js";
import { refuse } from "../errors/error.js";
import { type Entry, inlineMap, jsonStyleMap, labelledMap } from "../text/blocks.js";
import { type Item, type ItemValue, itemOf } from "./inner.js";

// A record's keys are strings, so a record is accepted only if the key format accepts some strings.
type RecordOf<Key, Value> = string extends Key
  ? { readonly [key: string]: Value }
  : [Extract<Key, string>] extends [never]
    ? never
    : { readonly [Name in Extract<Key, string>]?: Value };

function entriesOf(name: string, value: unknown): Iterable<unknown> {
  if (isIterable(value)) return value;
  // Check the tag, because a `Date` or a promise would otherwise be written as an empty record.
  if (hasTag(value, "Object")) return Object.entries(value as object);
  return refuse(name, "a Map, pairs or a record", value);
}

function mapOf<T>(
  name: string,
  key: unknown,
  value: unknown,
  layOut: (entries: Entry[]) => string,
): Format<string, [T]> {
  const items = [itemOf(name, key), itemOf(name, value)];
  const [writeKey, writeValue] = items.map(writerOf);
  const writeEntry = (pair: unknown): Entry =>
    Array.isArray(pair) && pair.length === 2
      ? [writeKey(pair[0]), writeValue(pair[1])]
      : refuse(name, "pairs of a key and a value", pair);
  return compositeFormat(name, items, (entries) =>
    layOut(writeEach(name, entriesOf(name, entries), writeEntry)),
  );
}

/**
 * Writes a `Map`, an iterable of pairs or a record in braces, with commas between the entries. `key`
 * and `value` format the two parts of each entry.
 *
 * @example
 * map(s, hex).render({ a: 255, b: 16 }); // => "{a: ff, b: 10}"
 */
export function map<K extends Item = undefined, V extends Item = undefined>(
  key?: K,
  value?: V,
): Format<
  string,
  [entries: Iterable<readonly [ItemValue<K>, ItemValue<V>]> | RecordOf<ItemValue<K>, ItemValue<V>>]
> {
  return mapOf("map", key, value, inlineMap);
}

/**
 * Writes a `Map`, an iterable of pairs or a record, with one `key: value` entry per line. A multi-line
 * value is indented below its key. With no entries, writes `{}`.
 *
 * @example
 * blockMap(s, blockList()).render({ odd: [1, 3] }); // => "odd:\n  - 1\n  - 3\n"
 */
export function blockMap<K extends Item = undefined, V extends Item = undefined>(
  key?: K,
  value?: V,
): Format<
  string,
  [entries: Iterable<readonly [ItemValue<K>, ItemValue<V>]> | RecordOf<ItemValue<K>, ItemValue<V>>]
> {
  return mapOf("blockMap", key, value, labelledMap);
}

/**
 * Writes entries as `blockMap` does, but in braces and with leading commas. This is only a layout: use
 * `json` for valid JSON.
 *
 * @example
 * jsonMap().render({ a: 1, b: 2 }); // => "{\n  a: 1\n, b: 2\n}\n"
 */
export function jsonMap<K extends Item = undefined, V extends Item = undefined>(
  key?: K,
  value?: V,
): Format<
  string,
  [entries: Iterable<readonly [ItemValue<K>, ItemValue<V>]> | RecordOf<ItemValue<K>, ItemValue<V>>]
> {
  return mapOf("jsonMap", key, value, jsonStyleMap);
}
