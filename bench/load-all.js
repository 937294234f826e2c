import { readdirSync } from "node:fs";

/** The modules in a folder of the benchmark, in the order of their names, but for `last`. */
export function loadAll(folder, last) {
  const names = readdirSync(new URL(folder, import.meta.url)).filter((name) => name !== "index.js");
  names.sort().sort((a, b) => (a === last) - (b === last));
  return Promise.all(names.map((name) => import(new URL(`${folder}/${name}`, import.meta.url).href)));
}
