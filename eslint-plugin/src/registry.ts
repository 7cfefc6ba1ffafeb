// The build replaces this file with the data that it exports, which keeps the rules' code out of the first bundle.
export { rules } from "@argwise/analyzer";
