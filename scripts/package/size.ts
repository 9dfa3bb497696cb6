const limitMb = 300

/** Returns a line that states an installer's size, or throws if it is too large. */
export function checkSize(file: string, bytes: number): string {
  const size = `${Math.ceil(bytes / 1e6)} MB`
  if (bytes > limitMb * 1e6) throw new Error(`${file} is ${size}, over the limit of ${limitMb} MB.`)
  return `${file} (${size})`
}
