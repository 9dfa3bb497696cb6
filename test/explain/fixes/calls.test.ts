import { testFirstFixes } from '../../support/mending'

testFirstFixes({
  'two lists in one': [
    `def add(a: Int)(b: Int) = a + b
add(1, 2)`,
    'add(1)(2)',
  ],
  'one list in two': [
    `def add(a: Int, b: Int) = a + b
add(1)(2)`,
    'add(1, 2)',
  ],
  'a forgotten using': [
    `def padded(using width: Int): Int = width + 2
val n = padded(10)`,
    '(using 10)',
    ['3'],
  ],
  'a misspelt parameter': [
    `case class P(name: String, age: Int)
P("a", 1).copy(agee = 2)`,
    '(age = 2)',
  ],
})
