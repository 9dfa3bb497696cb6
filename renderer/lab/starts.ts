import type { LabParameter } from '../../main/api/types'

export interface StartingPoint {
  /** Its address is `#/lab/ID`. */
  id: string
  title: string
  /** Something to try. Code stands in backticks. */
  invitation: string
  name: string
  parameters: LabParameter[]
  members: string[]
}

export const starts: [StartingPoint, ...StartingPoint[]] = [
  {
    id: 'source',
    title: 'Source',
    invitation: 'A source only returns values. Guess what each sign does, then try it.',
    name: 'Source',
    parameters: [{ name: 'A', variance: 'covariant' }],
    members: ['def next(): A'],
  },
  {
    id: 'sink',
    title: 'Sink',
    invitation:
      'A sink only receives values. Which sign gives it an arrow, and in which direction?',
    name: 'Sink',
    parameters: [{ name: 'A', variance: 'invariant' }],
    members: ['def accept(item: A): Unit'],
  },
  {
    id: 'cell',
    title: 'Cell',
    invitation: 'A cell is read and written. Try both signs, then change `var` to `val`.',
    name: 'Cell',
    parameters: [{ name: 'A', variance: 'invariant' }],
    members: ['var content: A'],
  },
  {
    id: 'stack',
    title: 'Stack',
    invitation:
      'The `+` does not allow `push` as it is written. Can you fix `push` and keep the `+`?',
    name: 'Stack',
    parameters: [{ name: 'A', variance: 'covariant' }],
    members: ['def top: A', 'def pop: Stack[A]', 'def push(item: A): Stack[A]'],
  },
  {
    id: 'function',
    title: 'Function',
    invitation:
      'A function takes an `A` and gives an `R`. Which of the four types is a subtype of all the others?',
    name: 'Fn',
    parameters: [
      { name: 'A', variance: 'contravariant' },
      { name: 'R', variance: 'covariant' },
    ],
    members: ['def apply(input: A): R'],
  },
]
