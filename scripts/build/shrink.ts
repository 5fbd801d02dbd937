import { type ESTree, minifySync, parseSync, Visitor } from "vite";

/** The worker without the examples of its text rules, which only tests read, and through a second minifier: 5% less, gzipped. */
export function shrunk(name: string, code: string): string {
  const examples: { start: number; end: number }[] = [];
  const has = ({ properties }: ESTree.ObjectExpression, name: string) =>
    properties.find(
      (each): each is ESTree.ObjectProperty => "key" in each && "name" in each.key && each.key.name === name,
    );
  new Visitor({
    "ObjectExpression:exit"(object) {
      const found = has(object, "name") && has(object, "examples")?.value;
      if (found?.type === "ObjectExpression") examples.push(found);
    },
  }).visit(parseSync(name, code).program);
  const bare = examples
    .sort((a, b) => b.start - a.start)
    .reduce((text, { start, end }) => `${text.slice(0, start)}{}${text.slice(end)}`, code);
  const { code: minified, errors } = minifySync(name, bare, { module: true, compress: { target: "es2022" } });
  if (errors[0]) throw new Error(`${name}: ${errors[0].message}`);
  return minified;
}
