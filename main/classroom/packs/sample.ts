// The lesson that a new pack starts with. It shows each part of the format once.

const fence = '```'

const lesson = `---
title: 'Why can I not add up my list of numbers?'
scala: [3, 2.13]
---

One of these marks was typed in quotes. The list is accepted, and the sum is not:

${fence}scala
//| fails (3): No given instance
//| fails (2.13): could not find implicit value
//| show: implicits
val marks = List(7, 9, "8")
val total = marks.sum
${fence}

::: answer
A list has one [element type](term:element-type), and the compiler picks one that fits every
element. No type that fits both \`7\` and \`"8"\` can be added up.
:::

::: predict stated-type
Now the list states its type. Does it compile?

${fence}scala
//| fails: required: Int
val marks: List[Int] = List(7, 9, "8")
${fence}

It does not, and this time the error points at the mistake itself.
:::

::: takeaway
State a type where you make a value, and a mistake is reported where it is made.
:::
`

const exercise = `Make \`prices\` a list of the numbers 3, 4 and 5, so that \`total\` compiles.

## Starter

//| fails (3): No given instance
//| fails (2.13): could not find implicit value

## Hints

1. Look at each element of \`prices\`.
2. Only a list of numbers has a sum.
3. Take the quotes away from the 4.

## Check adds-up: Adds up all three prices

${fence}scala
//| holds
assert(prices == List(3, 4, 5), s"Expected 3, 4 and 5, got $prices.")
assert(total == 12, s"Expected a total of 12, got $total.")
${fence}

## Wrong: drops the quoted price

${fence}diff starter
//| misses: adds-up
- "4", 5
+ 5
${fence}

It compiles, but the total must come from all three prices.
`

const starter = 'val prices = List(3, "4", 5)\nval total = prices.sum\n'

export const sampleLesson = {
  'lesson.md': lesson,
  'exercise.md': exercise,
  'starter.scala': starter,
  'solution.scala': starter.replace('"4"', '4'),
}

export const sampleGlossary = `## Element type

//| lesson: mixed-list

The \`A\` of a \`List[A]\`: the type that all its elements have.
`
