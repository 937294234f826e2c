// Varied inputs, the same in every run.

let state = 1;
function random() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

export const COUNT = 1024;

const many = (make) => Array.from({ length: COUNT }, make);
const pick = (choices) => choices[Math.floor(random() * choices.length)];
const upToDigits = (digits) => Math.floor(10 ** (random() * digits));

export const names = many(
  () => pick(["Ann", "Bartholomew", "Chidi", "Dee", "Eleanor", "Farid"]) + pick(["", "a", "e"]),
);
export const wideNames = many(
  () => pick(["東京", "São Paulo", "서울특별시", "Kraków", "北京市", "Köln 🎉"]) + upToDigits(2),
);
export const counts = many(() => upToDigits(3));
export const totals = many(() => upToDigits(7));
export const amounts = many(() => upToDigits(10));
export const prices = many(() => random() * 10 ** Math.ceil(random() * 5));
export const stocks = names.map((name, i) => ({ name, count: counts[i], total: totals[i] }));
export const dates = many(() => new Date(Math.floor(random() * 2e12)));
