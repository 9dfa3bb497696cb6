def houseAll[H[_], A <: Animal](keeper: KeeperOf[H], animals: List[A]): List[H[A]] =
  animals.map(animal => keeper.house(animal))

def cageAll(parrots: List[Parrot]): List[Cage[Parrot]] =
  houseAll(Aviary, parrots)
