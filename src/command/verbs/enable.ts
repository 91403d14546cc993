import { switchingVerb } from "../switching";

export default switchingVerb(true);
