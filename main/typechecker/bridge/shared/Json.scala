package tutor

import com.google.gson.{Gson, GsonBuilder, JsonArray, JsonElement, JsonObject, JsonPrimitive, JsonSerializationContext, JsonSerializer}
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

  def of(data: Data): JsonElement = gson.toJsonTree(data)

  def list(parent: JsonObject, name: String): List[JsonElement] = {
    val array = parent.getAsJsonArray(name)
    List.tabulate(array.size)(index => array.get(index))
  }

  def strings(parent: JsonObject, name: String): List[String] = list(parent, name).map(_.getAsString)
}
