// The build replaces this file with the data that it exports, which keeps the analyzer out of the first bundle.
export { declarationPattern, libraryPackages, rules } from "@argwise/analyzer";
