package shop.model

import cats.data.{EitherT, NonEmptyList, ValidatedNel}
import scala.concurrent.Future

enum Problem:
  case NotFound(what: String, id: Long)
  case Invalid(reasons: NonEmptyList[String])
  case OutOfStock(product: Long, missing: Int)
  case BadJson(message: String)

type Checked[A] = ValidatedNel[String, A]
type Outcome[A] = EitherT[Future, Problem, A]
