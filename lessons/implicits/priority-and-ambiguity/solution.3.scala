class Packing[A](val material: String)

trait SecondChoice {
  given padded: [A <: Fragile] => Packing[A] = new Packing("foam")
}

object Packing extends SecondChoice {
  given cooled: [A <: Chilled] => Packing[A] = new Packing("ice")
}

def pack[A](item: A)(using packing: Packing[A]): String = packing.material

println(pack(new Eggs))
