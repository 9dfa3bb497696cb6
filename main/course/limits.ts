/** Each is at least ten times what the course needs. Packs come from anywhere. */
export const lessonLimits = {
  /** Of any one file. */
  characters: 200_000,
  yamlCharacters: 50_000,
  yamlKeys: 500,
  yamlItems: 2000,
  yamlAliases: 100,
  /** Of boxes, of YAML, and of Markdown's lists, quotes and emphasis. */
  nesting: 20,
  /** This and the next four are for one file. */
  boxes: 200,
  fences: 200,
  headings: 200,
  directives: 500,
  diffLines: 1000,
  /** Of a directive or a heading. */
  lineCharacters: 2000,
  /** Of a link's target with its title. */
  linkCharacters: 400,
  /** Of a page's examples, each counted with its given code. */
  pageCode: 5_000_000,
  /** Reported for one lesson or chapter. */
  problems: 200,
}

/** As in `tooMany('boxes', 'boxes in this file')`. */
export function tooMany(limit: keyof typeof lessonLimits, what: string): string {
  return `There are too many ${what}: the limit is ${lessonLimits[limit].toLocaleString('en')}.`
}
