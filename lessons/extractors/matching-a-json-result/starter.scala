import play.api.libs.json._

def readRooms(json: JsValue): JsResult[Seq[Int]] = json match {
  case JsNull => Seq.empty
  case _ => json.validate[Seq[Int]]
}

def roomCount(result: JsResult[Seq[Int]]): Option[Int] = None
