/** Something that the learner must be told, above the page. */
export interface Notice {
  message: string
  /** A notice replaces any earlier notice that has the same subject. */
  about?: 'saving' | 'connection'
}
