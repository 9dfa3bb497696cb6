def price(buns: Int): Double = buns * 0.75

def label(name: String): String = name.toUpperCase

println(price(4))
