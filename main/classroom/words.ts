import { listed } from '../shared/words'

/** "a, b and c", or "a, b and 7 more". */
export function listedBriefly(items: string[], most: number = 8): string {
  const shown =
    items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items
  return listed(shown)
}

/** The local date of a timestamp, as `2026-03-31`. It is empty if the timestamp is invalid. */
export function dayOf(time: string | undefined): string {
  const date = new Date(time ?? '')
  if (Number.isNaN(date.getTime())) return ''
  const twoDigits = (part: number): string => String(part).padStart(2, '0')
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`
}

/** A file name that every system allows. The prefix avoids Windows' device names, such as `CON`. */
export function fileName(prefix: string, title: string, ending: string): string {
  const words = [...title.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')].slice(0, 50).join('')
  return `${prefix}-${words}`.replace(/-+/g, '-').replace(/-$/, '') + ending
}
