package shop.model

import cats.{Monoid, Order, Show}
import io.circe.{Decoder, Encoder}

/** An amount in cents. */
final case class Money(cents: Long):
  def +(other: Money): Money = Money(cents + other.cents)
  def -(other: Money): Money = Money(cents - other.cents)
  def *(count: Int): Money = Money(cents * count)
  def percent(rate: Int): Money = Money(cents * rate / 100)

object Money:
  val zero: Money = Money(0)

  given Monoid[Money] = Monoid.instance(zero, _ + _)
  given Order[Money] = Order.by(_.cents)
  given Show[Money] = Show.show(money => f"${money.cents / 100}.${money.cents % 100}%02d")
  given Encoder[Money] = Encoder.encodeLong.contramap(_.cents)
  given Decoder[Money] = Decoder.decodeLong.emap: cents =>
    Either.cond(cents >= 0, Money(cents), "An amount cannot be negative")
