def greys(pixels: List[List[Int]]): List[Int] =
  pixels.map { row =>
    (row: @unchecked) match { case List(red, green, blue) => (red + green + blue) / 3 }
  }

println(greys(List(List(255, 0, 0), List(10, 20, 30))))
