val parcels = List(new Parcel("Oslo", 2), new Parcel("Lima", 11))

def labelAll(makeLabel: Mail => Sticker): List[String] =
  parcels.map(parcel => makeLabel(parcel).text)

val byAddress: Mail => Sticker = mail => new Sticker(mail.address)
val byWeight: Parcel => Label = parcel => new Label(s"${parcel.kilos} kg")

println(labelAll(byAddress))
println(labelAll(byWeight))
