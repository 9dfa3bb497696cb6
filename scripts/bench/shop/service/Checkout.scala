package shop.service

import cats.data.{EitherT, NonEmptyList}
import cats.syntax.all.*
import scala.concurrent.{ExecutionContext, Future}
import shop.model.*

final class Checkout(customers: Store[Customer], articles: Store[Article], purchases: Store[Purchase])(using
    ExecutionContext
):
  def place(id: Long, request: Request): Outcome[Purchase] =
    for
      customer <- customers.require(request.customer)
      lines <- request.counts.traverse((article, count) => lineOf(article, count))
      some <- EitherT.fromOption[Future](lines.toNel, Problem.Invalid(NonEmptyList.one("no lines")))
      purchase = Purchase(id, customer, some, request.payment)
      _ <- EitherT.right[Problem](purchases.save(id, purchase))
    yield purchase

  private def lineOf(id: Long, count: Int): Outcome[Line] =
    for
      wanted <- EitherT.fromEither[Future](Checks.orProblem(Checks.positive("count", count)))
      article <- articles.require(id)
      _ <- EitherT.cond[Future](article.stock >= wanted, (), Problem.OutOfStock(id, wanted - article.stock))
    yield Line(article, wanted)

  def fee(purchase: Purchase): Money = purchase.payment match
    case Payment.Card(_)     => purchase.total.percent(2)
    case Payment.Transfer(_) => Money(35)
    case Payment.Cash        => Money.zero

  def turnover: Future[Money] = purchases.all.map(_.foldMap(_.total))
