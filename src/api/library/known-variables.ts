// What the compiler can tell about a result from the arguments as they are written. w6f(1,1,1,1,1,"1/2") has no
// variable, so it is exact; w3f("j+1","j",1,"m","-m",0) has j and m, so it has a value once both are numbers.
// Names are a union of literals, `never` if there are none, and `string` if they cannot be told.
import type { ExactResult, Result } from "../result.js";

declare const NAMES: unique symbol;

/** For the compiler alone. `string & {}` keeps the literals apart, yet lets any result be assigned to any other. */
export interface Variables<Name extends string> {
  readonly [NAMES]?: Name | (string & {});
}

type CharactersOf<Text> = Text extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;
type SmallLetter = CharactersOf<"abcdefghijklmnopqrstuvwxyz">;
type Letter = SmallLetter | Uppercase<SmallLetter>;
type Separator = CharactersOf<" +-*/^!().">;

/** A text with any other character, or too long to follow, may have any variables. */
type WordsIn<Text, Word extends string = "", Found = never, Steps extends 0[] = []> = Steps["length"] extends 200
  ? string
  : Text extends `${infer First}${infer Rest}`
    ? First extends Letter | (Word extends "" ? never : CharactersOf<"0123456789_'">)
      ? WordsIn<Rest, `${Word}${First}`, Found, [...Steps, 0]>
      : First extends Separator | (Word extends "" ? `${number}` : never)
        ? WordsIn<Rest, "", Found | Word, [...Steps, 0]>
        : string
    : Text extends ""
      ? Exclude<Found | Word, "" | "sqrt" | "pi">
      : string;

type Literals<Name> = Name extends string ? (string extends Name ? never : Name) : never;
type Marked<Value> = typeof NAMES extends keyof Value ? Literals<Value[typeof NAMES]> : string;

type NamesIn<Value> = Value extends Numeral | ExactResult
  ? never
  : Value extends string
    ? WordsIn<Value>
    : Marked<Value>;

type Numeral = number | bigint | `${number}` | `${number}/${number}`;

/** The result of a symbol or of arithmetic with these operands. */
export type ResultOf<Operand> = [NamesIn<Operand>] extends [never]
  ? ExactResult
  : string extends NamesIn<Operand>
    ? Result
    : Result & Variables<NamesIn<Operand> & string>;

/** A number for each variable of a result, if they are known. */
export type NumbersFor<Value> =
  string extends Marked<Value> ? never : Readonly<Record<Marked<Value> & string, Numeral>>;
