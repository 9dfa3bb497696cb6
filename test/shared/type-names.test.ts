import { expect, test } from 'vitest'
import { shortenTypeNames } from '../../main/shared/type-names'

test.each([
  ['scala.collection.immutable.Map[java.lang.String,scala.Int]', 'Map[String,Int]'],
  ['scala.collection.immutable.::[Int]', '::[Int]'],
  ['scala.concurrent.Future[scala.util.Try[Int]]', 'Future[Try[Int]]'],
  ['Product with java.io.Serializable', 'Product with Serializable'],
  ['scala.collection.mutable.Map[Int, Int]', 'mutable.Map[Int, Int]'],
  ['scala.collection.Seq[Int]', 'collection.Seq[Int]'],
])('%s is shortened', (type, short) => expect(shortenTypeNames(type)).toBe(short))

test.each(['java.lang.Double', 'java.util.List[Int]', 'java.io.File', 'shop.scala.Order'])(
  '%s keeps the package that tells it from another type',
  (type) => expect(shortenTypeNames(type)).toBe(type),
)
