/** Compares plain data, such as two answers of the main process, by its contents. */
export function isSameJson(one: unknown, other: unknown): boolean {
  return JSON.stringify(one) === JSON.stringify(other)
}
