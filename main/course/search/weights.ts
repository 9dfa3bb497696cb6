// What raises a match of a query's words, beside how often the words occur.
import type { Course } from '../course'
import type { Document } from './documents'
import { subjectOf } from './words'

/** These are too common to index, but they tell `Int or String` from `Int to String`. */
const linksIn = (text: string): string[] => text.toLowerCase().match(/\b(?:or|to)\b/g) ?? []

/** A document weighs more, the more of the query is a whole name or phrase of it. */
export function namingWeight(query: string, asked: string[]): (document: Document) => number {
  const links = new Set(linksIn(query))
  const inQuery = (phrases: string[]): string[][] =>
    phrases.map(subjectOf).filter((phrase) => phrase.every((term) => asked.includes(term)))
  return ({ names, also }) => {
    const named = inQuery(names)
    if (named.some((name) => name.join(' ') === asked.join(' '))) return 10
    const phrases = inQuery(also.filter((one) => linksIn(one).every((link) => links.has(link))))
    const longest = Math.max(0, ...[...named, ...phrases].map(({ length }) => length))
    return 1 + (longest + 3 * new Set(phrases.flat()).size) / asked.length
  }
}

const byLevel = { 1: 1.1, 2: 1, 3: 0.85 }
const onPath = 1.3

/** By lesson id. Of two lessons that match about as well, more learners want the earlier one. */
export function audienceWeights(course: Course): Map<string, number> {
  const path = course.outline().path?.lessons ?? []
  return new Map(
    course.entries.map(({ id, level = 2 }) => [
      id,
      byLevel[level] * (path.includes(id) ? onPath : 1),
    ]),
  )
}
