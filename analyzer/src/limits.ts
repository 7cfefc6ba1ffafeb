/** What the analyzer reads at most. Each is far above real use; past one, it gives a notice and claims nothing. */
export const limits = {
  /** Characters in a file. */
  fileSize: 4_000_000,
  /** Characters in a built file that is read for the sake of the other files of its package. */
  bundleSize: 500_000,
  /** Expressions, constants, calls and classes that one value may be built on, one inside the other. */
  nesting: 250,
  /** Re-exports between a use and its declaration. */
  importDepth: 50,
  /** Characters in a computed string, and items in a computed array or object. */
  valueSize: 50_000,
  /** Steps of evaluation for one file. */
  steps: 2_000_000,
} as const;
