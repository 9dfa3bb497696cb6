/** Something that the learner must be told, above the page. */
export interface Notice {
  message: string
  /** It tells how this stands now, so it replaces an earlier notice about the same. */
  about?: 'saving' | 'connection'
}
