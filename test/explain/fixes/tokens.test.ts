import { testFirstFixes } from '../../support/mending'

testFirstFixes({
  'a keyword as the name of a field': [
    'case class File(name: String, type: String)\ntype Name = String\nprintln(File("a", "b").type)',
    'type Name = String\nprintln(File("a", "b").`type`)',
  ],
  'a keyword as the name of a value': [
    'val yield = 12\nprintln(s"$yield t")\nprintln(for (n <- List(yield)) yield n)',
    'println(s"${`yield`} t")\nprintln(for (n <- List(`yield`)) yield n)',
  ],
  'a number that is too large for an Int': ['val people = 8100000000 / 195', '8100000000L / 195'],
})
