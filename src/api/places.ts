export { visit, showPlaces as show } from "../core/places";
