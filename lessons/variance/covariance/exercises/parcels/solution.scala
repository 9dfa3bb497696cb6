class Parcel[+A](val content: A)

class Delivery[+A](val parcels: List[Parcel[A]])

def weight(delivery: Delivery[Item]): Int = delivery.parcels.map(_.content.grams).sum

val parcel: Parcel[Book] = new Parcel(new Book("Emma"))
val books: Delivery[Book] = new Delivery(List(parcel, parcel))

println(weight(books))
