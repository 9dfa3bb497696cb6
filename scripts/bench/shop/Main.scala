package shop

import cats.data.EitherT
import cats.syntax.all.*
import io.circe.syntax.*
import scala.concurrent.{Await, Future}
import scala.concurrent.ExecutionContext.Implicits.global
import scala.concurrent.duration.*
import shop.json.Codecs
import shop.json.Codecs.given
import shop.model.*
import shop.service.*

object Main:
  private val customers = MemoryStore[Customer]("customer")
  private val articles = MemoryStore[Article]("article")
  private val checkout = Checkout(customers, articles, MemoryStore[Purchase]("purchase"))

  def greeting(customer: Customer): String =
    val address: String = customer.email.getOrElse("no address")
    s"Dear ${customer.name} ($address)"

  def firstPage(all: List[Payment.Card]): Page[Payment] =
    val cards = Page(all.take(10), None)
    cards

  def answer(text: String): Future[String] =
    EitherT
      .fromEither[Future](Codecs.read[Request](text))
      .flatMap(checkout.place(1, _))
      .fold(_.asJson.spaces2, _.asJson.spaces2)

  def main(arguments: Array[String]): Unit =
    val home = Address("1 High Street", "Leeds", "LS1")
    customers.save(1, Customer(1, "Ada", None, home))
    articles.save(1, Article(1, "Teapot", Money(1250), 3))
    arguments.foreach(text => println(Await.result(answer(text), 5.seconds)))
    println(Await.result(checkout.turnover, 5.seconds).show)
