package tutor

import java.lang.reflect.Field
import scala.reflect.ClassTag

/** Reads the private fields of the compiler's messages. */
object PrivateField:

  /** The first field that `owner` declares with the type `A`, and perhaps with that name. */
  def of[A](value: AnyRef, owner: Class[?], name: Option[String] = None)(using wanted: ClassTag[A]): Option[A] =
    def read(field: Field) =
      field.setAccessible(true)
      wanted.unapply(field.get(value))
    owner.getDeclaredFields.find(field => field.getType == wanted.runtimeClass && name.forall(_ == field.getName)).flatMap(read)
