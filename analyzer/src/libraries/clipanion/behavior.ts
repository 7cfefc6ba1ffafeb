import type { LibraryBehavior } from "../behavior.js";

export const behavior: LibraryBehavior = {
  sharedName: (earlier, later) =>
    earlier.field === later.field
      ? undefined
      : "clipanion accepts the class, and fails only when a user types that name.",
  sharedCommand: (earlier, later) =>
    earlier.field === later.field
      ? undefined
      : "clipanion cannot tell them apart, and fails when a user types that path.",
  reservedName({ name: { spelling } }, { positionals }) {
    // A command that starts with `Option.Proxy()` has no help option.
    if ((spelling !== "-h" && spelling !== "--help") || positionals[0]?.arity === "list") return undefined;
    const consequence = `clipanion cannot tell the two apart, and fails when ${spelling} comes first after the command's name.`;
    return { by: "help", consequence };
  },
  lists: {
    requiredMayFollow: true,
    afterOptional: ({ label }, between) =>
      between.some(({ arity }) => arity === "required")
        ? "clipanion throws when the command is registered."
        : `clipanion silently gives the list every spare argument, so ${label} never gets one.`,
    afterTrailing: "clipanion throws when the command is registered.",
    followedBy: () => "clipanion throws when the command is registered.",
  },
  badReference: () => "The schema looks among the names of the class's fields, so it never finds this one set.",
  // The validator sees only strings.
  badFallback: ({ value }) =>
    value.kind === "primitive" && typeof value.value === "string"
      ? "clipanion validates the default too, so it refuses every command line that leaves the option out."
      : undefined,
  requiredWithDefault: () => "clipanion asks for the option anyway, so it cannot be left out.",
};
