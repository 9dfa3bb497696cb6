import path from 'node:path'
import { loadCourse } from '../../main/course'
import { temporaryFolder } from '../support/folders'

/** Fixtures write fences with tildes, to spare escaping. */
const fenced = (text: string) => text.replaceAll('~~~', '```')

const lesson = `---
title: Why no kennel?
scala: [2.13]
---

A [kennel](term:kennel) of dogs.

~~~scala
//| fails: required: Int
val legs: Int = "four"
~~~

::: predict legs
Does it compile?

~~~scala
//| compiles
val legs: Long = 4
~~~

It does.
:::

::: takeaway
Kennels vary.
:::
`

const exercise = `Let a kennel of dogs pass as a kennel of animals.

## Starter

//| misses: Widens

## Hints

1. Look at the class.
2. It only produces.
3. Add a plus.

## Check: Widens

~~~scala
//| holds
val kennel: Kennel[Animal] = new Kennel[Dog](new Dog)
assert(kennel.guests.size == 1, "The dog is gone.")
~~~

## Check: Does not narrow

~~~scala
//| fails: required: Kennel[Dog]
val kennel: Kennel[Dog] = new Kennel[Animal](new Animal)
~~~

## Wrong: minus

~~~diff starter
//| fails: contravariant type A
- Kennel[A]
+ Kennel[-A]
~~~

Guests come out.
`

export const solution = 'class Kennel[+A](guest: A) { def guests: List[A] = List(guest) }\n'

const files = {
  'course.yaml': 'format: 1\nchapters: [pets]\n',
  'pets/chapter.md': '---\ntitle: Pets\nlessons: [kennel]\n---\n\nAbout pets.\n',
  'pets/glossary.md': '## Kennel\n\nA home for dogs.\n',
  'pets/kennel/lesson.md': lesson,
  'pets/kennel/exercise.md': exercise,
  'pets/kennel/given.scala': 'class Animal\nclass Dog extends Animal\n',
  'pets/kennel/starter.scala': solution.replace('+', ''),
  'pets/kennel/solution.scala': solution,
}

/** By file, relative to the lesson's folder: new text, pairs of old and new text, or removal. */
export type Changes = Record<string, string | [string, string][] | null>

/** Writes a course of one sound lesson, `kennel`, with some changes. */
export function miniature(changes: Changes = {}) {
  const texts: Record<string, string> = { ...files }
  for (const [name, change] of Object.entries(changes)) {
    const file = path.posix.join('pets/kennel', name)
    if (change === null) delete texts[file]
    else texts[file] = typeof change === 'string' ? change : change.reduce(replace, texts[file])
  }
  const folder = temporaryFolder(
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, fenced(text)])),
  )
  return { folder, lessonFolder: path.join(folder, 'pets', 'kennel'), course: loadCourse(folder) }
}

function replace(text: string, [old, replacement]: [string, string]) {
  if (!text.includes(old)) throw new Error(`The miniature course has no "${old}".`)
  return text.replace(old, () => replacement)
}

const secondStep = `//| title: Count

Add \`size\`, which counts the guests.

## Starter

//| misses: counts

## Hints

1. Look at the guests.
2. They are a list.
3. Take its size.

## Worked solution

A [kennel](term:kennel) holds a list.

## Check counts: Counts

~~~scala
//| holds
assert(new Kennel(new Dog).size == 1, "One dog is one guest.")
~~~

## Wrong: none

~~~diff solution
//| misses: counts
- guests.size
+ 0
~~~

Someone is in there.
`

export const countingSolution = solution.replace(' }', '; def size: Int = guests.size }')

/** Makes the lesson a project, whose second step is `count`. */
export const project: Changes = {
  'lesson.md': [['scala: [2.13]\n', 'scala: [2.13]\nproject: true\nexercises: [count]\n']],
  'exercise.md': [['Let a kennel', '//| title: Widen\n\nLet a kennel']],
  'exercises/count/exercise.md': secondStep,
  'exercises/count/solution.scala': countingSolution,
}

/** Gives the lesson a second exercise, `count`. */
export const secondExercise: Changes = {
  'lesson.md': [['scala: [2.13]\n', 'scala: [2.13]\nexercises: [count]\n']],
  'exercises/count/exercise.md': secondStep,
  'exercises/count/given.scala': 'class Dog\n',
  'exercises/count/starter.scala': solution.replace('+', ''),
  'exercises/count/solution.scala': countingSolution,
}

/** Adds text to the lesson, from line 7. */
export function adding(text: string): Changes {
  return { 'lesson.md': [['of dogs.\n', `of dogs.\n${text}\n`]] }
}

/** Adds an example, whose fence opens on line 7. */
export function example(...lines: string[]) {
  return adding(['~~~scala', ...lines, '~~~'].join('\n'))
}

/** Adds sections to the exercise, from line 37. */
export function sections(...lines: string[]): Changes {
  return { 'exercise.md': [['Guests come out.\n', `Guests come out.\n${lines.join('\n')}\n`]] }
}
