// A sales report as a table. Pass "plain", "markdown" or "csv" as an argument to change its style.
// Widths are terminal columns, so wide characters keep the table straight.
import { type Column, contramap, fieldOf, fixed, percent, printf, s, tableOf } from "typed-format";

type Shop = { name: string; sales: number; change: number };

const at = fieldOf<Shop>();
const money = fixed(2, { group: "," });
const totalSales = (shops: Shop[]) => shops.reduce((sum, shop) => sum + shop.sales, 0);

const columns: Column<Shop>[] = [
  { header: "Shop", cell: at("name", s), maxWidth: 11, footer: "Total" },
  { header: "Sales", cell: at("sales", money), footer: contramap(totalSales, money) },
  { header: "Change", cell: at("change", percent(1, { sign: "always" })) },
];

const style = (["plain", "markdown", "csv"] as const).find((name) => name === process.argv[2]) ?? "box";

printf(tableOf(columns, { style, width: process.stdout.columns }), [
  { name: "東京本店", sales: 1204500.5, change: 0.0725 },
  { name: "São Paulo", sales: 98000, change: -0.125 },
  { name: "서울특별시 강남점", sales: 999.995, change: 0 },
]);
