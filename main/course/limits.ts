/**
 * Limits on a lesson's files, since a pack may come from anyone. Each is at least ten times what
 * the course needs.
 */
export const lessonLimits = {
  /** The length of any one file. */
  characters: 200_000,
  yamlCharacters: 50_000,
  yamlKeys: 500,
  yamlItems: 2000,
  yamlAliases: 100,
  /** The depth of boxes, of YAML, and of Markdown's lists, quotes and emphasis. */
  nesting: 20,
  /** This and the next four are for one file. */
  boxes: 200,
  fences: 200,
  headings: 200,
  directives: 500,
  diffLines: 1000,
  /** The length of a directive or a heading. */
  lineCharacters: 2000,
  /** The length of a link's target with its title. */
  linkCharacters: 400,
  /** The total length of a page's examples, each counted with its given code. */
  pageCode: 5_000_000,
  /** The number of exercises after a lesson's first. */
  exercises: 50,
  /** The number of problems that are reported for one lesson or chapter. */
  problems: 200,
}

/** As in `tooMany('boxes', 'boxes in this file')`. */
export function tooMany(limit: keyof typeof lessonLimits, what: string): string {
  return `There are too many ${what}: the limit is ${lessonLimits[limit].toLocaleString('en')}.`
}
