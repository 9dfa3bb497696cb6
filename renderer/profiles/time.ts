let format: Intl.DateTimeFormat | undefined

/** In the user's own locale. What is no time is shown as it stands. */
export function dateAndTime(iso: string): string {
  const time = Date.parse(iso)
  format ??= new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
  return Number.isNaN(time) ? iso : format.format(time)
}
