class Packing[A](val material: String)

object Packing {
  implicit def padded[A <: Fragile]: Packing[A] = new Packing("foam")
  implicit def cooled[A <: Chilled]: Packing[A] = new Packing("ice")
}

def pack[A](item: A)(implicit packing: Packing[A]): String = packing.material

println(pack(new Eggs))
