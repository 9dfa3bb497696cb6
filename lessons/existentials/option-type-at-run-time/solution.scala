import scala.reflect.{ClassTag, classTag}

class Column[A: ClassTag](val cells: List[Option[A]]) {
  def sqlType: String =
    if (classTag[A] == classTag[Int]) "INTEGER"
    else if (classTag[A] == classTag[String]) "TEXT"
    else "BLOB"
}

def emptyColumn[A: ClassTag](rows: Int): Column[A] = new Column[A](List.fill(rows)(None))

println(emptyColumn[Int](3).sqlType)
