package shop.json

import cats.syntax.all.*
import io.circe.{Decoder, Encoder, Json}
import io.circe.generic.semiauto.{deriveDecoder, deriveEncoder}
import io.circe.parser.decode
import io.circe.syntax.*
import shop.model.*

object Codecs:
  given Encoder[Address] = deriveEncoder
  given Encoder[Customer] = deriveEncoder
  given Encoder[Article] = deriveEncoder
  given Encoder[Line] = deriveEncoder
  given Encoder[Payment] = Encoder.AsObject.derived
  given Encoder[Purchase] = deriveEncoder
  given Decoder[Payment] = Decoder.derived
  given Decoder[Request] = deriveDecoder

  given Encoder[Problem] = Encoder.instance:
    case Problem.NotFound(what, id)     => Json.obj("missing" -> what.asJson, "id" -> id.asJson)
    case Problem.Invalid(reasons)       => Json.obj("invalid" -> reasons.asJson)
    case Problem.OutOfStock(id, amount) => Json.obj("article" -> id.asJson, "short" -> amount.asJson)
    case Problem.BadJson(message)       => Json.obj("json" -> message.asJson)

  def read[A: Decoder](text: String): Either[Problem, A] =
    decode[A](text).leftMap(error => Problem.BadJson(error.getMessage))
