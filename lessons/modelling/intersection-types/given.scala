trait Camera { def photo(): String }

trait Storage {
  def free: Int
  def save(file: String): String
}

class Phone(val free: Int) extends Camera with Storage {
  def photo(): String = "face"
  def save(file: String): String = s"$file on phone"
}

class Drone(val free: Int) extends Camera with Storage {
  def photo(): String = "field"
  def save(file: String): String = s"$file on drone"
}
