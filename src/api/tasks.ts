export { contextFor, lastFailure, switchTo } from "../language/tasks";
