export function offerTerrainFile(_session, _file) {}
