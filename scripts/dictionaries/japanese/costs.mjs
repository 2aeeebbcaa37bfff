// Mozc's costs are -500 ln P.

export const costOf = (probability) => -500 * Math.log(probability);
export const probabilityOf = (cost) => Math.exp(-cost / 500);
