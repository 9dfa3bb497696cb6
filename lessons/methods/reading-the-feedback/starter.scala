def price(buns: Int): Int = 0.75 * buns

def label(name: String): String = name.toUppercase

println(price("4"))
