// "effect-v4" is Effect 4 under another name, so that both majors can be installed. The build writes "effect".
import { type Effect, Schema } from "effect-v4";
import { errorsOf } from "../../rules/findings";
import type { Kit } from "../build-schemas";

type Outcome<Value> = Effect.Effect<Value, Schema.SchemaError>;

export const kit: Kit<Schema.Top> = {
  number: Schema.Finite,
  string: Schema.String,
  null: Schema.Null,
  unknown: Schema.Unknown,
  literal: (value) => Schema.Literal(value),
  array: (item) => Schema.Array(item),
  union: (members) => Schema.Union(members),
  struct: (required, optional) => {
    const optionalFields = Object.entries(optional).map(([name, schema]) => [name, Schema.optional(schema)]);
    const fields: Schema.Struct.Fields = { ...required, ...Object.fromEntries(optionalFields) };
    return Schema.StructWithRest(Schema.Struct(fields), [Schema.Record(Schema.String, Schema.Unknown)]);
  },
  refine: (schema, rule, keywords = {}) =>
    schema.check(
      Schema.makeFilter((value) => errorsOf(rule, value).map(({ path = [], message }) => ({ path, issue: message })), {
        toJsonSchema: () => keywords,
      }),
    ),
  name: (schema, identifier) => schema.annotate({ identifier }),
};

export function typed<Value>(schema: Schema.Top): Schema.Codec<Value> {
  return schema as Schema.Codec<Value>;
}

export function parser<Value>(schema: Schema.Codec<Value>): (input: unknown) => Outcome<Value> {
  const decode = Schema.decodeUnknownEffect(schema);
  return (input) => decode(input);
}

export function guard<Value>(schema: Schema.Codec<Value>): (input: unknown) => input is Value {
  const is = Schema.is(schema);
  return (input): input is Value => is(input);
}

export function encoder<Value>(schema: Schema.Codec<Value>): (input: Value) => Outcome<Value> {
  const encode = Schema.encodeEffect(schema);
  return (input) => encode(input);
}
