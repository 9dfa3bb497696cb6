def converter(fetchRate: () => Int): Int => Int =
  euros => euros * fetchRate()
