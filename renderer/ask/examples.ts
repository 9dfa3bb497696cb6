/** What the page starts with. Every compiler accepts it. */
export const exampleDefinitions = `class Animal
class Cat extends Animal

class Box[A](var item: A)
type Vet = Animal => String
`

export const exampleQuestions = [
  'List[Cat] <: Seq[Animal]',
  'Box[Cat] <: Box[Animal]',
  'Vet =:= (Cat => String)',
  'given Ordering[(Int, String)]',
]
