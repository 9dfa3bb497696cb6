let format: Intl.DateTimeFormat | undefined

/** Formats a timestamp in the user's locale. An invalid one is shown unchanged. */
export function dateAndTime(iso: string): string {
  const time = Date.parse(iso)
  format ??= new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
  return Number.isNaN(time) ? iso : format.format(time)
}
