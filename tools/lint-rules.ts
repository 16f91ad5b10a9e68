// Rules for `deno lint` that keep statements plain.
/// <reference lib="deno.unstable" />

const plugin: Deno.lint.Plugin = {
  name: "refrakt",
  rules: {
    "no-comma-expression": {
      create: (context) => ({
        SequenceExpression(node): void {
          context.report({ node, message: "Write a statement for each step." });
        },
      }),
    },
    "no-paired-declaration": {
      create: (context) => ({
        VariableDeclaration(node): void {
          const [{ id, init }] = node.declarations;
          if (id.type !== "ArrayPattern" || init?.type !== "ArrayExpression") return;
          if (init.elements.some((element) => element?.type === "SpreadElement")) return;
          const text = (part: Deno.lint.Node | null): string => part ? context.sourceCode.getText(part) : "";
          const lines = id.elements.map((name, index) => `${node.kind} ${text(name)} = ${text(init.elements[index])};`);
          const message = "Declare each name by itself.";
          context.report({ node, message, fix: (fixer) => fixer.replaceText(node, lines.join("\n")) });
        },
      }),
    },
  },
};

export default plugin;
