import { testFirstFixes } from '../../support/mending'

testFirstFixes({
  'a forgotten using, where the result can be called': [
    'class Zone; val home = Zone()\ndef next(stop: String)(using Zone) = stop\nprintln(next("a")(home))',
    '(using home)',
    ['3'],
  ],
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
