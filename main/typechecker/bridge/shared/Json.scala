package tutor

import com.google.gson.{JsonArray, JsonElement, JsonNull, JsonObject, JsonPrimitive}

object Json {

  /** A field whose value is `None` is left out. */
  def obj(fields: (String, Any)*): JsonObject = {
    val result = new JsonObject
    for ((name, value) <- fields if value != None) result.add(name, of(value))
    result
  }

  def span(from: Int, to: Int): JsonObject = obj("from" -> from, "to" -> to)

  def of(value: Any): JsonElement = value match {
    case element: JsonElement => element
    case text: String         => new JsonPrimitive(text)
    case flag: Boolean        => new JsonPrimitive(java.lang.Boolean.valueOf(flag))
    case number: Number       => new JsonPrimitive(number)
    case Some(present)        => of(present)
    case None                 => JsonNull.INSTANCE
    case entries: collection.Map[_, _] =>
      val result = new JsonObject
      for ((name, entry) <- entries) result.add(name.toString, of(entry))
      result
    case items: Iterable[_] =>
      val result = new JsonArray
      items.foreach(item => result.add(of(item)))
      result
    case other => throw new IllegalArgumentException(s"No JSON form for $other")
  }

  def list(parent: JsonObject, name: String): List[JsonElement] = {
    val array = parent.getAsJsonArray(name)
    List.tabulate(array.size)(index => array.get(index))
  }

  def strings(parent: JsonObject, name: String): List[String] = list(parent, name).map(_.getAsString)
}
