import node from "node:assert/strict";

type ErrorClass<E extends Error> = abstract new (...args: never[]) => E;

/** Throws unless the value is truthy. */
export function assert(value: unknown, message?: string): asserts value {
  if (!value) node.fail(message ?? "Expected a truthy value");
}

/** Throws unless the value is falsy. */
export function assertFalse(value: unknown, message?: string): void {
  assert(!value, message ?? "Expected a falsy value");
}

/** Throws unless the values are deeply equal. */
export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  try {
    node.deepEqual(actual, expected);
  } catch (error) {
    node.fail(`${message ?? ""}\n${(error as Error).message}`.trim());
  }
}

/** Throws if the values are deeply equal. */
export function assertNotEquals<T>(actual: T, expected: T, message?: string): void {
  node.notDeepEqual(actual, expected, message ?? "Expected the values to differ");
}

/** Throws unless the text matches. */
export function assertMatch(actual: string, expected: RegExp, message?: string): void {
  assert(expected.test(actual), `${message ?? ""} Expected ${expected} in: ${actual}`);
}

/** Throws if the text matches. */
export function assertNotMatch(actual: string, expected: RegExp, message?: string): void {
  assert(!expected.test(actual), `${message ?? ""} Did not expect ${expected} in: ${actual}`);
}

/** Throws unless the text contains the other. */
export function assertStringIncludes(actual: string, expected: string, message?: string): void {
  assert(actual.includes(expected), `${message ?? ""} Expected "${expected}" in: ${actual}`);
}

function checked<E extends Error>(error: unknown, type?: ErrorClass<E>, includes = ""): E {
  if (type && !(error instanceof type)) throw error;
  assertStringIncludes((error as Error).message, includes);
  return error as E;
}

/** Throws unless the function throws, and returns what it threw. */
export function assertThrows<E extends Error>(run: () => unknown, type?: ErrorClass<E>, includes?: string): E {
  try {
    run();
  } catch (error) {
    return checked(error, type, includes);
  }
  node.fail("Expected the function to throw");
}

/** Throws unless the promise rejects, and returns the reason. */
export function assertRejects<E extends Error>(
  run: () => PromiseLike<unknown>,
  type?: ErrorClass<E>,
  includes?: string,
): Promise<E> {
  const outcome = run();
  if (typeof outcome?.then !== "function") node.fail("Expected the function to return a promise");
  return Promise.resolve(outcome).then(
    () => node.fail("Expected the promise to reject"),
    (error) => checked(error, type, includes),
  );
}
