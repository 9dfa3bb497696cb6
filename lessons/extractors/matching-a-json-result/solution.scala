import play.api.libs.json._

def readRooms(json: JsValue): JsResult[Seq[Int]] = json match {
  case JsNull => JsSuccess(Seq.empty)
  case JsNumber(_) => json.validate[Int].map(room => Seq(room))
  case _ => json.validate[Seq[Int]]
}

def roomCount(result: JsResult[Seq[Int]]): Option[Int] = result match {
  case JsSuccess(rooms, _) => Some(rooms.length)
  case JsError(_) => None
}
