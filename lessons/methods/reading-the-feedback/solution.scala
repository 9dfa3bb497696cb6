def price(buns: Int): Double = 0.75 * buns

def label(name: String): String = name.toUpperCase

println(price(4))
