// The skills that drills practise. Ids are stored in learners' progress, so they never change.

export const skillIds = [
  'subtyping',
  'positions',
  'choose-variance',
  'bounds',
  'inferred-type',
  'given-search',
  'which-case',
  'extractor-shape',
] as const
export type SkillId = (typeof skillIds)[number]

export const drillLevels = [1, 2, 3] as const
export type DrillLevel = (typeof drillLevels)[number]

/** A seed is a whole number from 0 to this. */
export const largestSeed = 2 ** 32 - 1

export interface Skill {
  id: SkillId
  /** For tables and menus. */
  name: string
  /** One sentence. Code stands in backticks. */
  summary: string
  /** The ids of the lessons that teach it, in the order in which to read them. */
  lessons: string[]
}

const described: Record<SkillId, Omit<Skill, 'id'>> = {
  subtyping: {
    name: 'Subtyping',
    summary: 'Tell whether a value of one type is accepted where another type is expected.',
    lessons: [
      'subtyping',
      'covariance',
      'contravariance',
      'mutation-and-invariance',
      'function-variance',
    ],
  },
  positions: {
    name: 'Variance positions',
    summary: 'Tell where a type parameter with `+` or `-` may stand.',
    lessons: ['position-rule', 'mutation-and-invariance', 'lower-bounds'],
  },
  'choose-variance': {
    name: 'Choosing a variance',
    summary: 'Read the members of a type, and tell which sign its parameter can have.',
    lessons: ['covariance', 'contravariance', 'position-rule', 'choosing-variance'],
  },
  bounds: {
    name: 'Bounds',
    summary: 'Tell which types a bound allows, and which bound some code needs.',
    lessons: ['upper-bounds', 'lower-bounds'],
  },
  'inferred-type': {
    name: 'Inferred types',
    summary: 'Tell which type the compiler infers where none is written.',
    lessons: ['values-and-types', 'if-expressions', 'type-parameters', 'nothing-type'],
  },
  'given-search': {
    name: 'Implicit search',
    summary: 'Tell which given or implicit value the compiler finds, if it finds one.',
    lessons: [
      'first-implicit-parameter',
      'given-and-using',
      'where-implicits-are-found',
      'priority-and-ambiguity',
      'recursive-instances',
    ],
  },
  'which-case': {
    name: 'Which case matches',
    summary: 'Follow a value through a match, and tell which case takes it.',
    lessons: ['first-match', 'kinds-of-pattern', 'case-classes', 'stable-identifiers'],
  },
  'extractor-shape': {
    name: 'Extractor shapes',
    summary: 'Tell which patterns fit the result type of an `unapply`.',
    lessons: ['first-unapply', 'unapply-result-types', 'unapply-seq', 'name-based-extractors'],
  },
}

export const skills: readonly Skill[] = skillIds.map((id) => ({ id, ...described[id] }))

export function skillOf(id: SkillId): Skill {
  return { id, ...described[id] }
}

export function isSkillId(text: string): text is SkillId {
  return Object.hasOwn(described, text)
}
