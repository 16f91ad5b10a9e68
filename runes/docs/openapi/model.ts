// What the pages show of an OpenAPI description. It is JSON: schemas name one another by number, so they may be circular.

/** A schema's place in the list of them. */
export type ShapeId = number;

/** A schema, with its `allOf` merged in. */
export interface Shape {
  name?: string;
  /** Empty if it may be anything. */
  types: string[];
  format?: string;
  description?: string;
  /** The values that it may have. */
  allowed?: unknown[];
  default?: unknown;
  example?: unknown;
  /** Such as `maxLength`, by their names in JSON Schema. */
  limits?: Record<string, string>;
  deprecated?: true;
  /** Set if it belongs only in requests, or only in responses. */
  only?: "request" | "response";
  fields?: Field[];
  /** For an array, what it holds. */
  items?: ShapeId;
  /** For an object with keys of the caller's choice, what they hold. */
  values?: ShapeId;
  /** Its `oneOf` or `anyOf`. */
  choices?: ShapeId[];
}

/** Schemas by number. A page gets only those that are near its operation. */
export type Shapes = Readonly<Record<ShapeId, Shape | undefined>>;

/** A property, a parameter or a header. What is set here wins over its schema. */
export interface Field {
  name: string;
  shape: ShapeId;
  required?: true;
  description?: string;
  deprecated?: true;
  example?: unknown;
}

/** A parameter of an operation. */
export interface Parameter extends Field {
  in: "path" | "query" | "header" | "cookie";
  /** What joins the items of an array, if they are not sent one by one. */
  joiner?: string;
  /** Whether an object is sent as `name[key]=value`. */
  isDeep?: true;
}

/** The body of a request or a response. */
export interface Body {
  /** Its media types. The schema and the example are those of the first. */
  types: string[];
  shape?: ShapeId;
  example?: unknown;
}

/** One answer that an operation can give. */
export interface Reply {
  status: string;
  description?: string;
  headers: Field[];
  body?: Body;
}

/** A way for callers to prove who they are. */
export interface Scheme {
  name: string;
  kind: "bearer" | "basic" | "key" | "oauth" | "certificate";
  description?: string;
  /** Where the proof is sent, with a placeholder for it. */
  sent?: { in: Parameter["in"]; name: string; value: string };
  scopes?: string[];
}

/** One method of one path, or a webhook. */
export interface Operation {
  slug: string;
  title: string;
  method: string;
  path: string;
  description?: string;
  /** The URL of more documentation. */
  more?: string;
  deprecated?: true;
  isWebhook?: true;
  server: string;
  /** Any one of these lists will do, and each scheme in it is needed. */
  security: Scheme[][];
  parameters: Parameter[];
  body?: Body & { description?: string; required?: true };
  replies: Reply[];
  /** Its `x-codeSamples`. */
  samples?: Sample[];
  /** Where it starts in the file. */
  line: number;
}

/** Code that calls an operation. */
export interface Sample {
  label: string;
  language: string;
  code: string;
}

/** The operations that share their first tag. */
export interface Group {
  slug: string;
  title: string;
  description?: string;
  operations: Operation[];
}

/** One description, and where its pages go. */
export interface Reference {
  url: string;
  /** From the content folder. */
  file: string;
  title: string;
  version?: string;
  description?: string;
  servers: { url: string; description?: string }[];
  schemes: Scheme[];
  groups: Group[];
  shapes: Shape[];
}
