/** Each field and each fixed value of a type, as in `.reason.code` and `.status=sent`. */
type Parts<Type> = 0 extends 1 & Type
  ? never
  : Type extends readonly (infer Item)[]
    ? Parts<Item>
    : Type extends Blob | AbortSignal | Headers
      ? never
      : Type extends object
        ? { [Key in keyof Type & string]-?: `.${Key}` | `.${Key}${Parts<Type[Key]>}` }[keyof Type & string]
        : Type extends string
          ? `=${Type}`
          : never;

/** An answer may gain values, such as a new status. */
type Widened<Type> = Type extends string
  ? string
  : Type extends Blob
    ? Type
    : Type extends object
      ? { [Key in keyof Type]: Widened<Type[Key]> }
      : Type;

type Fits<From, To> = [From] extends [To] ? never : "another type";
type Lost<Old, New> = Exclude<Parts<Old>, Parts<New>>;
type Result<Type> = Type extends AsyncIterable<infer Item> ? { each: Item } : { awaited: Awaited<Type> };

// Each of these is `never`, or says what broke.
export type Sent<Old, New> = Fits<Old, New> | Lost<Old, New>;
export type Received<Old, New> = Fits<New, Widened<Old>> | Lost<Old, New>;
export type Same<Old, New> = Fits<Old, New> | Fits<New, Old>;
export type Called<Old, New> = Old extends (...args: infer OldArguments) => infer OldResult
  ? New extends (...args: infer NewArguments) => infer NewResult
    ? Sent<OldArguments, NewArguments> | Received<Result<OldResult>, Result<NewResult>>
    : "no function"
  : "no function";

export type None<Problems extends never> = Problems;
