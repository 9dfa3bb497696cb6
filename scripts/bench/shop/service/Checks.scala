package shop.service

import cats.syntax.all.*
import shop.model.*

object Checks:
  def filled(field: String, text: String): Checked[String] =
    if text.trim.nonEmpty then text.trim.validNel else s"$field is empty".invalidNel

  def positive(field: String, count: Int): Checked[Int] =
    if count > 0 then count.validNel else s"$field must be above zero".invalidNel

  def email(text: String): Checked[String] =
    if text.contains("@") then text.validNel else s"$text is no address".invalidNel

  def address(street: String, city: String, postcode: String): Checked[Address] =
    (filled("street", street), filled("city", city), filled("postcode", postcode)).mapN(Address.apply)

  def customer(id: Long, name: String, mail: Option[String], home: Address): Checked[Customer] =
    (filled("name", name), mail.traverse(email)).mapN(Customer(id, _, _, home))

  def orProblem[A](checked: Checked[A]): Either[Problem, A] =
    checked.toEither.leftMap(Problem.Invalid(_))
