import { type Effect, type ParseResult, Schema, SchemaAST } from "effect";
import { errorsOf } from "../../rules/findings";
import type { Kit } from "../build-schemas";

type Untyped = Schema.Schema.AnyNoContext;
type Outcome<Value> = Effect.Effect<Value, ParseResult.ParseError>;

/** Effect 3 builds its output by assignment, which turns a foreign member `__proto__` into the prototype. */
function restoreProtoMember(output: object): void {
  const value: unknown = Object.getPrototypeOf(output);
  if (value === Object.prototype) return;
  Object.setPrototypeOf(output, Object.prototype);
  Object.defineProperty(output, "__proto__", { value, enumerable: true, writable: true, configurable: true });
}

export const kit: Kit<Untyped> = {
  number: Schema.Number,
  string: Schema.String,
  // The default message would print the whole geometry.
  null: Schema.Null.annotations({ message: () => "It is not null either." }),
  unknown: Schema.Unknown,
  literal: (value) => Schema.Literal(value),
  array: (item) => Schema.Array(item),
  union: (members) => Schema.Union(...members),
  struct: (required, optional) => {
    const optionalFields = Object.entries(optional).map(([name, schema]) => [name, Schema.optional(schema)]);
    const foreignMembers = { key: Schema.String, value: Schema.Unknown };
    return typed(Schema.Struct({ ...required, ...Object.fromEntries(optionalFields) }, foreignMembers)).annotations({
      title: "object",
    });
  },
  refine: (schema, rule, keywords = {}) => {
    const findIssues = (value: object): Schema.FilterIssue[] => {
      if (SchemaAST.isTypeLiteral(schema.ast)) restoreProtoMember(value);
      return errorsOf(rule, value).map(({ path = [], message }) => ({ path, message }));
    };
    return schema.pipe(Schema.filter(findIssues, { jsonSchema: keywords }));
  },
  name: (schema, identifier) => schema.annotations({ identifier }),
};

export function typed<Value>(schema: Schema.Schema.All): Schema.Schema<Value> {
  return schema as Schema.Schema<Value>;
}

export function parser<Value>(schema: Schema.Schema<Value>): (input: unknown) => Outcome<Value> {
  const decode = Schema.decodeUnknown(schema);
  return (input) => decode(input);
}

export function guard<Value>(schema: Schema.Schema<Value>): (input: unknown) => input is Value {
  const is = Schema.is(schema);
  return (input): input is Value => is(input);
}

export function encoder<Value>(schema: Schema.Schema<Value>): (input: Value) => Outcome<Value> {
  const encode = Schema.encode(schema);
  return (input) => encode(input);
}
