import { checkScope, rootScope, type FieldSpec, type Problem, type Site } from "@argwise/model";

/** The steps that one look at a field counts as, which bounds the checks that look at each field many times. */
export const STEPS_PER_FIELD = 5;

/** A `CommandSpec` that is put together from another library's declarations, and remembers what each field stands for. */
export class Lowering<Source> {
  readonly #sources = new Map<FieldSpec, Source>();

  add(field: FieldSpec, source: Source): void {
    this.#sources.set(field, source);
  }

  sourceOf(site: Site): Source {
    return this.#sources.get(site.fields[0]!)!;
  }

  /** What the runtime's own checks find. */
  problems(): Problem[] {
    const fields = [...this.#sources.keys()];
    return fields.length === 0 ? [] : checkScope(rootScope({ settings: { helpNames: [] }, fields }));
  }
}
