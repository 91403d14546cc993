/** UTF-16 with a byte-order mark, as UTF-8; nothing for other text. `iconv` is not in every build of Neovim. */
export function decode(raw: string): string | undefined {
  const [first, second] = string.byte(raw, 1, 2);
  const little = first === 0xff && second === 0xfe;
  if ((!little && (first !== 0xfe || second !== 0xff)) || raw.length % 2 === 1) return undefined;
  const points: number[] = [];
  let high: number | undefined;
  for (let index = 3; index < raw.length; index += 2) {
    const [a = 0, b = 0] = string.byte(raw, index, index + 1);
    const unit = little ? a + b * 256 : a * 256 + b;
    if (unit === 0) return undefined;
    if (unit >= 0xd800 && unit < 0xdc00) {
      high = unit;
    } else {
      points.push(high === undefined ? unit : 0x10000 + (high - 0xd800) * 0x400 + unit - 0xdc00);
      high = undefined;
    }
  }
  return vim.fn.list2str(points);
}
