import type { AnyType, RemainingWords } from "./entry.js";

type Output<Type> = Type extends AnyType<infer T> ? T : string;

/** What a handler gets in place of a `T`. The first `=` or `:` of the prototype decides. */
type Value<Prototype extends string, T> = string extends Prototype
  ? T | boolean | undefined
  : Prototype extends `${infer Before}=${string}`
    ? T | (Before extends `${string}:${string}` ? undefined : never)
    : Prototype extends `${string}:${string}`
      ? T | undefined
      : Prototype extends "<>"
        ? T
        : boolean | (Prototype extends `${string}<>${string}` ? T : never);

type Repeat<T, Count extends number, List extends unknown[] = []> = number extends Count
  ? T[]
  : List["length"] extends Count
    ? List
    : Repeat<T, Count, [...List, T]>;

type Values<Prototype extends string, Type, Arity extends number> = [Type] extends [readonly unknown[]]
  ? { -readonly [At in keyof Type]: Value<Prototype, Output<Type[At]>> }
  : Repeat<Value<Prototype, Output<Type>>, Arity>;

/** The function that an option calls, with the parameters that its prototype and settings imply. */
export type Handler<Prototype extends string, Type, Arity extends number, Remaining> = (
  ...values: [
    ...Extract<Values<Prototype, Type, Arity>, unknown[]>,
    ...([Remaining] extends [true] ? [remaining: RemainingWords] : []),
  ]
) => unknown;
