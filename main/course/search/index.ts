import { setImmediate as pause } from 'node:timers/promises'
import MiniSearch, { type SearchOptions } from 'minisearch'
import { recognisePrinted } from '../../explain/plain/printed'
import type { Recognised } from '../../explain/plain/printed-types'
import { longestQuery } from '../../shared/limits'
import type { Course } from '../course'
import { states } from '../statements'
import { lessonDocument, termDocument, type Document } from './documents'
import { excerptOf } from './excerpt'
import type { SearchHit, SearchResults } from './found'
import { readPasted, type PastedMessage } from './pasted'
import { audienceWeights, namingWeight } from './weights'
import { isWord, subjectOf, termsIn, withPlainOperators } from './words'

const mostTerms = 40
const mostMessages = 5
const mostHits = 20

const forWords = { title: 3, names: 4, also: 3, summary: 2, prose: 1, code: 0.4, messages: 1 }
const forMessages = { title: 2, names: 1, summary: 1, prose: 0.5, code: 0.5, messages: 3 }

interface Match {
  document: Document
  score: number
  /** The document's terms that matched. */
  terms: string[]
}

const searches = new WeakMap<Course, Promise<Search>>()

/** The first call for a course builds its index. */
export async function searchCourse(course: Course, query: string): Promise<SearchResults> {
  const search = searches.get(course) ?? Search.of(course)
  searches.set(course, search)
  const built = await search.catch((error: unknown) => {
    searches.delete(course)
    throw error
  })
  return built.find(query.slice(0, longestQuery))
}

class Search {
  private readonly documents: Document[] = []
  /**
   * Names of types that examples invent. If a pasted message has one, that is only a coincidence.
   */
  private readonly madeUp = new Set<string>()
  private readonly index = new MiniSearch<{ id: number } & Omit<Document, 'id'>>({
    fields: Object.keys(forWords),
    stringifyField: (value: string | string[]) => [value].flat().join('\n'),
    tokenize: termsIn,
    processTerm: (term) => term,
  })

  private readonly audience: Map<string, number>

  private constructor(private readonly course: Course) {
    this.audience = audienceWeights(course)
  }

  static async of(course: Course): Promise<Search> {
    const search = new Search(course)
    for (const { id, terms } of course.chapters)
      for (const term of terms) search.add(termDocument(term, id))
    for (const entry of course.entries) {
      search.add(lessonDocument(entry, course))
      // This yields to the event loop, so that checks of the learner's code are not held up.
      await pause()
    }
    return search
  }

  find(query: string): SearchResults {
    const pasted = readPasted(query)
      .slice(0, mostMessages)
      .map((message) => ({ message, words: recognisePrinted(message) }))
      .filter(({ message, words }) => words || message.framed)
    if (pasted.length === 0) return { hits: hitsOf(this.byWords(query), []) }

    const found = pasted.map(({ message, words }) => this.byMessage(message, words))
    const teaching = found.flatMap((one) => one.teaching)
    const others = found.flatMap((one) => one.others.slice(0, mostMessages))
    const words = pasted[0]?.words
    return {
      message: words?.plain ? { kind: words.kind, plain: words.plain } : undefined,
      hits: hitsOf([...teaching, ...others], teaching),
    }
  }

  private add(document: Document): void {
    this.index.add({ ...document, id: this.documents.push(document) - 1 })
    for (const [, name = ''] of document.code.matchAll(/\b(?:class|trait|object|type) +(\w+)/g))
      this.madeUp.add(name)
  }

  private byWords(typed: string): Match[] {
    // The question mark that ends a question is no part of the operator before it.
    const query = withPlainOperators(typed).replace(/(?<=\S)\?\s*$/, '')
    const terms = subjectOf(query).slice(0, mostTerms)
    const isKnown = (term: string): boolean => this.search([term], { prefix: true }).length > 0
    const matches = this.search(terms, {
      boost: forWords,
      prefix: (term, at) => isWord(term) && at === terms.length - 1,
      fuzzy: (term) => isWord(term) && term.length > 4 && !isKnown(term) && 0.2,
      maxFuzzy: 2,
    })
    const naming = namingWeight(query, terms)
    return best(
      matches,
      ({ document, score }) =>
        score * naming(document) * (this.audience.get(document.lesson ?? '') ?? 1),
    )
  }

  /** The lessons that teach the message's kind come first, and its words choose among them. */
  private byMessage(
    message: PastedMessage,
    words?: Recognised,
  ): { teaching: Match[]; others: Match[] } {
    const teaching = words?.possibleKinds.flatMap((kind) => this.course.teaching(kind)) ?? []
    const withoutNames = [message.text, message.code, words?.plain]
      .join('\n')
      .replace(/\b(?:value|variable|method|parameter|object) (?!type\b)\w+/g, (named) =>
        named.replace(/ \w+$/, ''),
      )
      .replace(/\b[A-Z]\w*/g, (name) => (this.madeUp.has(name) ? '' : name))
    const terms = [...new Set(termsIn(withoutNames))].slice(0, mostTerms)
    // Words of a message that a lesson happens to hold would make a poor excerpt.
    const matches = this.search(terms, {
      boost: forMessages,
      fields: Object.keys(forMessages),
    }).map((one) => ({ ...one, terms: [] }))
    const fit = ({ document, score }: Match): number => {
      const said = { message: message.text, kind: words?.kind }
      const isShown = document.messages.some((statement) => states(statement, said))
      // Of two lessons that teach one message, the one that others build on covers the more common
      // cause.
      const followers = this.course.entries.filter(({ buildsOn }) => buildsOn.includes(document.id))
      return score * (isShown ? 1.5 : 1) * Math.sqrt(Math.log2(2 + Math.min(followers.length, 4)))
    }
    const teaches = ({ kind, id }: Document): boolean => kind === 'lesson' && teaching.includes(id)
    const taught = this.documents
      .filter(teaches)
      .map(
        (document) =>
          matches.find((match) => match.document === document) ?? { document, score: 0, terms: [] },
      )
    const others = matches.filter(({ document }) => !teaches(document))
    return { teaching: best(taught, fit), others: best(others, fit) }
  }

  private search(terms: string[], options: SearchOptions): Match[] {
    return this.index.search('', { ...options, tokenize: () => terms }).flatMap((result) => {
      const document = this.documents[result.id]
      return document ? [{ document, score: result.score, terms: result.terms }] : []
    })
  }
}

function best(matches: Match[], score: (match: Match) => number): Match[] {
  return matches
    .map((match) => ({ ...match, score: score(match) }))
    .sort((a, b) => b.score - a.score)
}

function hitsOf(matches: Match[], teaching: Match[]): SearchHit[] {
  const firsts = matches.filter(
    (match, index) => matches.findIndex(({ document }) => document === match.document) === index,
  )
  return firsts.slice(0, mostHits).map((match) => {
    const { kind, id, title, chapter } = match.document
    const excerpt = excerptOf(match.document, match.terms)
    return { kind, id, title, chapter, excerpt, teachesMessage: teaching.includes(match) }
  })
}
