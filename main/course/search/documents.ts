// What search may know of a lesson: its page, without the exercise or the answers to predictions.
import type { Course } from '../course'
import type { Entry } from '../lesson'
import type { Block, Html } from '../page'
import type { PlacedTerm } from '../reading/glossary'

/** Texts are plain, with code in backticks. */
export interface Document {
  kind: 'lesson' | 'term'
  id: string
  chapter: string
  title: string
  /**
   * The names that it is found by. A lesson has its id, and the names of the terms that it teaches.
   */
  names: string[]
  /** A learner's words for a lesson's subject. They are looser than names. */
  also: string[]
  /** The lesson itself, or the one that teaches the term. */
  lesson?: string
  /** A lesson's short answer and takeaway, or a term's definition, by paragraph. */
  summary: string[]
  prose: string[]
  code: string
  /** What its examples state that the compiler says. */
  messages: string[]
}

export function termDocument({ term, also }: PlacedTerm, chapter: string): Document {
  return {
    kind: 'term',
    id: term.id,
    chapter,
    title: term.name,
    names: [term.name, ...also],
    also: [],
    lesson: term.lesson,
    summary: paragraphsOf(term.definition),
    prose: [],
    code: '',
    messages: [],
  }
}

export function lessonDocument(entry: Entry, course: Course): Document {
  const { id, chapter, title } = entry
  // A malformed lesson is still found by its title, and its page then says what is wrong.
  const editions = course.readableEditions(id)
  const blocks = editions.flatMap((edition) => edition.blocks).flatMap(unwrapped)
  const answers = blocks.filter((block) => block.kind === 'callout' && block.tone === 'answer')
  const examples = editions
    .flatMap(({ samples }) => samples)
    .filter(({ block }) => block.kind === 'example')
  const terms = course.chapters.flatMap((one) => one.terms).filter(({ term }) => term.lesson === id)
  return {
    kind: 'lesson',
    id,
    chapter,
    title,
    names: [
      id,
      ...(entry.name ? [entry.name] : []),
      ...terms.flatMap(({ term, also }) => [term.name, ...also]),
    ],
    also: entry.also,
    lesson: id,
    summary: unique([
      ...answers.flatMap((answer) => (answer.kind === 'callout' ? proseOf(answer.blocks) : [])),
      ...editions.flatMap(({ takeaway }) => paragraphsOf(takeaway)),
    ]),
    prose: unique(proseOf(blocks.filter((block) => !answers.includes(block)))),
    code: unique(examples.flatMap(({ block }) => block.snippet.code.split('\n'))).join('\n'),
    messages: unique(
      examples.flatMap(({ outcomes }) =>
        [...outcomes.values()].flatMap(({ fails, warns }) => [...fails, ...warns]),
      ),
    ),
  }
}

function unwrapped(block: Block): Block[] {
  return block.kind === 'after' ? block.blocks.flatMap(unwrapped) : [block]
}

function proseOf(blocks: Block[]): string[] {
  return blocks.flatMap(unwrapped).flatMap((block) => {
    if (block.kind === 'try') return paragraphsOf(block.before + block.after)
    if (block.kind === 'text') return paragraphsOf(block.html)
    return block.kind === 'callout' ? [...paragraphsOf(block.title), ...proseOf(block.blocks)] : []
  })
}

const entities: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&' }

/** Stands for a backtick of the text itself, which would otherwise open or close code. */
export const innerBacktick = 'ˋ'

/** The HTML is the lesson reader's own, in which every `<` of the text is escaped. */
function paragraphsOf(html: Html): string[] {
  return html
    .replaceAll('`', innerBacktick)
    .split(/<\/(?:p|li|h\d|tr|pre)>/)
    .map((paragraph) =>
      paragraph
        .replace(/<\/?code[^>]*>/g, '`')
        .replace(/<[^>]*>/g, '')
        .replace(/&(lt|gt|quot|amp);/g, (whole, name: string) => entities[name] ?? whole)
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .filter(Boolean)
}

function unique(texts: string[]): string[] {
  return [...new Set(texts)]
}
