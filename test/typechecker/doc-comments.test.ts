import { expect, test } from 'vitest'
import { scalaVersions, type Snippet } from '../../main/shared/snippet'
import { docCommentsIn, docText } from '../../main/typechecker/doc-comments'
import { typechecker } from '../support/typechecker'

async function docAt(snippet: Snippet, text: string) {
  const hover = await typechecker.hover(snippet, snippet.code.lastIndexOf(text))
  return typechecker.docComment(snippet, hover.span)
}

const given = `/** By number. */
def feed(n: Int) = 1
/** By name. */
def feed(n: String) = 1
class Dog {
  /** How many legs. */
  def legs = 4
}`

const code = `/** A <b>cat</b>. */
case class Cat(/** What it is called. */ name: String) {
  /* Not a doc comment. */
  def age = 1
}
class Puppy extends Dog { override def legs = 3 }
val all = (Cat("Tom").name, Cat("Al").age, feed(1), feed("Rex"), new Puppy().legs)`

test.each(scalaVersions)('Scala %s finds the comments of own and given code', async (scala) => {
  const snippet = { code, scala, given: [{ name: 'Dogs.scala', text: given }] }
  const docs = []
  for (const text of ['Cat(', 'name', 'age', 'feed(1', 'feed("', 'legs'])
    docs.push(await docAt(snippet, text))
  expect(docs).toEqual([
    'A <b>cat</b>.',
    'What it is called.',
    undefined,
    'By number.',
    'By name.',
    'How many legs.',
  ])
})

test("Scala 3 finds a library's comment, though an earlier run loaded its class", async () => {
  const snippet: Snippet = { code: 'List(1).map(_ + 1)', scala: '3' }
  await typechecker.check(snippet)
  expect(await docAt(snippet, 'map')).toMatch(/^Builds a new list by applying a function/)
  expect(await docAt(snippet, 'List')).toMatch(/list/i)
})

test('a comment belongs to the name after its annotations and modifiers', () => {
  const text = `val s = "/** no */"
/** A /* nested */ one. */ // aside
@scala.deprecated("old (", "1") private[this] final def run = 1`
  expect([...docCommentsIn(text)]).toEqual([[text.indexOf('run'), '/** A /* nested */ one. */']])
})

test('a comment loses its stars, and keeps the lines of its code and tags', () => {
  const comment =
    '/** Adds\n *  two.\n *  {{{\n *  add(1)\n *    .twice\n *  }}}\n *  @param a one\n *  @group maths\n */'
  expect(docText(comment)).toBe('Adds two.\nadd(1)\n  .twice\n@param a one')
})
