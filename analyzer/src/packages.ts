/** The packages whose declarations can be read. A dependency that uses none of them holds nothing worth following. */
export const libraryPackages: readonly string[] = ["argwise", "commander", "yargs", "clipanion", "@oclif/core"];
