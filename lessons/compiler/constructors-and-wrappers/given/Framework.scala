// A stand-in for Hadoop's factory, which creates your classes by reflection.
object Framework {
  def create[A](wanted: Class[A]): A = wanted.getDeclaredConstructor().newInstance()
}
