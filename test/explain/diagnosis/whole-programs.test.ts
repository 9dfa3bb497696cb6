import { testCauses } from '../../support/causes'

testCauses({
  'a discount without an else': {
    code: `case class Basket(total: Int, member: Boolean)

def toPay(basket: Basket): Int = {
  val discount = if (basket.member) basket.total / 10
  basket.total - discount
}

println(toPay(Basket(200, member = true)))`,
    cause: 'if-without-else',
    says: 'has no `else`',
    never: /Numeric/,
    on: ['2.13'],
  },
  'a seed of 0 for a sum of distances': {
    code: `case class Leg(from: String, km: Double)

val route = List(Leg("Lyon", 12.5), Leg("Vienne", 30.25))

val distance = route.foldLeft(0)((sum, leg) => sum + leg.km)
println(distance)`,
    cause: 'type-argument-fixed-early',
    says: 'such as `0.0`',
    never: /toInt/,
    on: ['3'],
  },
  'a default port in quotes': {
    code: `val ports: Map[String, Int] = Map("db" -> 5432)

def address(host: String, port: Int): String = s"$host:$port"

val webPort = ports.getOrElse("web", "8080")
println(address("intranet", webPort))`,
    cause: 'type-argument-widened',
    says: 'because of `"8080"`',
    on: ['3'],
  },
  'a type parameter that occurs only in a bound': {
    code: `def checked[E, C <: Iterable[E]](items: C): C = { require(items.nonEmpty); items }
val names = checked(List("ash", "elm"))`,
    cause: 'type-parameter-only-in-bound',
    says: 'no value parameter',
    on: ['2.13'],
  },
  'a case class with an unapply of its own': {
    code: `case class Song(title: String, year: Int, plays: Int)
object Song:
  def unapply(s: Song): Option[(String, Int)] = Some((s.title, s.year))
def name(s: Song) = s match
  case Song(title, year, plays) => title`,
    cause: 'unapply-gives-other-count',
    says: 'offers 2 values',
    never: /convert/,
    on: ['3'],
  },
  'a card that is inferred as a payment': {
    code: `enum Payment:
  case Card(number: String)
  case Cash(amount: Int)
def charge(card: Payment.Card) = card.number
val mine = Payment.Card("1234")
val done = charge(mine)`,
    cause: 'enum-case-widened',
    says: 'the whole enum',
    on: ['3'],
  },
  "a match on a class's type parameter": {
    code: `sealed trait Setting[A]
case class Volume(level: Int) extends Setting[Int]
class Reader[A](setting: Setting[A]) {
  def value: A = setting match { case Volume(level) => level }
}`,
    cause: 'class-parameter-not-refined',
    says: 'type parameters of a method',
    never: /never/,
    on: ['2.13'],
  },
  'evidence about an invariant class': {
    code: `class Animal; class Cat extends Animal
val proof = summon[Set[Cat] <:< Set[Animal]]`,
    cause: 'not-a-subtype',
    says: 'not every `Animal` is a `Cat`',
    on: ['3'],
  },
})
