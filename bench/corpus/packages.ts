/** The published programs that are checked, as `name@version`. */
export const programs: readonly string[] = [
  "@nestjs/cli@12.0.15",
  "@vscode/vsce@4.1.1",
  "cspell@10.4.1",
  "dependency-cruiser@18.7.2",
  "markdownlint-cli@0.50.0",
  "netlify-cli@27.10.2",
  "pm2@7.0.4",
  "svgo@4.1.0",
  "terser@5.51.4",

  "@commitlint/cli@21.3.0",
  "@graphql-codegen/cli@7.4.5",
  "@lhci/cli@0.15.1",
  "@stoplight/spectral-cli@6.16.3",
  "c8@12.0.0",
  "concurrently@10.0.7",
  "jest-cli@30.5.2",
  "karma@6.4.4",
  "lighthouse@13.5.0",
  "sequelize-cli@6.6.5",
  "typeorm@1.1.4",

  "@napi-rs/cli@3.10.12",
  "@yarnpkg/plugin-essentials@4.6.2",
  "@yarnpkg/plugin-npm-cli@4.5.1",
  "@yarnpkg/plugin-workspace-tools@4.1.8",

  "@oclif/plugin-plugins@7.0.0",
  "@salesforce/plugin-data@5.1.19",
  "eas-cli@24.8.0",
  "heroku@11.10.0",
  "oclif@6.0.10",

  "knip@6.49.0",
  "lint-staged@17.6.3",
  "secretlint@13.0.6",
];

/** The dependencies that hold those programs' base classes and flags. They are followed, but not checked. */
export const dependencies: readonly string[] = ["@heroku-cli/command@13.2.0", "@salesforce/sf-plugins-core@13.0.7"];
