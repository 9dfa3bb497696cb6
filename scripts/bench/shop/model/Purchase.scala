package shop.model

import cats.data.NonEmptyList
import cats.syntax.all.*

final case class Address(street: String, city: String, postcode: String)

final case class Customer(id: Long, name: String, email: Option[String], address: Address)

final case class Article(id: Long, title: String, price: Money, stock: Int)

final case class Line(article: Article, count: Int):
  def price: Money = article.price * count

sealed trait Payment
object Payment:
  final case class Card(lastDigits: String) extends Payment
  final case class Transfer(account: String) extends Payment
  case object Cash extends Payment

final case class Purchase(id: Long, customer: Customer, lines: NonEmptyList[Line], payment: Payment):
  def total: Money = lines.foldMap(_.price)

final case class Request(customer: Long, counts: List[(Long, Int)], payment: Payment)

/** One page of a longer list. */
final case class Page[+A](items: List[A], next: Option[Int])
