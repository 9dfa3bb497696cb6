export interface ExcerptPart {
  text: string
  code: boolean
  /** It is something that was searched for. */
  marked: boolean
}

export interface SearchHit {
  kind: 'lesson' | 'term'
  id: string
  /** Plain text, with code in backticks. */
  title: string
  /** Its chapter's id. */
  chapter: string
  excerpt: ExcerptPart[]
  /** The lesson teaches the kind of compiler message that was pasted. */
  teachesMessage: boolean
}

export interface SearchResults {
  /** Set if the query holds a compiler's message that has plain words. */
  message?: { kind: string; plain: string }
  /** The best first. */
  hits: SearchHit[]
}

export interface SearchOperations {
  /** Words, operators or a compiler's output. An empty query finds nothing, but builds the index. */
  search: { input: { query: string }; output: SearchResults }
}
