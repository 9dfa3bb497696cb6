// Helpers for the text that learners read.
import { count } from '../shared/words'

const longestQuote = 90

/** Marks text as code, and leaves the text as it is. */
export const inBackticks = (text: string): string => `\`${text}\``

/** Marks text as code. It removes backticks, because one would end the code too early. */
export const quoteInFull = (text: string): string => inBackticks(text.replaceAll('`', ''))

/** Like `quoteInFull`, but cuts off the end of a long text. */
export const quote = (text: string): string => inBackticks(fitForQuote(text))

/** What `quote` puts between its backticks. */
export function fitForQuote(text: string): string {
  const characters = [...text.replaceAll('`', '')]
  const cut = characters.length > longestQuote ? '…' : ''
  return characters.slice(0, longestQuote).join('') + cut
}

/** Like `count`, but says `no errors` for none. */
export function counted(amount: number, noun: string): string {
  return amount === 0 ? `no ${noun}s` : count(amount, noun)
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export const uncapitalised = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1)
