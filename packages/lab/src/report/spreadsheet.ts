/** Keeps text from starting a formula. The CSV library's own escape would also turn negative amounts into text. */
export function asCell(text: string): string {
  return /^([\t\r]|\s*[=+\-@＝＋－＠])/.test(text) && !/^-\d+$/.test(text) ? `'${text}` : text;
}
