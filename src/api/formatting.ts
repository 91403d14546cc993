export { format, beforeWrite, organiseImports, fixAll, provide, conformOptions } from "../language/formatting/index";
export { completeConform, guardConform } from "../language/formatting/index";
export { takeOperator } from "../language/formatting/operator";
