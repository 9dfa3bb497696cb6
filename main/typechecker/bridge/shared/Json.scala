package tutor

import com.google.gson.{Gson, GsonBuilder, JsonArray, JsonElement, JsonNull, JsonObject, JsonPrimitive, JsonSerializationContext, JsonSerializer}
import java.lang.reflect.Type

/** A case class that is sent as a JSON object of its fields, inherited ones included. A field that is `None` is left out. */
trait Data

/** One of a few fixed words, which is sent as a string. */
abstract class Label(val text: String)

object Json {
  private def serializer[A](write: (A, JsonSerializationContext) => JsonElement): JsonSerializer[A] =
    (value: A, _: Type, context: JsonSerializationContext) => write(value, context)

  private val gson: Gson = new GsonBuilder()
    .disableHtmlEscaping()
    .registerTypeHierarchyAdapter(classOf[Label], serializer[Label]((label, _) => new JsonPrimitive(label.text)))
    .registerTypeHierarchyAdapter(classOf[Option[AnyRef]], serializer[Option[AnyRef]]((value, context) => context.serialize(value.orNull)))
    .registerTypeHierarchyAdapter(
      classOf[List[AnyRef]],
      serializer[List[AnyRef]] { (items, context) =>
        val array = new JsonArray
        items.foreach(item => array.add(context.serialize(item)))
        array
      }
    )
    .registerTypeHierarchyAdapter(
      classOf[Map[String, AnyRef]],
      serializer[Map[String, AnyRef]] { (entries, context) =>
        val result = new JsonObject
        for ((name, value) <- entries) result.add(name, context.serialize(value))
        result
      }
    )
    .create()

  /** A field whose value is `None` is left out. */
  def obj(fields: (String, Any)*): JsonObject = {
    val result = new JsonObject
    for ((name, value) <- fields if value != None) result.add(name, of(value))
    result
  }

  def span(from: Int, to: Int): JsonObject = obj("from" -> from, "to" -> to)

  def of(value: Any): JsonElement = value match {
    case element: JsonElement => element
    case data: Data           => gson.toJsonTree(data)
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
