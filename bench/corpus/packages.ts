/** A published program, and what reading its source showed. */
export interface Program {
  /** As `name@version`. */
  pinned: string;
  /** What to check, when that is not the whole package: a second build of the same code would count twice. */
  paths?: string[];
  /** `--stats` counts a table that it cannot read as one unknown. This is how many options those tables really hold. */
  unread?: number;
  /** The findings that were read and found true, as `file:line rule`. */
  findings?: string[];
}

export const programs: readonly Program[] = [
  { pinned: "@nestjs/cli@12.0.15" },
  { pinned: "@vscode/vsce@4.1.1" },
  { pinned: "cspell@10.4.1" },
  { pinned: "dependency-cruiser@18.7.2" },
  { pinned: "markdownlint-cli@0.50.0" },
  {
    pinned: "netlify-cli@27.10.2",
    findings: [
      "dist/commands/deploy/index.js:25 valid-references",
      "dist/commands/deploy/index.js:31 valid-references",
    ],
  },
  { pinned: "pm2@7.0.4", findings: ["lib/binaries/CLI.js:71 no-duplicate-names"] },
  { pinned: "svgo@4.1.0" },
  { pinned: "terser@5.51.4" },

  { pinned: "@commitlint/cli@21.3.0" },
  { pinned: "@graphql-codegen/cli@7.4.5", paths: ["cjs"] },
  { pinned: "@lhci/cli@0.15.1" },
  { pinned: "@stoplight/spectral-cli@6.16.3" },
  { pinned: "c8@12.0.0" },
  { pinned: "concurrently@10.0.7" },
  { pinned: "jest-cli@30.5.2", unread: 105 },
  { pinned: "karma@6.4.4" },
  { pinned: "lighthouse@13.5.0" },
  { pinned: "sequelize-cli@6.6.5", paths: ["lib", "lib/sequelize"] },
  { pinned: "typeorm@1.1.4" },

  { pinned: "@napi-rs/cli@3.10.12", paths: ["src"] },
  { pinned: "@yarnpkg/plugin-essentials@4.6.2" },
  { pinned: "@yarnpkg/plugin-npm-cli@4.5.1" },
  { pinned: "@yarnpkg/plugin-workspace-tools@4.1.8" },

  { pinned: "@oclif/plugin-plugins@7.0.0" },
  { pinned: "@salesforce/plugin-data@5.1.19" },
  {
    pinned: "eas-cli@24.8.0",
    findings: ["build/commands/build/run.js:37 valid-references", "build/commands/submit.js:35 valid-references"],
  },
  { pinned: "heroku@11.10.0", findings: ["dist/commands/logs.js:52 no-duplicate-names"] },
  { pinned: "oclif@6.0.10", unread: 13 },

  { pinned: "knip@6.49.0" },
  { pinned: "lint-staged@17.6.3", unread: 21 },
  { pinned: "secretlint@13.0.6", paths: ["src"] },
];

/** The dependencies that hold those programs' base classes and flags. They are followed, but not checked. */
export const dependencies: readonly string[] = ["@heroku-cli/command@13.2.0", "@salesforce/sf-plugins-core@13.0.7"];
