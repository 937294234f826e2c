// A page that formats a line at the start, and loads tables and messages later.
import { d, fmt, s } from "typed-format";

console.log(fmt`${s} has ${d} items`.render("Ann", 3));

import("./report.js").then(({ report }) => console.log(report([{ name: "猫", count: 2 }])));
