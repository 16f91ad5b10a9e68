// Makes up a value that fits a schema, for a description that gives no example.
import { lookup } from "@refrakt/transform";
import type { Shape, ShapeId, Shapes } from "./model.ts";

const BY_FORMAT: Record<string, string> = {
  "date-time": "2025-01-15T09:30:00Z",
  date: "2025-01-15",
  time: "09:30:00Z",
  duration: "PT1H",
  email: "ada@example.com",
  uuid: "3fa85f64-5717-4562-b3fc-2c963f66afa6",
  uri: "https://example.com",
  url: "https://example.com",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  byte: "ZXhhbXBsZQ==",
};

/** Past this many values, objects are left empty. */
const MOST_VALUES = 150;
/** A request with more fields than this shows only those that it needs. */
const SHORT_REQUEST = 8;

/** The value that a schema itself suggests, if any. */
export function suggestedBy(shape: Shape | undefined): unknown {
  return shape?.example ?? shape?.default ?? shape?.allowed?.[0];
}

function numberWithin({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Record<string, string> = {}): number {
  const least = Number(minimum ?? Number(exclusiveMinimum ?? -Infinity) + 1);
  const most = Number(maximum ?? Number(exclusiveMaximum ?? Infinity) - 1);
  return least > most ? (least + most) / 2 : Math.min(Math.max(least, 1), most) || 0;
}

/** A value for a schema, without the fields that belong only to the other side. */
export function sampleValue(root: ShapeId, shapes: Shapes, side: "request" | "response"): unknown {
  let count = 0;
  function sample(id: ShapeId, above: ShapeId[]): unknown {
    const shape = shapes[id];
    if (!shape || above.includes(id)) return undefined;
    if (suggestedBy(shape) !== undefined) return suggestedBy(shape);
    const { types, format = "", fields = [], choices, items, values, limits } = shape;
    const isSpent = ++count > MOST_VALUES || above.length > 5;
    const inner = (other: ShapeId | undefined): unknown =>
      other === undefined ? undefined : sample(other, [...above, id]);
    const type = types.find((each) => each !== "null");
    if (choices && !fields.length) return above.length > 20 ? undefined : inner(choices[0]);
    if (type === "array") return isSpent ? [] : [inner(items)].filter((item) => item !== undefined);
    if (type === "integer" || type === "number") return numberWithin(limits);
    if (type === "boolean") return true;
    if (type === "string") return lookup(BY_FORMAT, format) ?? "string";
    if (type !== "object") return types.length ? null : {};
    if (isSpent) return {};
    if (!fields.length) return values === undefined ? {} : { key: inner(values) };

    const own = fields.filter((field) =>
      (shapes[field.shape]?.only ?? side) === side && !shapes[field.shape]?.deprecated
    );
    const needed = own.filter(({ required }) => required);
    const shown = side === "response" || own.length <= SHORT_REQUEST
      ? own
      : needed.length
      ? needed
      : own.slice(0, SHORT_REQUEST);
    const chosen = inner(choices?.[0]);
    return {
      ...Object.fromEntries(
        shown.map(({ name, shape }) => [name, inner(shape)]).filter(([, value]) => value !== undefined),
      ),
      ...typeof chosen === "object" ? chosen : {},
    };
  }
  return sample(root, []);
}
