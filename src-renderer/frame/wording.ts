export function formatNumber(value: number): string {
  return value.toLocaleString('en-GB');
}

/** Such as `1 problem` or `2,056 bytes`. */
export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}
