class Packing[A](val material: String)

object Packing {
  given padded: [A <: Fragile] => Packing[A] = new Packing("foam")
  given cooled: [A <: Chilled] => Packing[A] = new Packing("ice")
}

def pack[A](item: A)(using packing: Packing[A]): String = packing.material

println(pack(new Eggs))
