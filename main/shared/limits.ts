// Lengths in characters, which both a page's fields and the main process keep to.

/** Of a learner. */
export const maxNameLength = 200
/** Of a class, an assignment or a pack. */
export const longestTitle = 200
export const longestAssignmentNote = 5000
export const longestHelpNote = 500
/** Of a longer query, such as a whole build log, only this much is searched. */
export const longestQuery = 100_000
