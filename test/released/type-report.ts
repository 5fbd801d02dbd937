import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { API, type Checker, type Signature, SymbolFlags, type Type, TypeFlags } from "typescript/sync";

/**
 * Every entry of a package, and every object type that the entries reach, each with the types of its members.
 *
 * A type is a list of alternatives such as `"slow" | undefined`, in which `@Name` points to another row of the report.
 * Besides properties, the members are `(0)` for a first parameter, `()` for a result, `new(0)` and `new()` for those of a
 * constructor, `[string]` for an index signature, and `Promise<0>` for a type argument of a standard type.
 */
export type TypeReport = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** No entry exports this type, and its parts are the front end's own. Only the names of its members are reported. */
const OPAQUE = "Language";

/** The files that a path of `exports` names, each with what its `*`, if any, stands for. */
function matchesOf(pattern: string): { star: string; file: string }[] {
  const [before, after] = basename(pattern).split("*") as [string, string?];
  if (after === undefined) return [{ star: "", file: pattern }];
  return readdirSync(dirname(pattern))
    .filter((name) => name.startsWith(before) && name.endsWith(after))
    .map((name) => ({ star: name.slice(before.length, -after.length), file: join(dirname(pattern), name) }));
}

/** Asks the compiler what the built package in a folder exports. */
export function reportTypes(folder: string): TypeReport {
  const { name, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = Object.entries<{ types?: string }>(exports).flatMap(([path, { types }]) =>
    (types ? matchesOf(join(folder, types)) : []).map(({ star, file }) => ({
      entry: name + path.slice(1).replace("*", star),
      file,
    })),
  );
  const api = new API({ cwd: folder });
  try {
    const { options } = api.parseCommandLine(["--strict", "--module", "nodenext", "--target", "es2022"]);
    const rootFiles = entries.map(({ file }) => file);
    const snapshot = api.createSnapshot({ createPrograms: [{ rootFiles, compilerOptions: options }] });
    const { checker } = snapshot.getProjects()[0]!;
    const reporter = new Reporter(checker);
    for (const { entry, file } of entries) reporter.addEntry(entry, file);
    return reporter.report;
  } finally {
    api.close();
  }
}

class Reporter {
  readonly report: Record<string, Record<string, string>> = {};
  private readonly rows = new Map<number, string>();

  constructor(private readonly checker: Checker) {}

  addEntry(entry: string, file: string): void {
    const { checker } = this;
    const row: Record<string, string> = {};
    this.report[entry] = row;
    for (const exported of checker.getExportsOfModule(checker.getSymbolOfSourceFile(file)!)) {
      const { name } = exported;
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isType = symbol.flags & SymbolFlags.Type;
      if (isType) row[`type ${name}`] = this.describe(checker.getDeclaredTypeOfSymbol(symbol), name);
      if (symbol.flags & SymbolFlags.Value)
        row[name] = this.describe(checker.getTypeOfSymbol(symbol), isType ? `typeof ${name}` : name);
    }
  }

  private describe(type: Type, path: string): string {
    if (type.isErrorType()) throw new Error(`the type of ${path} does not resolve`);
    if (type.isTypeParameter() || type.isIndexedAccessType()) {
      const constraint = this.checker.getBaseConstraintOfType(type);
      return constraint ? this.describe(constraint, path) : "unknown";
    }
    const parts = type.isUnionType() ? type.getTypes() : [type];
    const alternatives = parts.map((part) =>
      part.flags & (TypeFlags.Object | TypeFlags.Intersection)
        ? this.describeObject(part, path)
        : this.checker.typeToString(part),
    );
    return [...new Set(alternatives)].join(" | ");
  }

  private describeObject(type: Type, path: string): string {
    const known = this.rows.get(type.id);
    if (known) return `@${known}`;
    const symbol = type.getSymbol();
    const isNamed = symbol !== undefined && symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class);
    const standard = isNamed && isStandard(symbol) ? symbol.name : undefined;
    const typeArguments = type.isTypeReference() ? this.checker.getTypeArguments(type) : [];
    if (standard && (type.isClassOrInterface() || typeArguments.length === 0)) return standard;

    let name = type.isClassOrInterface() ? symbol!.name : path;
    while (name in this.report) name += "'";
    const row: Record<string, string> = {};
    this.report[name] = row;
    this.rows.set(type.id, name);
    const container = type.isTupleType() ? "Tuple" : standard;
    const members = container
      ? typeArguments.map((argument, i) => [`${container}<${i}>`, argument] as const)
      : this.membersOf(type);
    for (const [member, memberType] of members)
      row[member] = name === OPAQUE ? "unknown" : this.describe(memberType, name + stepTo(member));
    return `@${name}`;
  }

  private membersOf(type: Type): (readonly [name: string, type: Type])[] {
    const { checker } = this;
    // Of several overloads, the first is reported.
    const ofSignature = (prefix: string, signature: Signature | undefined) =>
      signature
        ? [
            ...signature.parameters.map((_, i) => [`${prefix}(${i})`, checker.getParameterType(signature, i)] as const),
            [`${prefix}()`, signature.getReturnType()] as const,
          ]
        : [];
    const isOwn = (property: Declared & { name: string }) =>
      !isStandard(property) && !/#|^prototype$/.test(property.name);
    return [
      ...ofSignature("", type.getCallSignatures()[0]),
      ...ofSignature("new", type.getConstructSignatures()[0]),
      ...type.getIndexInfos().map((info) => [`[${checker.typeToString(info.keyType)}]`, info.valueType] as const),
      ...type
        .getProperties()
        .filter(isOwn)
        .map((property) => [property.name.replace(/^__(@\w+)@\d+$/, "$1"), checker.getTypeOfSymbol(property)] as const),
    ];
  }
}

/** A type with no name of its own is named for the way to it, as in `Plan.sentences<0>`. */
function stepTo(member: string): string {
  return /<\d+>$|^[([].*/.exec(member)?.[0] ?? `.${member}`;
}

interface Declared {
  readonly declarations: readonly { readonly path: string }[];
}

function isStandard({ declarations }: Declared): boolean {
  return declarations.some(({ path }) => /\/lib\.[\w.]+\.d\.ts$/.test(path));
}
