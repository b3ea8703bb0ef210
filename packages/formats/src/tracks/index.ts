export { packTracks, unpackTracks } from "./packed-tracks.ts";
export { roundTrack } from "./round-track.ts";
