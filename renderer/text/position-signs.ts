export const positionSigns = { covariant: '+', contravariant: '−', invariant: '±' }
